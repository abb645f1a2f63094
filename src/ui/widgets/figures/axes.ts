import { shorten } from '../../../base/format';
import { textWidth, type Canvas, type PathShape, type Point, type Rect, type TextShape } from './figure';

export interface Tick {
  /** The position along the axis, from 0 at the left or bottom to 1. */
  readonly fraction: number;
  readonly label: string;
}

export interface Axes {
  readonly xTicks: readonly Tick[];
  readonly yTicks: readonly Tick[];
  readonly xTitle?: string;
}

/** Returns the smallest step of 1, 2 or 5 times a power of ten that is at least `rough`. */
export function roundStep(rough: number): number {
  const size = 10 ** Math.floor(Math.log10(rough));
  return Number((size * ([1, 2, 5].find((times) => times * size >= rough) ?? 10)).toPrecision(1));
}

export const decimalsOf = (step: number): number =>
  String(Number(step.toPrecision(3))).split('.')[1]?.length ?? 0;

export const multiplesWithin = (from: number, to: number, step: number): number[] =>
  Array.from(
    { length: Math.max(0, Math.floor(to / step) - Math.ceil(from / step) + 1) },
    (_, index) => (Math.ceil(from / step) + index) * step,
  );

export const ticksWithin = (
  from: number,
  to: number,
  step: number,
  format: (value: number) => string,
): Tick[] =>
  multiplesWithin(from, to, step).map((value) => ({
    fraction: (value - from) / (to - from),
    label: format(value),
  }));

/** Returns the plot area of a figure, with room for a title above it and for some lines of text below it. */
export function plotArea(
  { width, height, fontSize }: Canvas,
  linesBelow: number,
  tickWidth = 3.4 * fontSize,
): Rect {
  const [x, y] = [tickWidth + 0.8 * fontSize, 2.3 * fontSize];
  return {
    x,
    y,
    width: width - x - 2.2 * fontSize,
    height: height - y - (0.4 + 1.4 * linesBelow) * fontSize,
  };
}

export function titleShape(title: string, { width, palette, fontSize }: Canvas): TextShape {
  const maxLength = Math.floor((title.length * width) / textWidth(title, 1.1 * fontSize));
  return {
    text: shorten(title, maxLength),
    x: 0,
    y: 0.8 * fontSize,
    colour: palette.ink,
    fontSize: 1.08 * fontSize,
    isBold: true,
  };
}

export const gridShape = (
  { xTicks, yTicks }: Axes,
  { x, y, width, height }: Rect,
  { palette, fontSize }: Canvas,
): PathShape => ({
  stroke: palette.line,
  strokeWidth: fontSize / 18,
  lines: [
    ...xTicks.map(({ fraction }) => [y, y + height].map((end): Point => [x + fraction * width, end])),
    ...yTicks.map(({ fraction }) => [x, x + width].map((end): Point => [end, y + (1 - fraction) * height])),
  ],
});

export function tickShapes(
  { xTicks, yTicks, xTitle }: Axes,
  { x, y, width, height }: Rect,
  { palette, fontSize }: Canvas,
): TextShape[] {
  const style = { colour: palette.muted, fontSize, align: 'center' } as const;
  return [
    ...xTicks.map(({ fraction, label }) => ({
      ...style,
      text: label,
      x: x + fraction * width,
      y: y + height + fontSize,
    })),
    ...yTicks.map(({ fraction, label }): TextShape => ({
      ...style,
      align: 'right',
      text: label,
      x: x - 0.5 * fontSize,
      y: y + (1 - fraction) * height,
    })),
    ...(xTitle ? [{ ...style, text: xTitle, x: x + width / 2, y: y + height + 2.4 * fontSize }] : []),
  ];
}
