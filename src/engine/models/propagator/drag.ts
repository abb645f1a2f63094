import { TWO_PI } from '../../../base/math';
import {
  EARTH_FLATTENING,
  EARTH_MU_KM3_PER_S2,
  EARTH_RADIUS_KM,
  EARTH_SPIN_RAD_PER_S,
  SECONDS_PER_DAY,
} from '../../astro/constants';
import { ATMOSPHERE_TOP_KM, type Atmosphere } from './Atmosphere';
import { eccentricityOf, type PlaneTrig, type MeanState } from './state';
import { shortPeriodRadiusKm } from './zonal';

export interface DragRates {
  readonly axisKmPerDay: number;
  readonly exPerDay: number;
  readonly eyPerDay: number;
  readonly inclinationRadPerDay: number;
}

export const NO_DRAG: DragRates = { axisKmPerDay: 0, exPerDay: 0, eyPerDay: 0, inclinationRadPerDay: 0 };

/** On a long ellipse all the drag is in a short arc round the perigee, which needs several points. */
const pointCount = (e: number, axisKm: number): number =>
  Math.max(8, Math.ceil(Math.min(32, 1.6 * Math.sqrt(axisKm * e))), Math.ceil(Math.sqrt(axisKm * e)));

/** Drag averaged over one orbit in an atmosphere that turns with the Earth. B is Cd A / m.
 * `nodeTimeRad` is the LTAN as an angle from midnight: mean local time, as NRLMSISE-00 defines it. */
export function dragRates(
  state: MeanState,
  { sinI, cosI }: PlaneTrig,
  nodeTimeRad: number,
  air: Atmosphere,
  ballisticM2PerKg: number,
): DragRates {
  const { axisKm, ex, ey } = state;
  const e = eccentricityOf(state);
  if (axisKm * (1 - e) - EARTH_RADIUS_KM > ATMOSPHERE_TOP_KM + 20) return NO_DRAG;
  const cosPerigee = e > 0 ? ex / e : 1;
  const sinPerigee = e > 0 ? ey / e : 0;
  const eta = Math.sqrt(1 - e * e);
  const semiLatusKm = axisKm * eta * eta;
  const cosNodeTime = Math.cos(nodeTimeRad);
  const sinNodeTime = Math.sin(nodeTimeRad);

  // Even steps of eccentric anomaly, weighted by r/a, give the mean over time without Kepler's equation.
  const count = pointCount(e, axisKm);
  const cosStep = Math.cos(TWO_PI / count);
  const sinStep = Math.sin(TWO_PI / count);
  let cosE = 1;
  let sinE = 0;
  let axisSum = 0;
  let exSum = 0;
  let eySum = 0;
  let tiltSum = 0;
  for (let point = 0; point < count; point++) {
    const cosNext = cosE * cosStep - sinE * sinStep;
    sinE = sinE * cosStep + cosE * sinStep;
    cosE = cosNext;
    const weight = 1 - e * cosE;
    if (axisKm * weight - EARTH_RADIUS_KM > ATMOSPHERE_TOP_KM + 20) continue;
    const cosTheta = ((cosE - e) * cosPerigee - eta * sinE * sinPerigee) / weight;
    const sinTheta = ((cosE - e) * sinPerigee + eta * sinE * cosPerigee) / weight;
    const north = sinI * sinTheta;
    // The mean ellipse is up to 10 km off the flown one, and the ground is 21 km lower at the poles.
    const radiusKm =
      axisKm * weight + shortPeriodRadiusKm(semiLatusKm, cosI, cosTheta, ex * cosTheta + ey * sinTheta, eta);
    const heightKm = radiusKm - EARTH_RADIUS_KM * (1 - EARTH_FLATTENING * north * north);
    const east = cosI * sinTheta;
    const density = air.densityKgPerM3(
      heightKm,
      cosTheta * cosNodeTime - east * sinNodeTime,
      cosTheta * sinNodeTime + east * cosNodeTime,
      north,
    );
    const speedKmPerS = Math.sqrt((EARTH_MU_KM3_PER_S2 / axisKm) * (2 / weight - 1));
    const wind = 1 - (radiusKm * EARTH_SPIN_RAD_PER_S * cosI) / speedKmPerS;
    const flow = weight * density * wind * speedKmPerS;
    axisSum += flow * wind * speedKmPerS * speedKmPerS;
    exSum += flow * wind * (ex + cosTheta);
    eySum += flow * wind * (ey + sinTheta);
    tiltSum += flow * radiusKm * radiusKm * cosTheta * cosTheta;
  }
  // B ρ is per metre, and lengths are in km.
  const factor = (-1000 * ballisticM2PerKg * SECONDS_PER_DAY) / count;
  return {
    axisKmPerDay: (factor * axisSum * axisKm * axisKm) / EARTH_MU_KM3_PER_S2,
    exPerDay: factor * exSum,
    eyPerDay: factor * eySum,
    inclinationRadPerDay:
      (factor * tiltSum * EARTH_SPIN_RAD_PER_S * sinI) / (2 * Math.sqrt(EARTH_MU_KM3_PER_S2 * semiLatusKm)),
  };
}
