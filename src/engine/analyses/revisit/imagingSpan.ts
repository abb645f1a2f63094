import { RAD_PER_DEG, TWO_PI, wrap, wrapSigned } from '../../../base/math';
import { MINUTES_PER_DAY } from '../../astro/constants';
import { periodMin, planeAxes } from '../../astro/kepler';
import { dot, type Vector } from '../../astro/vector';
import { sampleAt, valueAt, type Trajectory } from '../../models/trajectory';
import { LONG_DWELL_FROM_KM } from '../coverage/opportunities';
import type { DayRange } from '../coverage/windows';
import type { RevisitGrid } from './RevisitGrid';

/** A bound, for one revolution, on the Sun's motion and on the effect of J2 on the position. */
const MARGIN_RAD = 0.045;
/** The largest amount by which the true radius exceeds that of the mean orbit. */
const SHORT_PERIOD_KM = 30;

/** A range of the argument of latitude. A negative half-width makes it empty, and π makes it the whole orbit. */
interface Arc {
  readonly centreRad: number;
  readonly halfRad: number;
}

/** Returns the arc that lies within an angle of a direction, which is given by its components in the orbit plane. */
function arcWithin(angleRad: number, onNode: number, onApex: number): Arc {
  if (angleRad >= Math.PI) return { centreRad: 0, halfRad: Math.PI };
  const cosHalf = Math.cos(angleRad) / Math.sqrt(onNode * onNode + onApex * onApex);
  return {
    centreRad: Math.atan2(onApex, onNode),
    halfRad: cosHalf > 1 ? -1 : Math.acos(Math.max(-1, cosHalf)),
  };
}

/**
 * Returns the next span, within about one revolution from a day, in which a satellite may see a sunlit cell of a grid.
 * The span is empty if there is none. It treats the orbit as a circle, with a margin for all that this neglects.
 * Derived for this project, and checked against the opportunities at single sites by tests/engine/shortcuts.test.ts.
 */
export function nextImagingSpan(
  trajectory: Trajectory,
  grid: RevisitGrid,
  day: number,
  sunward: Vector,
): DayRange {
  const sample = sampleAt(trajectory, day);
  const { semiMajorAxisKm, eccentricity } = sample;
  const periodDays = periodMin(semiMajorAxisKm, trajectory.earth.muKm3PerS2) / MINUTES_PER_DAY;
  // A high orbit takes few steps anyway, and its opportunities last for several of them.
  if (semiMajorAxisKm * (1 + eccentricity) >= LONG_DWELL_FROM_KM) return [day, day + periodDays];
  const changeKm = Math.abs(valueAt(trajectory, 'semiMajorAxisKm', day + periodDays) - semiMajorAxisKm);
  // The equation of the centre is under π e, and a change of the axis shifts the phase by under 3π Δa / a.
  const reachRad =
    grid.reachRad((semiMajorAxisKm + changeKm) * (1 + eccentricity) + SHORT_PERIOD_KM) +
    Math.PI * (eccentricity + (3 * changeKm) / semiMajorAxisKm) +
    MARGIN_RAD;
  const { node, apex } = planeAxes(sample);
  const arcs = [
    arcWithin(grid.darkFromRad + reachRad, dot(sunward, node), dot(sunward, apex)),
    arcWithin(Math.PI / 2 - grid.southRad + reachRad, 0, apex[2]),
    arcWithin(Math.PI / 2 + grid.northRad + reachRad, 0, -apex[2]),
  ].filter(({ halfRad }) => halfRad < Math.PI);
  const nowRad = sample.meanArgumentOfLatitudeDeg * RAD_PER_DEG;
  const dayAt = (aheadRad: number): number => day + (periodDays * Math.min(aheadRad, TWO_PI)) / TWO_PI;

  let aheadRad = arcs.some(({ halfRad }) => halfRad < 0) ? TWO_PI : 0;
  const pastCentreRad = ({ centreRad }: Arc): number => wrapSigned(nowRad + aheadRad - centreRad, TWO_PI);
  while (aheadRad < TWO_PI) {
    const ahead = arcs.find((arc) => Math.abs(pastCentreRad(arc)) > arc.halfRad + 1e-6);
    if (!ahead) break;
    aheadRad += wrap(-ahead.halfRad - pastCentreRad(ahead), TWO_PI);
  }
  const lengthRad = arcs.reduce((least, arc) => Math.min(least, arc.halfRad - pastCentreRad(arc)), TWO_PI);
  return [dayAt(aheadRad), dayAt(aheadRad + Math.max(0, lengthRad))];
}
