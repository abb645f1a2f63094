import { at, clamp, RAD_PER_DEG, TWO_PI, wrap, wrapSigned } from '../../../base/math';
import {
  EARTH_MU_KM3_PER_S2,
  EARTH_RADIUS_KM,
  EARTH_SPIN_RAD_PER_S,
  SECONDS_PER_DAY,
} from '../../astro/constants';
import { surfacePointKm, type GeodeticPoint } from '../../astro/ground';
import { Phasor } from '../../astro/Phasor';
import { siderealAngleDeg } from '../../astro/time';
import { length, unit, type Vector } from '../../astro/vector';
import { altitudeKmAt, blankSample, sampleAt, type Trajectory } from '../../models/trajectory';
import type { DayRange } from './windows';

const SPIN_RAD_PER_DAY = EARTH_SPIN_RAD_PER_S * SECONDS_PER_DAY;
/** A margin for the Earth's flattening and for the terms that the prediction neglects. */
const MARGIN_RAD = 0.012;

/**
 * A low, near-circular orbit approaches a site once per revolution, at a time that `approachesTo` can predict.
 * Other orbits need a stepwise search.
 */
export const isPredictable = ({ columns }: Trajectory): boolean =>
  columns.eccentricity.every((e) => e < 0.02) && at(columns.semiMajorAxisKm, 0) < EARTH_RADIUS_KM + 3000;

/** The step of the stepwise search: about 10° of a low orbit, and at most half an hour. */
export const searchStepDays = (positionKm: Vector): number =>
  Math.min(1800, 0.25 * length(positionKm) * Math.sqrt(length(positionKm) / (2 * EARTH_MU_KM3_PER_S2))) /
  SECONDS_PER_DAY;

export interface Approach {
  readonly day: number;
  /** About half of the time for which the site is in range. */
  readonly halfDays: number;
  /**
   * The rate of change of the cosine of the Earth central angle to the site, as the site enters or leaves range.
   */
  readonly edgePerDay: number;
}

/**
 * Visits, in order, the closest approaches of a predictable orbit that may bring a site in range, including any in progress
 * at either end of the span. `reachRadAt` gives the range as an Earth central angle.
 * Derived for this project, and checked against a scan at every second by tests/engine/verdicts.test.ts.
 */
export function approachesTo(
  trajectory: Trajectory,
  site: GeodeticPoint,
  reachRadAt: (radiusKm: number) => number,
  [fromDay, toDay]: DayRange,
  visit: (approach: Approach) => void,
): void {
  const [x, y, sinLatitude] = unit(surfacePointKm(site));
  const cosLatitude = Math.hypot(x, y);

  const firstSiderealRad = (siderealAngleDeg(trajectory.epochMs) + site.longitudeDeg) * RAD_PER_DEG;
  const [now, next, angle] = [blankSample(), blankSample(), new Phasor()];
  let day = fromDay - 0.02;
  while (day < toDay + 0.02) {
    // The elements are treated as linear in time for a day, or for much less where the orbit decays quickly.
    const wholeDay = Math.floor(day);
    const parts =
      altitudeKmAt(trajectory, wholeDay - 1) - altitudeKmAt(trajectory, wholeDay + 1) > 4 ? 64 : 1;
    const partDay = Math.floor(day * parts) / parts;
    const spanDays = Math.min(1 / parts, trajectory.endDay);
    const baseDay = clamp(partDay, 0, trajectory.endDay - spanDays);
    sampleAt(trajectory, baseDay, now);
    sampleAt(trajectory, baseDay + spanDays, next);
    const orbitRadPerDay =
      ((next.meanArgumentOfLatitudeDeg - now.meanArgumentOfLatitudeDeg) * RAD_PER_DEG) / spanDays;
    const spinRadPerDay = SPIN_RAD_PER_DAY - ((next.raanDeg - now.raanDeg) * RAD_PER_DEG) / spanDays;
    const { sin: sinI, cos: cosI } = angle.setDeg(now.inclinationDeg);
    const ex = now.eccentricity * angle.setDeg(now.argumentOfPerigeeDeg).cos;
    const ey = now.eccentricity * angle.sin;
    const maxReachRad = reachRadAt(now.semiMajorAxisKm * (1 + now.eccentricity) + 30) + MARGIN_RAD;
    const firstLongitudeRad = firstSiderealRad + SPIN_RAD_PER_DAY * baseDay - now.raanDeg * RAD_PER_DEG;
    const firstAlongRad = wrap(now.meanArgumentOfLatitudeDeg) * RAD_PER_DEG;

    let isRefining = false;
    for (const untilDay = Math.min(toDay + 0.02, partDay + 1 / parts); day < untilDay || isRefining;) {
      angle.setRad(firstLongitudeRad + spinRadPerDay * (day - baseDay));
      const onNode = cosLatitude * angle.cos;
      const east = cosLatitude * angle.sin;
      const onApex = east * cosI + sinLatitude * sinI;
      const sinCrossTrack = sinLatitude * cosI - east * sinI;
      // The site cannot approach the orbit plane faster than the Earth rotates, so that much time can be skipped.
      const spareRad = Math.abs(sinCrossTrack) - maxReachRad;
      if (spareRad > 0) {
        // Step well past an approach that turns out to be out of range, or the iteration would return to it.
        day += Math.max(
          spareRad / (spinRadPerDay * cosLatitude * sinI + 0.05),
          (isRefining ? 1 : 0.1) / orbitRadPerDay,
        );
        isRefining = false;
        continue;
      }
      const cosCrossTrackSquared = onNode * onNode + onApex * onApex;
      const cosCrossTrack = Math.sqrt(cosCrossTrackSquared);
      const closingRadPerDay =
        orbitRadPerDay - (spinRadPerDay * (cosI - sinCrossTrack * sinLatitude)) / cosCrossTrackSquared;
      const aheadRad =
        Math.atan2(onApex, onNode) -
        firstAlongRad -
        orbitRadPerDay * (day - baseDay) -
        (2 * (ex * onApex - ey * onNode)) / cosCrossTrack;
      // The site also moves across the plane, which shifts the time of closest approach.
      const shiftDays =
        (sinCrossTrack * spinRadPerDay * onNode * sinI) /
        (cosCrossTrackSquared * closingRadPerDay * closingRadPerDay);
      const waitDays: number =
        (isRefining ? wrapSigned(aheadRad, TWO_PI) : wrap(aheadRad + 0.3, TWO_PI) - 0.3) / closingRadPerDay +
        shiftDays;
      day += waitDays;
      isRefining = Math.abs(waitDays * orbitRadPerDay) > 0.02;
      if (isRefining) continue;
      const reachRad = reachRadAt(now.semiMajorAxisKm * (1 - (ex * onNode + ey * onApex) / cosCrossTrack));
      const cosReach = angle.setRad(reachRad).cos;
      if (cosCrossTrack > cosReach - MARGIN_RAD * (reachRad + MARGIN_RAD)) {
        const cosHalf = Math.min(1, cosReach / cosCrossTrack);
        visit({
          day,
          halfDays: Math.acos(cosHalf) / closingRadPerDay,
          edgePerDay: cosCrossTrack * closingRadPerDay * Math.sqrt(1 - cosHalf * cosHalf),
        });
      }
      day += TWO_PI / closingRadPerDay;
    }
  }
}
