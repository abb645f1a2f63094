import { clamp } from '../../../base/math';
import { fontOf } from '../../../scene/overlay/text';
import type { Palette } from '../../../store/palette';
import { chartLimitText, xValueOf, type ChartLimit, type ChartSpec } from './chartSpec';

import type uPlot from 'uplot';

/** A chart on its canvas. `px` is the number of canvas pixels in a CSS pixel at the default font size. */
export interface Drawing {
  readonly plot: uPlot;
  readonly spec: ChartSpec;
  readonly palette: Palette;
  readonly px: number;
}

interface Label {
  readonly text: string;
  readonly colour: string;
  /** The canvas y of the labelled line at each sample across the plot, or `null` where it has none. */
  readonly ys: readonly (number | null)[];
  /** The sides on which the text may go: −1 is above the line, and 1 is below. */
  readonly sides: readonly number[];
}

type Box = Record<'left' | 'right' | 'top' | 'bottom', number>;

const SAMPLES = 96;
const FONT_PX = 11;
const VIOLATION_OPACITY = '17';

const limitY = ({ plot }: Drawing, { value }: ChartLimit): number => plot.valToPos(value, 'y', true);

const dayX = ({ plot, spec }: Drawing, day: number): number =>
  plot.valToPos(xValueOf(spec, Math.min(day, spec.endDay)), 'x', true);

const visibleLimits = ({ plot: { scales }, spec }: Drawing): ChartLimit[] =>
  (spec.limits ?? []).filter(({ value }) => value >= (scales.y?.min ?? 0) && value <= (scales.y?.max ?? 0));

/** Shades the side of each limit that violates it. */
export function drawLimits(drawing: Drawing): void {
  const { plot, spec, palette, px } = drawing;
  const { ctx, bbox } = plot;
  ctx.save();
  Object.assign(ctx, { strokeStyle: palette.bad, fillStyle: palette.bad + VIOLATION_OPACITY, lineWidth: px });
  ctx.setLineDash([2 * px, 3 * px]);
  for (const limit of spec.limits ?? []) {
    const y = clamp(limitY(drawing, limit), bbox.top, bbox.top + bbox.height);
    const edgeY = limit.direction === 'maximum' ? bbox.top : bbox.top + bbox.height;
    ctx.fillRect(bbox.left, y, bbox.width, edgeY - y);
  }
  for (const limit of visibleLimits(drawing))
    ctx.stroke(new Path2D(`M${bbox.left} ${limitY(drawing, limit)}h${bbox.width}`));
  for (const { day } of spec.marks ?? [])
    if (day <= spec.endDay) ctx.stroke(new Path2D(`M${dayX(drawing, day)} ${bbox.top}v${bbox.height}`));
  ctx.fillStyle = `${palette.muted}22`;
  if (spec.shaded)
    ctx.fillRect(bbox.left, bbox.top, dayX(drawing, spec.shaded.untilDay) - bbox.left, bbox.height);
  ctx.restore();
}

/** Writes the names of the shaded period and of the vertical lines, and returns the boxes that they take. */
function drawMarkLabels(drawing: Drawing): Box[] {
  const { plot, spec, palette, px } = drawing;
  const { ctx, bbox } = plot;
  const named = [
    ...(spec.shaded ? [{ day: 0, label: spec.shaded.label, colour: palette.muted }] : []),
    ...(spec.marks ?? [])
      .filter(({ day }) => day <= spec.endDay)
      .map((mark) => ({ ...mark, colour: palette.bad })),
  ];
  const boxes: Box[] = [];
  for (const { day, label, colour } of named) {
    const [x, width, height] = [dayX(drawing, day), ctx.measureText(label).width, (FONT_PX + 2) * px];
    const left = x + width + 4 * px < bbox.left + bbox.width ? x + 4 * px : x - width - 4 * px;
    let box = { left, right: left + width, top: bbox.top + px, bottom: bbox.top + px + height };
    if (boxes.some((other) => overlap(other, box)))
      box = { ...box, top: box.bottom, bottom: box.bottom + height };
    boxes.push(box);
    ctx.fillStyle = colour;
    ctx.strokeText(label, left, box.top + height / 2);
    ctx.fillText(label, left, box.top + height / 2);
  }
  return boxes;
}

/** Returns every line of a chart with its label. A lone curve has no text, because the title names it. */
function labelsOf(drawing: Drawing): Label[] {
  const { plot, spec, palette } = drawing;
  const { curves, bands = [], measured = [], endDay } = spec;
  const sample = (valueAt: (day: number) => number | null): Label['ys'] =>
    Array.from({ length: SAMPLES + 1 }, (_, index) => {
      const value = valueAt((endDay * index) / SAMPLES);
      return value === null ? null : plot.valToPos(value, 'y', true);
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

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Returns the place beside a line where its label covers the least, or `undefined` if there is no room. */
function placeLabel({ plot, px }: Drawing, label: Label, all: Label[], taken: Box[]): Box | undefined {
  const { ctx, bbox } = plot;
  const [height, stepPx] = [(FONT_PX + 2) * px, bbox.width / SAMPLES];
  const span = Math.ceil(ctx.measureText(label.text).width / stepPx);
  let best: { box: Box; cost: number } | undefined;
  for (let first = SAMPLES - span - 1; first > 0; first -= 2) {
    const under = ({ ys }: Label): number[] => ys.slice(first, first + span + 1).filter((y) => y !== null);
    const own = under(label);
    if (own.length === 0) continue;
    const [highest, lowest] = [Math.min(...own), Math.max(...own)];
    const others = all.filter((other) => other !== label).flatMap(under);
    for (const [rank, side] of label.sides.entries()) {
      const top = side < 0 ? highest - height - 2 * px : lowest + 2 * px;
      const left = bbox.left + first * stepPx;
      const box = { left, right: left + span * stepPx, top, bottom: top + height };
      if (top < 0 || box.bottom > bbox.top + bbox.height || taken.some((one) => overlap(one, box))) continue;
      // A line close to the text, even outside it, would make the label ambiguous.
      const crossings = others.filter((y) => y > top - 5 * px && y < box.bottom + 5 * px).length;
      const cost = (40 * crossings) / span + (lowest - highest) / (4 * px) + rank - (3 * first) / SAMPLES;
      if (!best || cost < best.cost) best = { box, cost };
    }
  }
  return best?.box;
}

/** Writes each line's name beside it, so that a chart needs no legend. */
export function drawLabels(drawing: Drawing): void {
  const { plot, palette, px } = drawing;
  const { ctx } = plot;
  const labels = labelsOf(drawing);
  ctx.save();
  ctx.setLineDash([]);
  Object.assign(ctx, {
    font: fontOf(Math.round(FONT_PX * px), 500),
    textAlign: 'left',
    textBaseline: 'middle',
    strokeStyle: `${palette.surface}b0`,
    lineWidth: 3 * px,
    lineJoin: 'round',
  });
  const taken = drawMarkLabels(drawing);
  for (const label of labels) {
    const box = label.text ? placeLabel(drawing, label, labels, taken) : undefined;
    if (!box) continue;
    taken.push({ ...box, left: box.left - 8 * px, right: box.right + 8 * px });
    ctx.fillStyle = label.colour;
    ctx.strokeText(label.text, box.left, (box.top + box.bottom) / 2);
    ctx.fillText(label.text, box.left, (box.top + box.bottom) / 2);
  }
  ctx.restore();
}
