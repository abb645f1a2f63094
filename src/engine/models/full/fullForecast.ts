import type { Design } from '../../../design/design';
import { DAYS_PER_YEAR } from '../../astro/constants';
import type { OrbitGeometry } from '../../astro/kepler';
import { initialElements } from '../initialElements';
import type { StepLimits } from '../propagator/Propagator';
import type { Burn, ThrustDemand } from '../propagator/StationKeepingController';
import { propagate } from '../propagator/propagate';
import type { Trajectory } from '../trajectory';

export interface FullForecast {
  readonly orbit: OrbitGeometry;
  readonly trajectory: Trajectory;
  readonly burns: readonly Burn[];
  readonly thrustDemand: ThrustDemand;
}

export const hasStationKeeping = ({ stationKeeping }: Design): boolean =>
  stationKeeping.altitude || stationKeeping.inclination;

export const withoutStationKeeping = (design: Design): Design => ({
  ...design,
  stationKeeping: { ...design.stationKeeping, altitude: false, inclination: false },
});

/** Propagates an orbit over the design life with the full force model and the design's station-keeping. */
export function fullForecast(
  design: Design,
  orbit: OrbitGeometry,
  step?: StepLimits,
  sampleDays?: number,
): FullForecast {
  const lifeDays = design.lifetimeYears * DAYS_PER_YEAR;
  const plan = { lifeDays, keeping: design.stationKeeping, step, sampleDays };
  return { orbit, ...propagate(initialElements(design, orbit), design.spacecraft, design, plan) };
}
