import { clamp } from '../../../base/math';
import type { Spacecraft } from '../../../design/design';
import { DAYS_PER_YEAR, REENTRY_PERIGEE_KM } from '../../astro/constants';
import type { DatedElements } from '../../astro/kepler';
import { Propagator, type StepLimits } from '../../models/propagator/Propagator';
import type { DispersedEnvironment } from '../../models/propagator/solarActivity';
import { eccentricityOf, perigeeKmOf, type MeanState } from '../../models/propagator/state';
import { elementsAt, utcMsAt, type Trajectory } from '../../models/trajectory';

export const DECAY_HORIZON_YEARS = 100;
/** Above this altitude, lunisolar perturbations rather than drag decide when an orbit re-enters. */
export const LUNISOLAR_FROM_KM = 10_000;
/** Only the re-entry date is needed, so the steps are longer than those of a forecast. */
export const DECAY_STEP: StepLimits = { days: 8, decayKm: 2 };

/** The inputs that a decay depends on. A Design satisfies this type. */
export type DecayInputs = DispersedEnvironment & { readonly spacecraft: Spacecraft };

/**
 * The perigee altitude at which re-entry is certain. With a high apogee, lunisolar perturbations can raise a
 * perigee of 120 km again, so the threshold is lowered to as little as 60 km.
 */
export const reentryPerigeeKm = (state: MeanState): number =>
  REENTRY_PERIGEE_KM - 60 * clamp((2 * state.axisKm * eccentricityOf(state) - 2000) / 3000, 0, 1);

/** Returns the days until re-entry, or Infinity if that is more than `horizonDays`. */
export function decayDaysFrom(
  inputs: DecayInputs,
  start: DatedElements,
  horizonDays: number,
  step = DECAY_STEP,
): number {
  const propagator = new Propagator(start, inputs.spacecraft, inputs, step);
  if (perigeeKmOf(propagator.state) < reentryPerigeeKm(propagator.state) + 1e-3) return 0;
  propagator.reentryPerigeeKm = reentryPerigeeKm;
  propagator.advanceTo(horizonDays);
  return propagator.hasReentered ? propagator.day : Infinity;
}

export const finalOrbit = (trajectory: Trajectory): DatedElements => ({
  ...elementsAt(trajectory, trajectory.endDay),
  epochMs: utcMsAt(trajectory, trajectory.endDay),
});

/** Returns the days from the end of life to natural re-entry, or `null` if that is more than `horizonYears`. */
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
