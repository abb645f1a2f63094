import { at, lerp } from '../base/math';
import { add, ORIGIN, rotateToward, type Vector } from '../engine/astro/vector';
import { cornersOf, onEllipse, type Ellipse, type Panel } from './ellipse';

export type Path = readonly Vector[];

/** Points at even steps of an angle, close enough to look smooth. */
export function sweep(
  fromDeg: number,
  toDeg: number,
  pointAt: (angleDeg: number) => Vector,
  stepDeg = 3,
): Vector[] {
  const steps = Math.max(1, Math.ceil(Math.abs(toDeg - fromDeg) / stepDeg));
  return Array.from({ length: steps + 1 }, (_, step) => pointAt(lerp(fromDeg, toDeg, step / steps)));
}

/** An angle, from one unit vector toward a perpendicular one. */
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

/** A panel's four edges. */
export const edgesOf = (panel: Panel): Path[] =>
  cornersOf(panel).map((corner, index, all) => [corner, at(all, (index + 1) % 4)]);
