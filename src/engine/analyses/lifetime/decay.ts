import { clamp } from '../../../base/math';
import { REENTRY_PERIGEE_KM } from '../../astro/constants';
import type { DatedElements } from '../../astro/kepler';
import { Propagator, type StepLimits } from '../../models/propagator/Propagator';
import type { PropagationConditions } from '../../models/propagator/solarActivity';
import { eccentricityOf, perigeeKmOf, type MeanState } from '../../models/propagator/state';
import { elementsAt, massKgAt, utcMsAt, type Trajectory } from '../../models/trajectory';

export const DECAY_HORIZON_YEARS = 100;
/** Above this altitude, lunisolar perturbations rather than drag decide when an orbit re-enters. */
export const LUNISOLAR_FROM_KM = 10_000;
/** Only the re-entry date is needed, so the steps are longer than those of a forecast. */
export const DECAY_STEP: StepLimits = { days: 8, decayKm: 2 };

/** A Monte Carlo run takes longer steps still, which a near-circular orbit tolerates best. */
const coarseStep = ({ eccentricity }: DatedElements): StepLimits =>
  eccentricity < 0.05 ? { days: eccentricity < 0.005 ? 24 : 16, decayKm: 5 } : { days: 8, decayKm: 3 };

/**
 * The perigee altitude at which re-entry is certain. With a high apogee, lunisolar perturbations can raise a
 * perigee of 120 km again, so the threshold is lowered to as little as 60 km.
 */
export const reentryPerigeeKm = (state: MeanState): number =>
  REENTRY_PERIGEE_KM - 60 * clamp((2 * state.axisKm * eccentricityOf(state) - 2000) / 3000, 0, 1);

/** Returns the days from an orbit after the mission until re-entry, or Infinity if that is more than `horizonDays`. */
export function decayDaysFrom(
  conditions: PropagationConditions,
  start: DatedElements,
  horizonDays: number,
  step = conditions.isCoarse ? coarseStep(start) : DECAY_STEP,
  onStep?: (propagator: Propagator) => void,
): number {
  const propagator = new Propagator(start, { ...conditions, isAfterMission: true }, step);
  if (perigeeKmOf(propagator.state) < reentryPerigeeKm(propagator.state) + 1e-3) return 0;
  propagator.reentryPerigeeKm = reentryPerigeeKm;
  while (propagator.day < horizonDays && !propagator.hasReentered) {
    propagator.step(horizonDays);
    onStep?.(propagator);
  }
  return propagator.hasReentered ? propagator.day : Infinity;
}

export const finalOrbit = (trajectory: Trajectory): DatedElements => ({
  ...elementsAt(trajectory, trajectory.endDay),
  epochMs: utcMsAt(trajectory, trajectory.endDay),
  massKg: massKgAt(trajectory, trajectory.endDay),
});
