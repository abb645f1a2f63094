import { at, lerp } from '../base/math';
import { add, ORIGIN, rotateToward, scale, type Vector } from '../engine/astro/vector';
import { onEllipse, onQuad, type Ellipse, type Quad } from './ellipse';

export type Path = readonly Vector[];

/** The surface between two paths of equal length. An inner path of one point makes a triangle fan. */
export type Strip = readonly [inner: Path, outer: Path];

export const lerpVector = (from: Vector, to: Vector, share: number): Vector =>
  add(scale(from, 1 - share), scale(to, share));

export const middleOf = (path: Path): Vector => at(path, path.length >> 1);

/** Samples a curve at equal steps of an angle. */
export function sweep(
  fromDeg: number,
  toDeg: number,
  pointAt: (angleDeg: number) => Vector,
  stepDeg = 3,
): Vector[] {
  const steps = Math.max(1, Math.ceil(Math.abs(toDeg - fromDeg) / stepDeg));
  return Array.from({ length: steps + 1 }, (_, step) => pointAt(lerp(fromDeg, toDeg, step / steps)));
}

/** A circular arc that starts at the unit vector `from` and turns toward the perpendicular unit vector `toward`. */
export interface Arc {
  readonly from: Vector;
  readonly toward: Vector;
  readonly spanDeg: number;
  readonly radius: number;
  readonly centre?: Vector;
}

export const onArc = ({ from, toward, radius, centre = ORIGIN }: Arc, angleDeg: number): Vector =>
  add(centre, rotateToward(from, toward, angleDeg, radius));

export const arcPath = (arc: Arc): Path => sweep(0, arc.spanDeg, (angleDeg) => onArc(arc, angleDeg));

export const ellipsePath = (ellipse: Ellipse, stepDeg = 2): Path =>
  sweep(0, 360, (eccentricDeg) => onEllipse(ellipse, eccentricDeg), stepDeg);

export function edgesOf(quad: Quad): Path[] {
  const corners = [onQuad(quad, -1, -1), onQuad(quad, 1, -1), onQuad(quad, 1, 1), onQuad(quad, -1, 1)];
  return corners.map((corner, index) => [corner, at(corners, (index + 1) % 4)]);
}
