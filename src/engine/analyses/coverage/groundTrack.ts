import { at, lerp } from '../../../base/math';
import type { Camera } from '../../../design/design';
import { MINUTES_PER_DAY } from '../../astro/constants';
import { subsatellitePoint, zenithOf } from '../../astro/ground';
import { periodMin } from '../../astro/kepler';
import { cross, rotateToward, subtract, unit, type Vector } from '../../astro/vector';
import { earthFixedKmAt } from '../../models/position';
import { valueAt, type Trajectory } from '../../models/trajectory';
import { groundAngleDeg, halfFieldDeg } from './camera';
import { fieldOfRegardDeg } from './opportunities';

/** Points are Earth-fixed unit vectors, which have no discontinuity at ±180° or at the poles. */
export interface GroundTrack {
  readonly centre: readonly Vector[];
  /** The left and right edges of the nadir swath, and of the field of regard (`reach`). */
  readonly swath: readonly [readonly Vector[], readonly Vector[]];
  readonly reach: readonly [readonly Vector[], readonly Vector[]];
}

/** Samples the ground track from `fromRevs` to `toRevs` revolutions after a day, within the trajectory's span. */
export function computeGroundTrack(
  trajectory: Trajectory,
  camera: Camera,
  day: number,
  [fromRevs, toRevs] = [-0.5, 1.5],
  count = 240,
): GroundTrack {
  const periodDays =
    periodMin(valueAt(trajectory, 'semiMajorAxisKm', day), trajectory.earth.muKm3PerS2) / MINUTES_PER_DAY;
  const fromDay = Math.max(0, day + fromRevs * periodDays);
  const toDay = Math.min(trajectory.endDay, day + toRevs * periodDays);

  const places = Array.from({ length: count + 1 }, (_, index) =>
    subsatellitePoint(earthFixedKmAt(trajectory, lerp(fromDay, toDay, index / count))),
  );
  const centre = places.map(zenithOf);
  const lefts = centre.map((zenith, index) =>
    unit(cross(zenith, subtract(at(centre, Math.min(count, index + 1)), at(centre, Math.max(0, index - 1))))),
  );
  const edge = (offNadirDeg: number, side: number): Vector[] =>
    centre.map((zenith, index) =>
      rotateToward(zenith, at(lefts, index), side * groundAngleDeg(offNadirDeg, at(places, index).heightKm)),
    );
  const edges = (offNadirDeg: number): [Vector[], Vector[]] => [edge(offNadirDeg, 1), edge(offNadirDeg, -1)];
  return { centre, swath: edges(halfFieldDeg(camera)), reach: edges(fieldOfRegardDeg(camera)) };
}
