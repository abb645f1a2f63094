import { at, atan2Deg, RAD_PER_DEG, wrapSigned } from '../../../base/math';
import type { Spacecraft, StationKeeping } from '../../../design/design';
import { EARTH_MU_KM3_PER_S2, EARTH_RADIUS_KM, MEAN_SUN_RATE_DEG_PER_DAY } from '../../astro/constants';
import type { OrbitGeometry } from '../../astro/kepler';
import { emptyColumns, trimColumns, writeSample, type EarthModel, type Trajectory } from '../trajectory';
import { Propagator, type DatedElements, type StepLimits } from './Propagator';
import type { DispersedEnvironment } from './solarActivity';
import { eccentricityOf, stateOf } from './state';
import { StationKeepingController, type Burn, type ThrustDemand } from './StationKeepingController';

const FULL_EARTH: EarthModel = { radiusKm: EARTH_RADIUS_KM, muKm3PerS2: EARTH_MU_KM3_PER_S2, isOblate: true };

export interface Plan {
  readonly lifeDays: number;
  readonly keeping: StationKeeping;
  readonly step?: StepLimits;
  /** Between samples. One, unless speed matters more than detail. */
  readonly sampleDays?: number;
  /** The node that the launcher aimed for, if it missed. */
  readonly targetRaanDeg?: number;
}

/** Flies an orbit to the end of life or re-entry, and keeps samples of it. */
export function propagate(
  orbit: DatedElements & OrbitGeometry,
  spacecraft: Spacecraft,
  environment: DispersedEnvironment,
  { lifeDays, keeping, step, sampleDays = 1, targetRaanDeg }: Plan,
): { trajectory: Trajectory; burns: readonly Burn[]; thrustDemand: ThrustDemand } {
  const flight = new Propagator(orbit, spacecraft, environment, step);
  const keeper = new StationKeepingController(
    flight,
    stateOf(orbit),
    spacecraft,
    keeping,
    lifeDays,
    sampleDays,
  );
  const columns = emptyColumns(Math.ceil(lifeDays / sampleDays) + 1);

  let perigeeDeg = orbit.argumentOfPerigeeDeg;
  let count = 0;
  const record = (): void => {
    const { state } = flight;
    const eccentricity = count ? eccentricityOf(state) : orbit.eccentricity;
    // On the equator the node can swing half a turn in a day, and the perigee must be counted back by as much.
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
  while (flight.day < lifeDays && !flight.hasReentered) {
    flight.advanceTo(Math.min(count * sampleDays, lifeDays));
    keeper.tend();
    record();
  }

  // A fall that takes no time at all still needs a last sample after the one before it.
  const endDay = flight.hasReentered
    ? Math.min(lifeDays, Math.max(flight.day, (count - 2) * sampleDays + 1e-4))
    : lifeDays;
  const trajectory = {
    epochMs: orbit.epochMs,
    earth: FULL_EARTH,
    sampleDays,
    targetRaanDeg: targetRaanDeg ?? at(columns.raanDeg, 0),
    endDay,
    reentryDay: flight.hasReentered ? endDay : null,
    launchDriftDegPerDay: orbit.nodalRateDegPerDay - MEAN_SUN_RATE_DEG_PER_DAY,
    columns: trimColumns(columns, count),
  };
  return { trajectory, burns: keeper.burns, thrustDemand: keeper.thrustDemand };
}
