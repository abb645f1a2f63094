import { atan2Deg, clamp, RAD_PER_DEG, wrapSigned } from '../../../base/math';
import type { RepeatCycle, StationKeeping } from '../../../design/design';
import {
  EARTH_MU_KM3_PER_S2,
  EARTH_RADIUS_KM,
  MEAN_SUN_RATE_DEG_PER_DAY,
  MINUTES_PER_DAY,
} from '../../astro/constants';
import type { DatedElements, OrbitGeometry } from '../../astro/kepler';
import { Phasor } from '../../astro/Phasor';
import { blankSample, type EarthModel, type Trajectory } from '../trajectory';
import { TrajectoryRecorder } from '../TrajectoryRecorder';
import { FORECAST_STEP, Propagator, type StepLimits } from './Propagator';
import type { PropagationConditions } from './solarActivity';
import { eccentricityOf } from './state';
import { StationKeepingController, type Burn, type ThrustDemand } from './StationKeepingController';

const FULL_EARTH: EarthModel = { radiusKm: EARTH_RADIUS_KM, muKm3PerS2: EARTH_MU_KM3_PER_S2, isOblate: true };

const COARSE_STEP: StepLimits = { days: 8, decayKm: 3 };

/** A burn is spread over one orbit, up to this long, so that the position stays continuous. */
const MAX_BURN_DAYS = 0.5;

const inclination = new Phasor();

interface Plan {
  readonly lifeDays: number;
  readonly stationKeeping: StationKeeping;
  readonly repeat?: RepeatCycle;
  /** The RAAN that the launcher aimed for. */
  readonly targetRaanDeg: number;
}

export interface Propagation {
  readonly trajectory: Trajectory;
  readonly burns: readonly Burn[];
  readonly thrustDemand: ThrustDemand;
  /** The largest offset of a maintained repeat ground track at the equator, or 0 if there is none. */
  readonly groundTrackOffsetKm: number;
}

/** Propagates an orbit to the end of life or to re-entry, and records every step. */
export function propagate(
  orbit: DatedElements & OrbitGeometry,
  conditions: PropagationConditions,
  { lifeDays, stationKeeping, repeat, targetRaanDeg }: Plan,
): Propagation {
  const step = conditions.isCoarse ? COARSE_STEP : FORECAST_STEP;
  const sampleDays = clamp(Math.floor(lifeDays / 40), 1, step.days);
  const propagator = new Propagator(orbit, conditions, step);
  const controller = new StationKeepingController(propagator, conditions.spacecraft, stationKeeping, repeat);
  const recorder = new TrajectoryRecorder(lifeDays / sampleDays);
  const sample = blankSample();
  sample.argumentOfPerigeeDeg = orbit.argumentOfPerigeeDeg;
  sample.raanDeg = orbit.raanDeg;
  const record = (): void => {
    const { state, day, massKg } = propagator;
    const eccentricity = day > 0 ? eccentricityOf(state) : orbit.eccentricity;
    // On the equator the node can move by 180° in a day, and the argument of perigee must move back by as much.
    const raanDeg = state.raanRad / RAD_PER_DEG;
    let perigeeDeg =
      sample.argumentOfPerigeeDeg - inclination.setRad(state.inclinationRad).cos * (raanDeg - sample.raanDeg);
    if (day > 0 && eccentricity > 0) perigeeDeg += wrapSigned(atan2Deg(state.ey, state.ex) - perigeeDeg);
    sample.semiMajorAxisKm = state.axisKm;
    sample.eccentricity = eccentricity;
    sample.inclinationDeg = state.inclinationRad / RAD_PER_DEG;
    sample.raanDeg = raanDeg;
    sample.argumentOfPerigeeDeg = perigeeDeg;
    sample.meanArgumentOfLatitudeDeg = state.latitudeArgumentRad / RAD_PER_DEG;
    recorder.add(day, massKg, sample);
  };
  /** Returns the length of the last step. */
  const advanceTo = (day: number): number => {
    let fromDay = propagator.day;
    while (propagator.day < day && !propagator.hasReentered) {
      fromDay = propagator.day;
      propagator.step(day);
      record();
    }
    return propagator.day - fromDay;
  };
  const isRunning = (): boolean => propagator.day < lifeDays && !propagator.hasReentered;
  const burnDays = Math.min(MAX_BURN_DAYS, orbit.periodMin / MINUTES_PER_DAY);
  record();
  while (isRunning()) {
    advanceTo(Math.min(lifeDays, Math.floor(propagator.day) + controller.daysToNextCheck(sampleDays)));
    if (!isRunning() || !controller.check()) continue;
    const stepDays = advanceTo(Math.min(lifeDays, propagator.day + burnDays));
    if (!isRunning()) break;
    controller.burn(stepDays);
    record();
  }
  controller.settleLastCycle();
  // An orbit that is already at the re-entry altitude still needs a trajectory of some length.
  const endDay = Math.max(propagator.day, Math.min(lifeDays, 1e-4));
  const trajectory = recorder.finish({
    epochMs: orbit.epochMs,
    earth: FULL_EARTH,
    sampleDays,
    targetRaanDeg,
    endDay,
    reentryDay: propagator.hasReentered ? endDay : null,
    launchDriftDegPerDay: orbit.nodalRateDegPerDay - MEAN_SUN_RATE_DEG_PER_DAY,
  });
  const { burns, thrustDemand, groundTrack } = controller;
  return { trajectory, burns, thrustDemand, groundTrackOffsetKm: groundTrack?.maxOffsetKm ?? 0 };
}
