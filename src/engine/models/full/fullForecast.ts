import { clamp } from '../../../base/math';
import type { Design } from '../../../design/design';
import { DAYS_PER_YEAR } from '../../astro/constants';
import type { OrbitGeometry } from '../../astro/kepler';
import { initialElements } from '../initialElements';
import { propagate, type Propagation } from '../propagator/propagate';
import type { PropagationConditions } from '../propagator/solarActivity';

export interface FullForecast extends Propagation {
  readonly orbit: OrbitGeometry;
}

export type InjectionErrors = Record<'altitudeKm' | 'inclinationDeg' | 'raanDeg', number>;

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
  {
    conditions,
    massKg,
    errors,
  }: { conditions: PropagationConditions; massKg: number; errors?: InjectionErrors },
): FullForecast {
  const target = initialElements(design, orbit);
  const start = {
    ...target,
    massKg,
    semiMajorAxisKm: target.semiMajorAxisKm + (errors?.altitudeKm ?? 0),
    inclinationDeg: clamp(target.inclinationDeg + (errors?.inclinationDeg ?? 0), 0, 180),
    raanDeg: target.raanDeg + (errors?.raanDeg ?? 0),
  };
  const plan = {
    lifeDays: design.lifetimeYears * DAYS_PER_YEAR,
    stationKeeping: design.stationKeeping,
    repeat: design.orbit.repeat,
    targetRaanDeg: target.raanDeg,
  };
  return { orbit, ...propagate(start, conditions, plan) };
}
