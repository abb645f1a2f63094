import { formatNumber } from '../../../base/format';
import { at, clamp } from '../../../base/math';
import { capitalise } from '../../../wording/format';
import {
  decimalsOf,
  gridShape,
  plotArea,
  roundStep,
  tickShapes,
  ticksWithin,
  titleShape,
  type Tick,
} from '../figures/axes';
import {
  circleAt,
  splitAtGaps,
  textWidth,
  type Canvas,
  type Figure,
  type PathShape,
  type Point,
  type Rect,
  type TextShape,
} from '../figures/figure';
import {
  labelShapes,
  limitLines,
  markLines,
  shadingShapes,
  visibleLimits,
  type Drawing,
} from './annotations';
import { chartColumns, chartDays, fitValues, xValueOf, type Band, type ChartSpec } from './chartSpec';
import {
  breakAtWraps,
  CLOCK_STEPS_HOURS,
  curveWidthPx,
  DASHES_PX,
  offScaleText,
  tickText,
} from './chartStyle';
import { timeTicks } from './timeTicks';

const CURVE_POINTS = 600;

export const chartTitle = (spec: ChartSpec): string =>
  `${spec.title}${spec.unit && spec.unit !== 'h' ? ` (${spec.unit})` : ''}`;

/** Returns the step between the ticks of the value axis. */
export function valueStep({ unit }: ChartSpec, span: number, { height, fontSize }: Canvas): number {
  const rough = span / clamp(height / fontSize / 2.3, 3, 8);
  return (unit === 'h' && CLOCK_STEPS_HOURS.find((step) => step >= rough)) || roundStep(rough);
}

/** The fill of each band, and the measured points. A deck draws these around its own curves. */
export function bandShapes({ spec, palette, fontSize, xOfDay, yOfValue }: Drawing): PathShape[] {
  const days = chartDays({ ...spec, measured: [] }, CURVE_POINTS / 3);
  const edge = ({ rangeAt }: Band, side: 0 | 1): Point[] =>
    days.map((day) => [xOfDay(day), yOfValue(rangeAt(day)[side])]);
  const measured = (spec.measured ?? []).filter(({ day }) => day >= 0 && day <= spec.endDay);
  return [
    ...(spec.bands ?? []).map((band) => ({
      lines: [[...edge(band, 0), ...edge(band, 1).reverse()]],
      fill: palette[spec.curves[0]?.colour ?? 'ink'],
      fillOpacity: 0.16,
    })),
    ...measured.map(({ day, value }) => ({
      lines: [circleAt([xOfDay(day), yOfValue(value)], 0.16 * fontSize)],
      fill: palette.ink,
    })),
  ];
}

/** Names the limits that the value axis does not reach, at the right of the title if there is room. */
export function offScaleShapes(drawing: Drawing, { width }: Canvas): TextShape[] {
  const { spec, palette, fontSize, area } = drawing;
  const text = visibleLimits(drawing).length === 0 ? offScaleText(spec) : '';
  const fits = textWidth(`${chartTitle(spec)} ${text}`, 1.06 * fontSize) < width;
  return text
    ? [
        {
          text,
          colour: palette.muted,
          fontSize,
          align: 'right',
          x: width,
          y: fits ? 0.8 * fontSize : area.y - 0.4 * fontSize,
        },
      ]
    : [];
}

function xTicksOf(spec: ChartSpec, widthEm: number): Tick[] {
  const [from, to] = [xValueOf(spec, 0), xValueOf(spec, spec.endDay)];
  if (!spec.axis)
    return timeTicks(1000 * from, 1000 * to, 11 * widthEm).map(({ utcMs, label }) => ({
      fraction: (utcMs / 1000 - from) / (to - from),
      label,
    }));
  const step = roundStep((4.5 * (to - from)) / widthEm);
  return ticksWithin(from, to, step, (value) => formatNumber(value, decimalsOf(step)));
}

/** Draws a chart as vector shapes, for the report and for saved files. */
export const chartFigure = (spec: ChartSpec): Figure => ({
  label: spec.title,
  draw(canvas) {
    const { palette, fontSize } = canvas;
    const days = chartDays(spec, CURVE_POINTS);
    const { low, high } = fitValues(chartColumns(spec, days), spec);
    const step = valueStep(spec, high - low, canvas);
    const yTicks = ticksWithin(low, high, step, (value) => tickText(spec, value, step));
    const area = plotArea(
      canvas,
      spec.axis ? 2 : 1,
      Math.max(...yTicks.map(({ label }) => textWidth(label, fontSize)), 2.6 * fontSize),
    );
    const axes = {
      yTicks,
      xTicks: xTicksOf(spec, area.width / fontSize),
      xTitle: spec.axis && capitalise(spec.axis.label),
    };
    const drawing = drawingWithin(
      spec,
      canvas,
      area,
      (day) => (xValueOf(spec, day) - xValueOf(spec, 0)) / (xValueOf(spec, spec.endDay) - xValueOf(spec, 0)),
      [low, high],
    );
    const curves = spec.curves.map((curve): PathShape => ({
      lines: splitAtGaps(
        breakAtWraps(days.map(curve.valueAt), spec).map((value, index) =>
          value === null ? null : [drawing.xOfDay(at(days, index)), drawing.yOfValue(value)],
        ),
      ),
      stroke: palette[curve.colour],
      strokeWidth: (curveWidthPx(curve) * fontSize) / 12,
      dash: DASHES_PX[curve.style ?? 'solid'].map((px) => (px * fontSize) / 11),
    }));
    return [
      titleShape(chartTitle(spec), canvas),
      ...offScaleShapes(drawing, canvas),
      gridShape(axes, area, canvas),
      ...tickShapes(axes, area, canvas),
      ...shadingShapes(drawing),
      ...bandShapes(drawing),
      limitLines(drawing),
      markLines(drawing),
      ...curves.reverse(),
      ...labelShapes(drawing),
    ];
  },
});

/** Places a chart in a plot area. `fractionOfDay` runs from 0 at the left edge to 1 at the right. */
export const drawingWithin = (
  spec: ChartSpec,
  { palette, fontSize }: Canvas,
  area: Rect,
  fractionOfDay: (day: number) => number,
  [low, high]: readonly [number, number],
): Drawing => ({
  spec,
  palette,
  fontSize,
  area,
  xOfDay: (day) => area.x + area.width * fractionOfDay(day),
  yOfValue: (value) => area.y + (area.height * (high - value)) / (high - low),
});
