import { orNull } from '../../../base/InputError';
import type { Job } from '../../../base/job';
import { clamp, cosDeg, RAD_PER_DEG } from '../../../base/math';
import { minimise } from '../../../base/minimise';
import { allowedRange, type Design } from '../../../design/design';
import { MEAN_SUN_RATE_DEG_PER_DAY } from '../../astro/constants';
import { fullOrbit } from '../../models/full/fullOrbit';
import { nodeTimeDriftMinAt, rangeOf, maxNodeTimeDriftMin, type Trajectory } from '../../models/trajectory';
import { Mission } from '../Mission';

const SEARCH_DEG = 2;

export const withBias = (design: Design, inclinationBiasDeg: number): Design => ({
  ...design,
  orbit: { ...design.orbit, inclinationBiasDeg },
});

/** Whether the node time drifts about equally early and late, as it does with the optimal inclination bias. */
export function isBiasBalanced(trajectory: Trajectory): boolean {
  const [earliestMin, latestMin] = rangeOf(trajectory, nodeTimeDriftMinAt);
  return Math.abs(earliestMin + latestMin) < 1 + 0.05 * (latestMin - earliestMin);
}

/**
 * Finds the inclination bias that minimises the largest node time drift, with the design's station-keeping. The
 * design's own bias is returned if none is better.
 */
export function* bestBiasDeg(design: Design): Job<number> {
  const orbit = fullOrbit(withBias(design, 0));
  // The nodal rate is proportional to cos i, which gives the sun-synchronous inclination to centre the search on.
  const synchronousCos =
    (cosDeg(orbit.inclinationDeg) * MEAN_SUN_RATE_DEG_PER_DAY) / orbit.nodalRateDegPerDay;
  const { min, max } = allowedRange('orbit.inclinationBiasDeg');
  const centreDeg = clamp(
    Math.acos(clamp(synchronousCos, -1, 1)) / RAD_PER_DEG - orbit.inclinationDeg,
    min + SEARCH_DEG,
    max - SEARCH_DEG,
  );
  const worstAt = (biasDeg: number): number => {
    const trial = withBias(design, biasDeg);
    return orNull(() => maxNodeTimeDriftMin(new Mission(trial).fullForecast.trajectory)) ?? Infinity;
  };
  const bestDeg = Number(
    (yield* minimise(worstAt, centreDeg - SEARCH_DEG, centreDeg + SEARCH_DEG, 24)).toFixed(4),
  );
  const ownDeg = design.orbit.inclinationBiasDeg;
  return worstAt(bestDeg) < worstAt(ownDeg) ? bestDeg : ownDeg;
}
