import { at, clamp, cosDeg, RAD_PER_DEG, sinDeg, TWO_PI, wrap, wrapSigned } from '../../../base/math';
import {
  EARTH_MU_KM3_PER_S2,
  EARTH_RADIUS_KM,
  EARTH_SPIN_RAD_PER_S,
  SECONDS_PER_DAY,
} from '../../astro/constants';
import { surfacePointKm, type GeodeticPoint } from '../../astro/ground';
import { siderealAngleDeg } from '../../astro/time';
import { length, unit, type Vector } from '../../astro/vector';
import { sampleAt, type Trajectory } from '../../models/trajectory';
import type { DayRange } from './windows';

const SPIN_RAD_PER_DAY = EARTH_SPIN_RAD_PER_S * SECONDS_PER_DAY;
/** Covers the flattening of the Earth, and what the prediction leaves out. */
const SLACK_RAD = 0.012;

/** A low, round orbit comes near a place once in each turn, at a time that can be predicted. Any other must be searched. */
export const isPredictable = ({ columns }: Trajectory): boolean =>
  columns.eccentricity.every((e) => e < 0.02) && at(columns.semiMajorAxisKm, 0) < EARTH_RADIUS_KM + 3000;

/** For that search: about 10° of a low orbit, and never over half an hour. */
export const searchStepDays = (positionKm: Vector): number =>
  Math.min(1800, 0.25 * length(positionKm) * Math.sqrt(length(positionKm) / (2 * EARTH_MU_KM3_PER_S2))) /
  SECONDS_PER_DAY;

export interface Approach {
  readonly day: number;
  /** About half the time for which the place is within reach. */
  readonly halfDays: number;
  /** How fast the cosine of the angle to the place changes at the ends of that time. */
  readonly edgePerDay: number;
}

/** The nearest approaches of a predictable orbit that may bring a place within reach, which is an angle at the Earth's centre. One that is under way at an end of the span is included. */
export function* approachesTo(
  trajectory: Trajectory,
  place: GeodeticPoint,
  reachRadAt: (radiusKm: number) => number,
  [fromDay, toDay]: DayRange,
): Generator<Approach> {
  const [x, y, sinLatitude] = unit(surfacePointKm(place));
  const cosLatitude = Math.hypot(x, y);
  const spanDays = Math.min(1, trajectory.endDay);
  const firstSiderealRad = (siderealAngleDeg(trajectory.epochMs) + place.longitudeDeg) * RAD_PER_DEG;
  let day = fromDay - 0.02;
  while (day < toDay + 0.02) {
    // The elements are taken as straight lines for a day at a time.
    const baseDay = clamp(Math.floor(day), 0, trajectory.endDay - spanDays);
    const [now, next] = [sampleAt(trajectory, baseDay), sampleAt(trajectory, baseDay + spanDays)];
    const rate = ((next.meanArgumentOfLatitudeDeg - now.meanArgumentOfLatitudeDeg) * RAD_PER_DEG) / spanDays;
    const spin = SPIN_RAD_PER_DAY - ((next.raanDeg - now.raanDeg) * RAD_PER_DEG) / spanDays;
    const [sinI, cosI] = [sinDeg(now.inclinationDeg), cosDeg(now.inclinationDeg)];
    const [ex, ey] = [
      now.eccentricity * cosDeg(now.argumentOfPerigeeDeg),
      now.eccentricity * sinDeg(now.argumentOfPerigeeDeg),
    ];
    const highestRad = reachRadAt(now.semiMajorAxisKm * (1 + now.eccentricity) + 30) + SLACK_RAD;
    const firstLongitudeRad =
      (firstSiderealRad + SPIN_RAD_PER_DAY * baseDay - now.raanDeg * RAD_PER_DEG) % TWO_PI;
    const firstAlongRad = wrap(now.meanArgumentOfLatitudeDeg) * RAD_PER_DEG;

    let isAimed = false;
    for (const untilDay = Math.min(toDay + 0.02, Math.floor(day) + 1); day < untilDay || isAimed;) {
      const longitudeRad = firstLongitudeRad + spin * (day - baseDay);
      const onNode = cosLatitude * Math.cos(longitudeRad);
      const east = cosLatitude * Math.sin(longitudeRad);
      const onApex = east * cosI + sinLatitude * sinI;
      const off = sinLatitude * cosI - east * sinI;
      // The Earth cannot carry the place toward the plane faster than it turns.
      const spareRad = Math.abs(off) - highestRad;
      if (spareRad > 0) {
        // An approach that proves too wide is left well behind, or it would be aimed at again.
        day += Math.max(spareRad / (spin * cosLatitude * sinI + 0.05), (isAimed ? 1 : 0.1) / rate);
        isAimed = false;
        continue;
      }
      const flatSquared = onNode * onNode + onApex * onApex;
      const flat = Math.sqrt(flatSquared);
      const closing = rate - (spin * (cosI - off * sinLatitude)) / flatSquared;
      const aheadRad =
        Math.atan2(onApex, onNode) -
        firstAlongRad -
        rate * (day - baseDay) -
        (2 * (ex * onApex - ey * onNode)) / flat;
      // The place also moves across the plane, which shifts the nearest point.
      const shiftDays = (off * spin * onNode * sinI) / (flatSquared * closing * closing);
      const waitDays: number =
        (isAimed ? wrapSigned(aheadRad, TWO_PI) : wrap(aheadRad + 0.3, TWO_PI) - 0.3) / closing + shiftDays;
      day += waitDays;
      isAimed = Math.abs(waitDays * rate) > 0.02;
      if (isAimed) continue;
      const reachRad = reachRadAt(now.semiMajorAxisKm * (1 - (ex * onNode + ey * onApex) / flat));
      const cosReach = Math.cos(reachRad);
      if (flat > cosReach - SLACK_RAD * (reachRad + SLACK_RAD)) {
        const cosHalf = Math.min(1, cosReach / flat);
        yield {
          day,
          halfDays: Math.acos(cosHalf) / closing,
          edgePerDay: flat * closing * Math.sqrt(1 - cosHalf * cosHalf),
        };
      }
      day += TWO_PI / closing;
    }
  }
}
