import type { Design } from '../../../design/design';
import { DAYS_PER_YEAR } from '../../astro/constants';
import type { OrbitGeometry } from '../../astro/kepler';
import { launchAngles } from '../launch';
import type { StepLimits } from '../propagator/Flight';
import type { Burn, Strain } from '../propagator/Keeper';
import { propagate } from '../propagator/propagate';
import type { Timeline } from '../timeline';

export interface FullForecast {
  readonly orbit: OrbitGeometry;
  readonly timeline: Timeline;
  readonly burns: readonly Burn[];
  readonly strain: Strain;
}

export const isKept = ({ stationKeeping }: Design): boolean =>
  stationKeeping.altitude || stationKeeping.inclination;

export const withoutKeeping = (design: Design): Design => ({
  ...design,
  stationKeeping: { ...design.stationKeeping, altitude: false, inclination: false },
});

export function fullForecast(
  design: Design,
  orbit: OrbitGeometry,
  step?: StepLimits,
  sampleDays?: number,
): FullForecast {
  const plan = {
    lifeDays: design.lifetimeYears * DAYS_PER_YEAR,
    keeping: design.stationKeeping,
    step,
    sampleDays,
  };
  return {
    orbit,
    ...propagate({ ...orbit, ...launchAngles(design, orbit) }, design.spacecraft, design, plan),
  };
}
