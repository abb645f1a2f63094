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

/** An imaging opportunity. It is an instant from a low orbit, and lasts up to a day from a high one. */
export interface Opportunity extends TimeWindow {
  /** The off-nadir angle, positive to the right of the direction of flight. */
  readonly rollDeg: number;
  readonly sunElevationDeg: number;
}

/**
 * From this radius up, a satellite dwells over a site, so an opportunity lasts while the site is in the field of
 * regard. Below it, an opportunity is the instant of closest approach.
 */
export const LONG_DWELL_FROM_KM = EARTH_RADIUS_KM + 8000;

/** The half-angle of the field of regard. */
export const fieldOfRegardDeg = (camera: Camera): number => camera.greatestRollDeg + halfFieldDeg(camera);

/** Yields, in order, each time that a site is within the field of regard and the Sun is high enough. */
export function* findOpportunities(
  trajectory: Trajectory,
  camera: Camera,
  site: GeodeticPoint,
  span: DayRange,
): Generator<Opportunity> {
  const [siteKm, zenith] = [surfacePointKm(site), zenithOf(site)];
  const halfAngleDeg = fieldOfRegardDeg(camera);
  const sunDeg = (day: number): number => {
    const utcMs = utcMsAt(trajectory, day);
    return asinDeg(dot(zenith, toEarthFixed(sunPosition(utcMs).direction, utcMs)));
  };
  let positionKm = siteKm;
  const offNadirDeg = (day: number): number => {
    positionKm = earthFixedKmAt(trajectory, day);
    return angleBetweenDeg(positionKm, subtract(positionKm, siteKm));
  };
  const marginDeg = (day: number): number => {
    const spareDeg = halfAngleDeg - offNadirDeg(day);
    const siteElevationDeg = elevationDeg(siteKm, zenith, positionKm);
    // Beyond the horizon the off-nadir angle shrinks again, so the elevation must keep the margin negative.
    return siteElevationDeg > 0
      ? Math.min(spareDeg, siteElevationDeg)
      : Math.min(0, halfAngleDeg - asinDeg(EARTH_RADIUS_KM / length(positionKm))) + siteElevationDeg;
  };
  const nearness = (day: number): number => dot(unit(earthFixedKmAt(trajectory, day)), siteKm);
  function* opportunityAt(peakDay: number, fromDay = peakDay, toDay = peakDay): Generator<Opportunity> {
    const sunElevationDeg = sunDeg(peakDay);
    if (sunElevationDeg < camera.leastSunElevationDeg) return;
    // The orbit normal points left. The edge of the swath can reach a site beyond the maximum off-nadir angle.
    const sizeDeg = Math.min(offNadirDeg(peakDay), camera.greatestRollDeg);
    const { normal } = planeAxes(elementsAt(trajectory, peakDay));
    const left = toEarthFixed(normal, utcMsAt(trajectory, peakDay));
    const rollDeg = Math.sign(dot(subtract(positionKm, siteKm), left)) * sizeDeg;
    yield { fromDay, peakDay, toDay, rollDeg, sunElevationDeg };
  }

  if (isPredictable(trajectory)) {
    const reachRadAt = (radiusKm: number): number =>
      groundAngleDeg(halfAngleDeg, radiusKm - length(siteKm)) * RAD_PER_DEG;
    const days: number[] = [];
    approachesTo(trajectory, site, reachRadAt, span, ({ day }) => days.push(day));
    for (const day of days) {
      const stepDays = 10 / SECONDS_PER_DAY;
      if (day < span[0] + stepDays || day > span[1] - stepDays) continue;
      const [before, middle, after] = [nearness(day - stepDays), nearness(day), nearness(day + stepDays)];
      const peakDay = day + (stepDays * (after - before)) / (2 * (2 * middle - before - after));
      if (marginDeg(peakDay) > 0) yield* opportunityAt(peakDay);
    }
    return;
  }
  const isLow = (day: number): boolean => length(earthFixedKmAt(trajectory, day)) < LONG_DWELL_FROM_KM;
  for (const window of findWindows(marginDeg, () => searchStepDays(positionKm), span, -halfAngleDeg - 110)) {
    if ([window.fromDay, window.peakDay, window.toDay].every(isLow)) {
      // On an elliptical orbit, a site can be in the field of regard for a while but not at its closest approach.
      const peakDay = peakOf(nearness, window.fromDay - 1e-4, window.toDay + 1e-4);
      if (peakDay > window.fromDay && peakDay < window.toDay) yield* opportunityAt(peakDay);
      continue;
    }
    const lightDeg = (day: number): number => sunDeg(day) - camera.leastSunElevationDeg + 1e-9;
    for (const lit of findWindows(lightDeg, () => 1 / 12, [window.fromDay, window.toDay])) {
      for (let fromDay = lit.fromDay; fromDay < lit.toDay; fromDay++) {
        const toDay = Math.min(lit.toDay, fromDay + 1);
        const noonDay =
          fromDay + wrap(0.5 - utcMsAt(trajectory, fromDay) / MS_PER_DAY - site.longitudeDeg / 360, 1);
        const bestDay = [fromDay, toDay, Math.min(noonDay, toDay)].reduce((best, day) =>
          sunDeg(day) > sunDeg(best) ? day : best,
        );
        const peakDay = peakOf(sunDeg, Math.max(fromDay, bestDay - 0.02), Math.min(toDay, bestDay + 0.02));
        yield* opportunityAt(peakDay, fromDay, toDay);
      }
    }
  }
}
