import {
  DAYS_PER_YEAR,
  EARTH_MU_KM3_PER_S2,
  EARTH_RADIUS_KM,
  MEAN_SUN_RATE_DEG_PER_DAY,
} from '../../astro/constants';
import type { Design } from '../../../design/design';
import type { OrbitGeometry } from '../../astro/kepler';
import { launchAngles } from '../launch';
import { atan2Deg, RAD_PER_DEG, wrapSigned } from '../../../base/math';
import { emptyColumns, trimColumns, writeSample, type EarthModel, type Timeline } from '../timeline';
import { Flight, FORECAST_STEP } from '../propagator/Flight';
import { Keeper, type Burn } from '../propagator/Keeper';
import { eccentricityOf, stateOf } from '../propagator/state';

const FULL_EARTH: EarthModel = { radiusKm: EARTH_RADIUS_KM, muKm3PerS2: EARTH_MU_KM3_PER_S2, isOblate: true };

export interface FullForecast {
  readonly orbit: OrbitGeometry;
  readonly timeline: Timeline;
  readonly burns: readonly Burn[];
}

export const isKept = ({ stationKeeping }: Design): boolean =>
  stationKeeping.altitude || stationKeeping.inclination;

export const withoutKeeping = (design: Design): Design => ({
  ...design,
  stationKeeping: { ...design.stationKeeping, altitude: false, inclination: false },
});

/** Flies an orbit to the end of life or re-entry, with the design's forces and station keeping. */
export function fullForecast(design: Design, orbit: OrbitGeometry, step = FORECAST_STEP): FullForecast {
  const { epochMs, ...angles } = launchAngles(design);
  const lifeDays = design.lifetimeYears * DAYS_PER_YEAR;
  const launch = stateOf({ ...orbit, ...angles });
  const flight = new Flight(design, epochMs, { ...launch }, step);
  const keeper = new Keeper(flight, launch, design.stationKeeping, lifeDays);
  const columns = emptyColumns(Math.ceil(lifeDays) + 1);

  let perigeeDeg = angles.argumentOfPerigeeDeg;
  let count = 0;
  const record = (): void => {
    const { state } = flight;
    const eccentricity = count ? eccentricityOf(state) : orbit.eccentricity;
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
    flight.flyTo(Math.min(count, lifeDays));
    keeper.tend();
    record();
  }

  // A fall that takes no time at all still needs a last sample after the one before it.
  const endDay = flight.hasReentered ? Math.min(lifeDays, Math.max(flight.day, count - 2 + 1e-4)) : lifeDays;
  const timeline = {
    epochMs,
    earth: FULL_EARTH,
    endDay,
    reentryDay: flight.hasReentered ? endDay : null,
    launchDriftDegPerDay: orbit.nodalRateDegPerDay - MEAN_SUN_RATE_DEG_PER_DAY,
    columns: trimColumns(columns, count),
  };
  return { orbit, timeline, burns: keeper.burns };
}
