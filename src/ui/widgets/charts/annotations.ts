import { clamp } from '../../../base/math';
import type { Palette } from '../../../store/palette';
import {
  isInRect,
  outlineOfRect,
  rectsOverlap,
  textWidth,
  type PathShape,
  type Rect,
  type TextShape,
} from '../figures/figure';
import { chartLimitText, type ChartLimit, type ChartSpec } from './chartSpec';

/** A chart's place on a canvas. The live chart, its saved copies and its slide each have their own. */
export interface Drawing {
  readonly spec: ChartSpec;
  readonly palette: Palette;
  readonly fontSize: number;
  readonly area: Rect;
  readonly xOfDay: (day: number) => number;
  readonly yOfValue: (value: number) => number;
}

interface Label {
  readonly text: string;
  readonly colour: string;
  /** The y of the labelled line at each sample across the plot, or `null` where it has none. */
  readonly ys: readonly (number | null)[];
  /** The sides on which the text may go: −1 is above the line, and 1 is below. */
  readonly sides: readonly number[];
}

const SAMPLES = 96;
const LINE_HEIGHT = 1.2;

export const visibleLimits = ({ spec, area, yOfValue }: Drawing): ChartLimit[] =>
  (spec.limits ?? []).filter(({ value }) => isInRect(area, [area.x, yOfValue(value)]));

const visibleMarks = ({ marks = [], endDay }: ChartSpec): typeof marks =>
  marks.filter(({ day }) => day <= endDay);

const limitStyle = ({ palette, fontSize }: Drawing): Omit<PathShape, 'lines'> => ({
  stroke: palette.bad,
  strokeWidth: fontSize / 11,
  dash: [0.2 * fontSize, 0.27 * fontSize],
});

export const limitLines = (drawing: Drawing): PathShape => ({
  ...limitStyle(drawing),
  lines: visibleLimits(drawing).map(({ value }) =>
    [drawing.area.x, drawing.area.x + drawing.area.width].map((x) => [x, drawing.yOfValue(value)]),
  ),
});

export const markLines = (drawing: Drawing): PathShape => ({
  ...limitStyle(drawing),
  lines: visibleMarks(drawing.spec).map(({ day }) =>
    [drawing.area.y, drawing.area.y + drawing.area.height].map((y) => [drawing.xOfDay(day), y]),
  ),
});

/** Shades the side of each limit that violates it, and the chart's named period. */
export function shadingShapes(drawing: Drawing): PathShape[] {
  const { spec, palette, area, xOfDay, yOfValue } = drawing;
  const bottom = area.y + area.height;
  const violations = (spec.limits ?? []).map(({ value, direction }) => {
    const y = clamp(yOfValue(value), area.y, bottom);
    return outlineOfRect({ ...area, y, height: (direction === 'maximum' ? area.y : bottom) - y });
  });
  const period = spec.shaded && {
    ...area,
    x: xOfDay(0),
    width: xOfDay(Math.min(spec.shaded.untilDay, spec.endDay)) - xOfDay(0),
  };
  return [
    { lines: violations, fill: palette.bad, fillOpacity: 0.09 },
    { lines: period ? [outlineOfRect(period)] : [], fill: palette.muted, fillOpacity: 0.13 },
  ];
}

/** Places the names of the shaded period and of the vertical lines along the top of the plot, or its bottom if a curve is there. */
function placeMarkLabels({
  spec,
  palette,
  fontSize,
  area,
  xOfDay,
  yOfValue,
}: Drawing): { text: string; colour: string; rect: Rect }[] {
  const named = [
    ...(spec.shaded ? [{ day: 0, label: spec.shaded.label, colour: palette.muted }] : []),
    ...visibleMarks(spec).map((mark) => ({ ...mark, colour: palette.bad })),
  ];
  const taken: Rect[] = [];
  return named.map(({ day, label: text, colour }) => {
    const [x, width, height, gap] = [
      xOfDay(day),
      textWidth(text, fontSize),
      LINE_HEIGHT * fontSize,
      0.36 * fontSize,
    ];
    const rect = {
      x: x + width + gap < area.x + area.width ? x + gap : x - width - gap,
      y: area.y + 0.1 * fontSize,
      width,
      height,
    };
    const isCovered = spec.curves.some(({ valueAt }) =>
      Array.from({ length: SAMPLES }, (_, index) => (spec.endDay * index) / SAMPLES).some((one) => {
        const value = valueAt(one);
        return value !== null && isInRect(rect, [xOfDay(one), yOfValue(value)]);
      }),
    );
    if (isCovered) rect.y = area.y + area.height - 1.1 * height;
    if (taken.some((other) => rectsOverlap(other, rect))) rect.y += isCovered ? -height : height;
    taken.push(rect);
    return { text, colour, rect };
  });
}

/** Returns every line of a chart with its label. A lone curve has no text, because the title names it. */
function labelsOf(drawing: Drawing): Label[] {
  const { spec, palette, yOfValue } = drawing;
  const { curves, bands = [], measured = [], endDay } = spec;
  const sample = (valueAt: (day: number) => number | null): Label['ys'] =>
    Array.from({ length: SAMPLES + 1 }, (_, index) => {
      const value = valueAt((endDay * index) / SAMPLES);
      return value === null ? null : yOfValue(value);
    });
  const nearestMeasured = (day: number): number | null =>
    measured.find((point) => Math.abs(point.day - day) < endDay / 20)?.value ?? null;
  return [
    ...curves.map(({ label, colour, valueAt }) => ({
      text: curves.length > 1 ? label : '',
      colour: palette[colour],
      ys: sample(valueAt),
      sides: [-1, 1],
    })),
    ...visibleLimits(drawing).map((limit) => ({
      text: chartLimitText(spec, limit),
      colour: palette.bad,
      ys: sample(() => limit.value),
      sides: limit.direction === 'maximum' ? [-1, 1] : [1, -1],
    })),
    ...bands.slice(-1).flatMap(({ label, rangeAt }) =>
      [0, 1].map((edge) => ({
        text: edge ? label : '',
        colour: palette.muted,
        ys: sample((day) => rangeAt(day)[edge] ?? null),
        sides: [1, -1],
      })),
    ),
    { text: 'Measured', colour: palette.ink, ys: sample(nearestMeasured), sides: [-1, 1] },
  ];
}

/** Returns the place beside a line where its label covers the least, or `undefined` if there is no room. */
function placeLabel(
  { spec, area, fontSize, xOfDay }: Drawing,
  label: Label,
  all: Label[],
  taken: Rect[],
): Rect | undefined {
  const [height, gap, stepWidth] = [
    LINE_HEIGHT * fontSize,
    0.2 * fontSize,
    (xOfDay(spec.endDay) - xOfDay(0)) / SAMPLES,
  ];
  const span = Math.ceil(textWidth(label.text, fontSize) / stepWidth);
  // A curve that starts at a burn leaves the first curve vertically, between two samples.
  const start = label.ys.findIndex((y) => y !== null);
  const branchSide = Math.sign((all[0]?.ys[start] ?? NaN) - (label.ys[start] ?? NaN));
  let best: { rect: Rect; cost: number } | undefined;
  for (let first = SAMPLES - span - 1; first > 0; first -= 2) {
    const under = ({ ys }: Label): number[] => ys.slice(first, first + span + 1).filter((y) => y !== null);
    const own = under(label);

    if (own.length === 0) continue;
    const [highest, lowest] = [Math.min(...own), Math.max(...own)];
    const others = all.filter((other) => other !== label).flatMap(under);
    for (const [rank, side] of label.sides.entries()) {
      const y = side < 0 ? highest - height - gap : lowest + gap;
      const rect = { x: xOfDay(0) + first * stepWidth, y, width: span * stepWidth, height };
      if (
        y < area.y - 0.6 * fontSize ||
        y + height > area.y + area.height ||
        taken.some((one) => rectsOverlap(one, rect))
      )
        continue;
      // A line close to the text, even outside it, would make the label ambiguous.
      const crossings = others.filter((other) => other > y - 2 * gap && other < y + height + 2 * gap).length;
      const marksCrossed = visibleMarks(spec).filter(({ day }) => isInRect(rect, [xOfDay(day), y])).length;
      const crossesBranch = first < start && side === branchSide;
      const cost =
        (40 * crossings) / span +
        12 * (marksCrossed + Number(crossesBranch)) +
        (lowest - highest) / (2 * gap) +
        rank -
        (3 * first) / SAMPLES;
      if (!best || cost < best.cost) best = { rect, cost };
    }
  }
  return best?.rect;
}

/** Writes each line's name beside it, so that a chart needs no legend. */
export function labelShapes(drawing: Drawing): TextShape[] {
  const { palette, fontSize } = drawing;
  const labels = labelsOf(drawing);
  const placed = placeMarkLabels(drawing);
  const taken = placed.map(({ rect }) => rect);
  for (const label of labels) {
    const rect = label.text ? placeLabel(drawing, label, labels, taken) : undefined;
    if (!rect) continue;
    taken.push({ ...rect, x: rect.x - 0.7 * fontSize, width: rect.width + 1.4 * fontSize });
    placed.push({ ...label, rect });
  }
  return placed.map(({ text, colour, rect }) => ({
    text,
    colour,
    fontSize,
    halo: palette.space,
    x: rect.x,
    y: rect.y + rect.height / 2,
  }));
}
