import { at, atan2Deg, RAD_PER_DEG, wrapSigned } from '../../../base/math';
import type { Spacecraft } from '../../../design/design';
import { EARTH_MU_KM3_PER_S2, EARTH_RADIUS_KM, MEAN_SUN_RATE_DEG_PER_DAY } from '../../astro/constants';
import type { DatedElements, OrbitGeometry } from '../../astro/kepler';
import { emptyColumns, trimColumns, writeSample, type EarthModel, type Trajectory } from '../trajectory';
import { Propagator, type StepLimits } from './Propagator';
import type { DispersedEnvironment } from './solarActivity';
import { eccentricityOf, stateOf } from './state';
import {
  StationKeepingController,
  type Burn,
  type StationKeepingPlan,
  type ThrustDemand,
} from './StationKeepingController';

const FULL_EARTH: EarthModel = { radiusKm: EARTH_RADIUS_KM, muKm3PerS2: EARTH_MU_KM3_PER_S2, isOblate: true };

interface Plan extends StationKeepingPlan {
  readonly step?: StepLimits;
  /** The intended RAAN, if an injection error makes the initial RAAN differ from it. */
  readonly targetRaanDeg?: number;
}

/**
 * Propagates an orbit to the end of life or to re-entry, with station-keeping, and samples it into a trajectory.
 */
export function propagate(
  orbit: DatedElements & OrbitGeometry,
  spacecraft: Spacecraft,
  environment: DispersedEnvironment,
  plan: Plan,
): { trajectory: Trajectory; burns: readonly Burn[]; thrustDemand: ThrustDemand } {
  const { lifeDays, step, sampleDays = 1, targetRaanDeg } = plan;
  const propagator = new Propagator(orbit, spacecraft, environment, step);
  const controller = new StationKeepingController(propagator, stateOf(orbit), spacecraft, plan);
  const columns = emptyColumns(Math.ceil(lifeDays / sampleDays) + 1);

  let perigeeDeg = orbit.argumentOfPerigeeDeg;
  let count = 0;
  const record = (): void => {
    const { state } = propagator;
    const eccentricity = count ? eccentricityOf(state) : orbit.eccentricity;
    // Near the equator the node can move 180° in a day, so the perigee is unwrapped against that motion.
    if (count)
      perigeeDeg -=
        Math.cos(state.inclinationRad) * (state.raanRad / RAD_PER_DEG - at(columns.raanDeg, count - 1));
    if (count && eccentricity > 0) perigeeDeg += wrapSigned(atan2Deg(state.ey, state.ex) - perigeeDeg);
    writeSample(columns, count++, {
      semiMajorAxisKm: state.axisKm,
      eccentricity,
      inclinationDeg: state.inclinationRad / RAD_PER_DEG,
      raanDeg: state.raanRad / RAD_PER_DEG,
      argumentOfPerigeeDeg: perigeeDeg,
      meanArgumentOfLatitudeDeg: state.latitudeArgumentRad / RAD_PER_DEG,
    });
  };
  record();
  while (propagator.day < lifeDays && !propagator.hasReentered) {
    propagator.advanceTo(Math.min(count * sampleDays, lifeDays));
    controller.update();
    record();
  }

  // Even an immediate re-entry needs a last sample that is later than the one before it.
  const endDay = propagator.hasReentered
    ? Math.min(lifeDays, Math.max(propagator.day, (count - 2) * sampleDays + 1e-4))
    : lifeDays;
  const trajectory = {
    epochMs: orbit.epochMs,
    earth: FULL_EARTH,
    sampleDays,
    targetRaanDeg: targetRaanDeg ?? at(columns.raanDeg, 0),
    endDay,
    reentryDay: propagator.hasReentered ? endDay : null,
    launchDriftDegPerDay: orbit.nodalRateDegPerDay - MEAN_SUN_RATE_DEG_PER_DAY,
    columns: trimColumns(columns, count),
  };
  return { trajectory, burns: controller.burns, thrustDemand: controller.thrustDemand };
}
