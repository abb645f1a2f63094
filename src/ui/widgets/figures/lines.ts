import { at, lerp } from '../../../base/math';
import { splitAtGaps, type Point, type Rect } from './figure';
import type { Anchor } from './LabelPlacer';

/** Cuts a line to a rectangle, by Liang and Barsky's algorithm. */
export function clipLine(line: readonly Point[], { x, y, width, height }: Rect): Point[][] {
  const points = line.slice(1).flatMap((to, index): (Point | null)[] => {
    const from = at(line, index);
    let [enter, leave] = [0, 1];
    for (const [axis, low, high] of [
      [0, x, x + width],
      [1, y, y + height],
    ] as const) {
      const change = to[axis] - from[axis] || 1e-9;
      const ends = [(low - 1e-6 - from[axis]) / change, (high + 1e-6 - from[axis]) / change];
      [enter, leave] = [Math.max(enter, Math.min(...ends)), Math.min(leave, Math.max(...ends))];
    }
    if (enter >= leave) return [null];
    return [pointBetween(from, to, enter), pointBetween(from, to, leave), ...(leave < 1 ? [null] : [])];
  });
  return splitAtGaps(points);
}

const pointBetween = (from: Point, to: Point, fraction: number): Point => [
  lerp(from[0], to[0], fraction),
  lerp(from[1], to[1], fraction),
];

/** Returns points at equal steps along a line, each with the unit vector to the line's left on the page. */
export function stepsAlong(line: readonly Point[], step: number): Anchor[] {
  let travelled = step / 2;
  return line.slice(1).flatMap((to, index) => {
    const from = at(line, index);
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    const anchors: Anchor[] = [];
    for (; travelled < length; travelled += step)
      anchors.push({
        point: pointBetween(from, to, travelled / length),
        direction: [(to[1] - from[1]) / length, (from[0] - to[0]) / length],
      });
    travelled -= length;
    return anchors;
  });
}
