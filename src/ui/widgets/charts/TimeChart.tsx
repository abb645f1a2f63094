import 'uplot/dist/uPlot.min.css';
import { useEffect, useLayoutEffect, useRef, useState, type PointerEvent, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import uPlot from 'uplot';
import { setScrubbing, setWholeDay, useClock } from '../../../store/clockStore';
import { usePage } from '../../../store/pageStore';
import { PALETTES } from '../../../store/palette';
import { cssColour } from '../../theme';
import { ClockText, useClockEffect } from '../ClockText';
import { valueText, type ChartSpec } from './chartSpec';
import { plotData, plotOptions, plotSeriesKey } from './plot';
import { SaveButtons } from './SaveButtons';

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
  const value = spec.curves[0]?.valueAt(day) ?? null;
  return value === null ? '–' : valueText(spec, value);
}

export function TimeChart({ spec }: { spec: ChartSpec }): ReactNode {
  const theme = usePage((page) => page.theme);
  const container = useRef<HTMLDivElement>(null);
  const latest = useRef(spec);
  const [plot, setPlot] = useState<uPlot | null>(null);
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
    const scale = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
    const created = new uPlot(
      plotOptions(() => latest.current, PALETTES[theme], size(), scale),
      plotData(latest.current),
      element,
    );
    const observer = new ResizeObserver(() => created.setSize(size()));
    observer.observe(element);
    void document.fonts.ready.then(() => created.root.isConnected && created.redraw(false, true));
    setPlot(created);
    return () => {
      observer.disconnect();
      created.destroy();
    };
  }, [theme, seriesKey]);
  useEffect(() => {
    if (plot?.root.isConnected) plot.setData(plotData(spec));
  }, [plot, spec]);

  return (
    <figure className="chart" aria-label={`${spec.title} chart`}>
      <figcaption>
        <h3>{spec.title}</h3>
        <span className="reading" style={{ color: spec.curves[0] && cssColour(spec.curves[0].colour) }}>
          {spec.axis ? (
            <small>
              {spec.unit}, by {spec.axis.label}
            </small>
          ) : (
            <ClockText text={(now) => currentValueText(spec, now.day)} />
          )}
        </span>
        <SaveButtons
          title={spec.title}
          picture={({ chartPicture }, palette) => chartPicture(spec, palette)}
          rows={({ chartRows }) => chartRows(spec)}
        />
      </figcaption>
      <div ref={container} className="plot" />
      {plot && !spec.axis && createPortal(<ClockLine endDay={spec.endDay} />, plot.over)}
    </figure>
  );
}
