import { cosDeg, sinDeg, sum } from '../../../base/math';
import type { Palette } from '../../../store/palette';

/** A figure is plain drawing data, so that the page, an SVG file, a picture and a slide all show the same thing. */

export type Point = readonly [x: number, y: number];

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Size {
  readonly x: number;
  readonly y: number;
}

export interface PathShape {
  readonly lines: readonly (readonly Point[])[];
  /** Colours are six hex digits after "#". */
  readonly stroke?: string;
  readonly strokeWidth?: number;
  readonly dash?: readonly number[];
  readonly fill?: string;
  readonly fillOpacity?: number;
}

export interface TextShape {
  readonly text: string;
  /** `y` is the middle of the line. */
  readonly x: number;
  readonly y: number;
  readonly colour: string;
  readonly fontSize: number;
  readonly align?: 'left' | 'center' | 'right';
  readonly isBold?: boolean;
  /** An outline in the background colour, which keeps the text readable over lines. */
  readonly halo?: string;
}

export interface ImageShape extends Rect {
  readonly image: HTMLCanvasElement;
}

export type Shape = PathShape | TextShape | ImageShape;

/** The room and the style for a figure. The font size sets the scale of its margins and lines. */
export interface Canvas extends Size {
  readonly palette: Palette;
  readonly fontSize: number;
}

/** A figure that can be drawn at any size. */
export interface Figure {
  readonly label: string;
  readonly draw: (canvas: Canvas) => Shape[];
}

const CHARACTER_WIDTHS_EM: readonly (readonly [RegExp, number])[] = [
  [/[\s.,:;'’|!iIjl]/, 0.28],
  [/[frt()°-]/, 0.39],
  [/[mwMW%@]/, 0.9],
  [/[A-Z]/, 0.68],
  [/[\u2e80-\uffff]|\p{Extended_Pictographic}/u, 1.05],
];

/** Estimates the width of text in Inter, the widest font that a figure is shown in. */
export const textWidth = (text: string, fontSize: number): number =>
  fontSize *
  sum([...text].map((character) => CHARACTER_WIDTHS_EM.find(([kind]) => kind.test(character))?.[1] ?? 0.6));

export const outlineOfRect = ({ x, y, width, height }: Rect): Point[] => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
  [x, y],
];

export const circleAt = ([x, y]: Point, radius: number): Point[] =>
  Array.from({ length: 21 }, (_, step) => [x + radius * cosDeg(18 * step), y + radius * sinDeg(18 * step)]);

export const rectsOverlap = (a: Rect, b: Rect): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const isInRect = ({ x, y, width, height }: Rect, point: Point, margin = 0): boolean =>
  point[0] >= x - margin &&
  point[0] <= x + width + margin &&
  point[1] >= y - margin &&
  point[1] <= y + height + margin;

/** Splits points into lines at each gap. */
export function splitAtGaps(points: readonly (Point | null)[]): Point[][] {
  const lines: Point[][] = [[]];
  for (const point of points) {
    if (point) lines.at(-1)?.push(point);
    else lines.push([]);
  }
  return lines.filter((line) => line.length > 1);
}
