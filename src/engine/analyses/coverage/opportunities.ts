import { asinDeg, RAD_PER_DEG, wrap } from '../../../base/math';
import type { Camera } from '../../../design/design';
import { EARTH_RADIUS_KM, MS_PER_DAY, SECONDS_PER_DAY } from '../../astro/constants';
import { elevationDeg, surfacePointKm, toEarthFixed, zenithOf, type GeodeticPoint } from '../../astro/ground';
import { planeAxes } from '../../astro/kepler';
import { sunPosition } from '../../astro/sun';
import { angleBetweenDeg, dot, length, subtract, unit } from '../../astro/vector';
import { earthFixedKmAt } from '../../models/position';
import { elementsAt, utcMsAt, type Trajectory } from '../../models/trajectory';
import { approachesTo, isPredictable, searchStepDays } from './approaches';
import { groundAngleDeg, halfFieldDeg } from './camera';
import { peakOf, findWindows, type TimeWindow, type DayRange } from './windows';

/** A time when a target can be imaged: a moment from a low orbit, and up to a day from a high one. `peakDay` is its best. */
export interface Opportunity extends TimeWindow {
  /** Positive to the right of the direction of flight. */
  readonly rollDeg: number;
  readonly sunElevationDeg: number;
}

/** From this far out a satellite lingers over a place, and a stay within reach counts from end to end. Nearer in, a chance is one moment. */
export const LONG_DWELL_FROM_KM = EARTH_RADIUS_KM + 8000;

export const fieldOfRegardDeg = (camera: Camera): number => camera.greatestRollDeg + halfFieldDeg(camera);

/** Each time that a place is within the camera's reach with enough Sun, in order. */
export function* findOpportunities(
  trajectory: Trajectory,
  camera: Camera,
  place: GeodeticPoint,
  span: DayRange,
): Generator<Opportunity> {
  const [siteKm, zenith] = [surfacePointKm(place), zenithOf(place)];
  const farthestDeg = fieldOfRegardDeg(camera);
  const sunDeg = (day: number): number => {
    const utcMs = utcMsAt(trajectory, day);
    return asinDeg(dot(zenith, toEarthFixed(sunPosition(utcMs).direction, utcMs)));
  };
  let positionKm = siteKm;
  const offNadirDeg = (day: number): number => {
    positionKm = earthFixedKmAt(trajectory, day);
    return angleBetweenDeg(positionKm, subtract(positionKm, siteKm));
  };
  const roomDeg = (day: number): number => {
    const spareDeg = farthestDeg - offNadirDeg(day);
    const heightDeg = elevationDeg(siteKm, zenith, positionKm);
    // Below the horizon, the line of sight swings back toward the nadir through the Earth.
    return heightDeg > 0
      ? Math.min(spareDeg, heightDeg)
      : Math.min(0, farthestDeg - asinDeg(EARTH_RADIUS_KM / length(positionKm))) + heightDeg;
  };
  const nearness = (day: number): number => dot(unit(earthFixedKmAt(trajectory, day)), siteKm);
  function* opportunityAt(peakDay: number, fromDay = peakDay, toDay = peakDay): Generator<Opportunity> {
    const sunElevationDeg = sunDeg(peakDay);
    if (sunElevationDeg < camera.leastSunElevationDeg) return;
    // The orbit normal points left. At full roll, the edge of the picture reaches a little further.
    const sizeDeg = Math.min(offNadirDeg(peakDay), camera.greatestRollDeg);
    const left = toEarthFixed(
      planeAxes(elementsAt(trajectory, peakDay)).normal,
      utcMsAt(trajectory, peakDay),
    );
    yield {
      fromDay,
      peakDay,
      toDay,
      rollDeg: Math.sign(dot(subtract(positionKm, siteKm), left)) * sizeDeg,
      sunElevationDeg,
    };
  }

  if (isPredictable(trajectory)) {
    const reachRadAt = (radiusKm: number): number =>
      groundAngleDeg(farthestDeg, radiusKm - length(siteKm)) * RAD_PER_DEG;
    for (const { day } of approachesTo(trajectory, place, reachRadAt, span)) {
      const stepDays = 10 / SECONDS_PER_DAY;
      if (day < span[0] + stepDays || day > span[1] - stepDays) continue;
      const [before, middle, after] = [nearness(day - stepDays), nearness(day), nearness(day + stepDays)];
      const peakDay = day + (stepDays * (after - before)) / (2 * (2 * middle - before - after));
      if (roomDeg(peakDay) > 0) yield* opportunityAt(peakDay);
    }
    return;
  }
  for (const stay of findWindows(roomDeg, () => searchStepDays(positionKm), span, -farthestDeg - 110)) {
    if (
      [stay.fromDay, stay.peakDay, stay.toDay].every(
        (day) => length(earthFixedKmAt(trajectory, day)) < LONG_DWELL_FROM_KM,
      )
    ) {
      // On an ellipse, a place can be in reach for a while but not at its nearest approach.
      const peakDay = peakOf(nearness, stay.fromDay - 1e-4, stay.toDay + 1e-4);
      if (peakDay > stay.fromDay && peakDay < stay.toDay) yield* opportunityAt(peakDay);
      continue;
    }
    const lightDeg = (day: number): number => sunDeg(day) - camera.leastSunElevationDeg + 1e-9;
    for (const lit of findWindows(lightDeg, () => 1 / 12, [stay.fromDay, stay.toDay])) {
      for (let fromDay = lit.fromDay; fromDay < lit.toDay; fromDay++) {
        const toDay = Math.min(lit.toDay, fromDay + 1);
        const noonDay =
          fromDay + wrap(0.5 - utcMsAt(trajectory, fromDay) / MS_PER_DAY - place.longitudeDeg / 360, 1);
        const bestDay = [fromDay, toDay, Math.min(noonDay, toDay)].reduce((best, day) =>
          sunDeg(day) > sunDeg(best) ? day : best,
        );
        yield* opportunityAt(
          peakOf(sunDeg, Math.max(fromDay, bestDay - 0.02), Math.min(toDay, bestDay + 0.02)),
          fromDay,
          toDay,
        );
      }
    }
  }
}
