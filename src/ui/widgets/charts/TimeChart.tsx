import 'uplot/dist/uPlot.min.css';
import { useEffect, useLayoutEffect, useRef, useState, type PointerEvent, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { setScrubbing, setWholeDay, useClock } from '../../../store/clockStore';
import { usePage } from '../../../store/pageStore';
import { PALETTES } from '../../../store/palette';
import { cssColour } from '../../theme';
import { ClockText, useClockEffect } from '../ClockText';
import { useMaximise } from '../useMaximise';
import { useRootAttribute } from '../useRootAttribute';
import { fontScale, useIsPhone } from '../useWidth';
import { chartFigure } from './chartFigure';
import { chartRows } from './chartRows';
import { chartColumns, chartDays, chartLimitText, fitValues, valueText, type ChartSpec } from './chartSpec';
import { offScaleText } from './chartStyle';
import { plotData, plotOptions, plotSeriesKey } from './plot';
import { SaveButtons } from './SaveButtons';
import uPlot from 'uplot';

/** A cursor at the clock's date over a chart. Clicking or dragging moves the clock. */
export function ClockLine({ endDay }: { endDay: number }): ReactNode {
  const line = useRef<HTMLDivElement>(null);
  useClockEffect(({ now }) =>
    line.current?.style.setProperty('transform', `translateX(${(100 * now.day) / endDay}%)`),
  );
  const scrubTo = ({ currentTarget, clientX }: PointerEvent): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    if (useClock.getState().scrubbing) setWholeDay((endDay * (clientX - left)) / width);
  };
  return (
    <div
      className="clock-track"
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        setScrubbing(true);
        scrubTo(event);
      }}
      onPointerMove={scrubTo}
      onLostPointerCapture={() => setScrubbing(false)}
    >
      <div ref={line} className="clock-line" />
    </div>
  );
}

function currentValueText(spec: ChartSpec, day: number): string {
  const value = // A quantity may be split into curves of one colour, as its observed and forecast parts are.
    spec.curves
      .filter(({ colour }) => colour === spec.curves[0]?.colour)
      .map(({ valueAt }) => valueAt(day))
      .find((one) => one !== null) ?? null;
  return value === null ? '–' : valueText(spec, value);
}

const isLimitOffScale = (spec: ChartSpec): boolean =>
  Boolean(spec.limits?.length) &&
  fitValues(chartColumns(spec, chartDays(spec, 120)), spec).limits.length === 0;

interface TimeChartProps {
  readonly spec: ChartSpec;
  /** The time slider below the chart carries the dates. */
  readonly sharesTimeAxis?: boolean;
  /** The chart stands alone, without the clock's cursor and reading. */
  readonly isStill?: boolean;
}

export function TimeChart({ spec, sharesTimeAxis = false, isStill = false }: TimeChartProps): ReactNode {
  const [isMaximised, maximiseButton] = useMaximise(`the ${spec.title} chart`);
  useRootAttribute('maximised', isMaximised && 'chart');
  const isPhone = useIsPhone();
  const showsXAxis = !sharesTimeAxis || isMaximised || isPhone;
  const theme = usePage((page) => page.theme);
  const container = useRef<HTMLDivElement>(null);
  const latest = useRef(spec);
  const [plot, setPlot] = useState<uPlot | null>(null);
  const [pageScale, setPageScale] = useState(fontScale);
  const seriesKey = plotSeriesKey(spec);

  useLayoutEffect(() => {
    latest.current = spec;
  });
  useEffect(() => {
    const element = container.current;
    if (!element) return;
    const size = (): { width: number; height: number } => ({
      width: element.clientWidth,
      height: element.clientHeight,
    });
    const scale = pageScale * (isMaximised ? 1.4 : isStill && !isPhone ? 1.25 : 1);
    const created = new uPlot(
      plotOptions(() => latest.current, PALETTES[theme], size(), scale, showsXAxis),
      plotData(latest.current),
      element,
    );
    const observer = new ResizeObserver(() => {
      setPageScale(fontScale());
      if (element.clientWidth > 0) created.setSize(size());
    });
    observer.observe(element);
    void document.fonts.ready.then(() => created.root.isConnected && created.redraw(false, true));
    setPlot(created);
    return () => {
      observer.disconnect();
      created.destroy();
    };
  }, [theme, seriesKey, showsXAxis, isMaximised, pageScale, isStill, isPhone]);
  useEffect(() => {
    if (plot?.root.isConnected) plot.setData(plotData(spec));
  }, [plot, spec]);

  return (
    <figure
      className={`chart ${spec.isMain ? 'main' : ''} ${showsXAxis ? 'own-axis' : ''} ${isMaximised ? 'maximised' : ''}`}
      aria-label={`${spec.title} chart`}
      aria-description={[...spec.curves, ...(spec.bands ?? []), ...(spec.marks ?? [])]
        .map(({ label }) => label)
        .concat(spec.limits?.map((limit) => chartLimitText(spec, limit)) ?? [])
        .join(', ')}
    >
      <figcaption>
        <h3 data-help={spec.help} tabIndex={spec.help ? 0 : undefined}>
          {spec.title}
        </h3>
        <span className="reading" style={{ color: spec.curves[0] && cssColour(spec.curves[0].colour) }}>
          {spec.axis || isStill ? (
            spec.unit !== 'h' && spec.unit && <small>({spec.unit})</small>
          ) : (
            <ClockText text={(now) => currentValueText(spec, now.day)} />
          )}
        </span>
        <small>{isLimitOffScale(spec) && offScaleText(spec)}</small>
        <SaveButtons title={spec.title} figure={() => chartFigure(spec)} rows={() => chartRows(spec)} />
        {maximiseButton}
      </figcaption>
      <div ref={container} className="plot" />
      {plot && !spec.axis && !isStill && createPortal(<ClockLine endDay={spec.endDay} />, plot.over)}
    </figure>
  );
}
