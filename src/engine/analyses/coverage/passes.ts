import { finish, type Job } from '../../../base/job';
import { asinDeg, bisect, cosDeg, RAD_PER_DEG } from '../../../base/math';
import { minimise } from '../../../base/minimise';
import {
  EARTH_RADIUS_KM,
  EARTH_SPIN_RAD_PER_S,
  MINUTES_PER_DAY,
  SECONDS_PER_DAY,
} from '../../astro/constants';
import { elevationDeg, surfacePointKm, zenithOf, type Place } from '../../astro/ground';
import { periodMin } from '../../astro/kepler';
import { angleBetweenDeg } from '../../astro/vector';
import { earthFixedKmAt } from '../../models/position';
import { elementsAt, type Timeline } from '../../models/timeline';

export interface Pass {
  readonly riseDay: number;
  readonly peakDay: number;
  readonly setDay: number;
  readonly peakElevationDeg: number;
}

const STEPS_PER_REVOLUTION = 300;

/** How near, as an angle at the Earth's centre, the satellite must be to clear a mask, and how fast it can close in. */
function boundsOn(
  timeline: Timeline,
  day: number,
  maskDeg: number,
): { nearDeg: number; degPerDay: number; stepDays: number } {
  const { semiMajorAxisKm, eccentricity: e } = elementsAt(timeline, day);
  const periodDays = periodMin(semiMajorAxisKm, timeline.earth.muKm3PerS2) / MINUTES_PER_DAY;
  const atPerigeeDegPerDay = ((360 / periodDays) * Math.sqrt(1 - e * e)) / (1 - e) ** 2;
  const degPerDay = atPerigeeDegPerDay + (EARTH_SPIN_RAD_PER_S * SECONDS_PER_DAY) / RAD_PER_DEG;
  // One degree covers the flattening of the Earth.
  const nearDeg = 91 - maskDeg - asinDeg((EARTH_RADIUS_KM * cosDeg(maskDeg)) / (semiMajorAxisKm * (1 + e)));
  return { nearDeg, degPerDay, stepDays: 360 / STEPS_PER_REVOLUTION / degPerDay };
}

/** Every time that the satellite is above a mask. A pass under way at either end of the span is cut there. */
export function* findPasses(
  timeline: Timeline,
  place: Place,
  maskDeg: number,
  [fromDay, toDay]: readonly [number, number],
): Job<Pass[]> {
  const [siteKm, zenith] = [surfacePointKm(place), zenithOf(place)];
  const heightDeg = (day: number): number => elevationDeg(siteKm, zenith, earthFixedKmAt(timeline, day));
  const isUp = (day: number): boolean => heightDeg(day) > maskDeg;
  const passes: Pass[] = [];
  let open: { riseDay: number; bestDay: number; bestDeg: number } | null = null;
  let bounds = { ...boundsOn(timeline, fromDay, maskDeg), untilDay: fromDay + 1 };

  for (let [day, lastDay] = [fromDay, fromDay]; lastDay < toDay;) {
    if (day >= bounds.untilDay) {
      bounds = { ...boundsOn(timeline, day, maskDeg), untilDay: day + 1 };
      yield (day - fromDay) / (toDay - fromDay);
    }
    const positionKm = earthFixedKmAt(timeline, day);
    const nowDeg = elevationDeg(siteKm, zenith, positionKm);
    if (nowDeg > maskDeg) {
      open ??= { riseDay: bisect(day, lastDay, isUp, 10), bestDay: day, bestDeg: nowDeg };
      if (nowDeg > open.bestDeg) Object.assign(open, { bestDay: day, bestDeg: nowDeg });
    }
    if (open && (nowDeg <= maskDeg || day === toDay)) {
      const { riseDay, bestDay } = open;
      const setDay = nowDeg > maskDeg ? day : bisect(lastDay, day, isUp, 10);
      const peakDay = finish(
        minimise(
          (trial) => -heightDeg(trial),
          Math.max(riseDay, bestDay - bounds.stepDays),
          Math.min(setDay, bestDay + bounds.stepDays),
          14,
        ),
      );
      passes.push({ riseDay, peakDay, setDay, peakElevationDeg: heightDeg(peakDay) });
      open = null;
    }
    // While it is far off, the time that it needs to come near can be skipped.
    const spareDeg = angleBetweenDeg(positionKm, siteKm) - bounds.nearDeg;
    [lastDay, day] = [day, Math.min(toDay, day + Math.max(bounds.stepDays, spareDeg / bounds.degPerDay))];
  }
  return passes;
}
