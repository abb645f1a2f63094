import { clamp } from '../../../base/math';
import type { Spacecraft } from '../../../design/design';
import { DAYS_PER_YEAR, REENTRY_PERIGEE_KM } from '../../astro/constants';
import { Propagator, type DatedElements, type StepLimits } from '../../models/propagator/Propagator';
import type { DispersedEnvironment } from '../../models/propagator/solarActivity';
import { eccentricityOf, perigeeKmOf, type MeanState } from '../../models/propagator/state';
import { elementsAt, utcMsAt, type Trajectory } from '../../models/trajectory';

export const DECAY_HORIZON_YEARS = 100;
/** Above this the Sun and Moon, more than the air, decide when an orbit falls. */
export const LUNISOLAR_FROM_KM = 10_000;
/** Only the date of the fall is wanted, so the steps are longer than a forecast's. */
export const DECAY_STEP: StepLimits = { days: 8, decayKm: 2 };

/** What a fall depends on. A design is one. */
export type DecayInputs = DispersedEnvironment & { readonly spacecraft: Spacecraft };

/** From a high apogee, a perigee of 120 km is no end: the Sun and Moon can lift it out again. There, only 60 km is sure. */
export const reentryPerigeeKm = (state: MeanState): number =>
  REENTRY_PERIGEE_KM - 60 * clamp((2 * state.axisKm * eccentricityOf(state) - 2000) / 3000, 0, 1);

/** Infinity beyond the horizon. */
export function decayDaysFrom(
  inputs: DecayInputs,
  start: DatedElements,
  horizonDays: number,
  step = DECAY_STEP,
): number {
  const flight = new Propagator(start, inputs.spacecraft, inputs, step);
  if (perigeeKmOf(flight.state) < reentryPerigeeKm(flight.state) + 1e-3) return 0;
  flight.reentryPerigeeKm = reentryPerigeeKm;
  flight.advanceTo(horizonDays);
  return flight.hasReentered ? flight.day : Infinity;
}

export const finalOrbit = (trajectory: Trajectory): DatedElements => ({
  ...elementsAt(trajectory, trajectory.endDay),
  epochMs: utcMsAt(trajectory, trajectory.endDay),
});

/** From the end of life to re-entry with no burn. `null` is beyond the horizon. */
export function naturalDecayDays(
  inputs: DecayInputs,
  trajectory: Trajectory,
  horizonYears = DECAY_HORIZON_YEARS,
  step?: StepLimits,
): number | null {
  if (trajectory.reentryDay !== null) return 0;
  const days = decayDaysFrom(inputs, finalOrbit(trajectory), horizonYears * DAYS_PER_YEAR, step);
  return days < Infinity ? days : null;
}
