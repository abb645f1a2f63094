import { MEAN_SUN_RATE_DEG_PER_DAY } from '../../astro/constants';
import type { Design } from '../../../design/design';
import type { Job } from '../../../base/job';
import { clamp, cosDeg, RAD_PER_DEG } from '../../../base/math';
import { nodeTimeShiftMinAt, rangeOf, worstShiftMin, type Timeline } from '../../models/timeline';
import { fullForecast, withoutKeeping } from '../../models/full/fullForecast';
import { fullOrbit } from '../../models/full/fullOrbit';
import { minimise } from '../../../base/minimise';

const SEARCH_DEG = 2;

export const withBias = (design: Design, inclinationBiasDeg: number): Design => ({
  ...design,
  orbit: { ...design.orbit, inclinationBiasDeg },
});

/** At the best bias the node strays as far early as late. Any other could be bettered. */
export function isBiasBalanced(free: Timeline): boolean {
  const [earliestMin, latestMin] = rangeOf(free, nodeTimeShiftMinAt);
  return Math.abs(earliestMin + latestMin) < 1 + 0.05 * (latestMin - earliestMin);
}

/** The launch inclination bias with the smallest worst node-time shift over the life, with no burns. */
export function* bestBiasDeg(design: Design): Job<number> {
  const free = withoutKeeping(withBias(design, 0));
  const orbit = fullOrbit(free);
  // The node rate goes as cos i, which says where the sun-synchronous inclination lies.
  const synchronousCos =
    (cosDeg(orbit.inclinationDeg) * MEAN_SUN_RATE_DEG_PER_DAY) / orbit.nodalRateDegPerDay;
  const centreDeg = Math.acos(clamp(synchronousCos, -1, 1)) / RAD_PER_DEG;
  const worstAt = (inclinationDeg: number): number =>
    worstShiftMin(fullForecast(free, { ...orbit, inclinationDeg }).timeline);
  const bestDeg = yield* minimise(worstAt, centreDeg - SEARCH_DEG, Math.min(180, centreDeg + SEARCH_DEG), 24);
  return Math.trunc(1e4 * (bestDeg - orbit.inclinationDeg)) / 1e4;
}
