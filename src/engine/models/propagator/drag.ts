import { TWO_PI } from '../../../base/math';
import {
  EARTH_FLATTENING,
  EARTH_MU_KM3_PER_S2,
  EARTH_RADIUS_KM,
  EARTH_SPIN_RAD_PER_S,
  SECONDS_PER_DAY,
} from '../../astro/constants';
import { Phasor } from '../../astro/Phasor';
import { ATMOSPHERE_TOP_KM, type Atmosphere } from './Atmosphere';
import { eccentricityOf, type ElementRates, type MeanState, type PlaneTrig, type Writable } from './state';
import { shortPeriodRadiusKm } from './zonal';

export type DragRates = Readonly<Omit<ElementRates, 'sinIRaanRateRadPerDay' | 'alongTrackRadPerDay'>>;

export const noDrag = (): Writable<DragRates> => ({
  axisKmPerDay: 0,
  exPerDay: 0,
  eyPerDay: 0,
  inclinationRadPerDay: 0,
});

/**
 * The least number of points on a revolution. Five resolve the density up to its fourth harmonic, which leaves an
 * error far below that of a coarse time step. tests/engine/shortcuts.test.ts checks this.
 */
export const MIN_DRAG_POINTS = { exact: 8, coarse: 5 };

/**
 * On an eccentric orbit the drag acts in a short arc round the perigee, so more points are needed to resolve it.
 */
function pointCount(e: number, axisKm: number, minPoints: number): number {
  const root = Math.sqrt(axisKm * e);
  return Math.max(minPoints, Math.ceil(Math.max(Math.min(32, 1.6 * root), root)));
}

const angle = new Phasor();

/**
 * Gauss's equations for drag in a co-rotating atmosphere, averaged numerically over one revolution. For the theory
 * see King-Hele, "Satellite Orbits in an Atmosphere", 1987.
 * tests/engine/reference.test.ts checks it against Orekit.
 * `ballisticM2PerKg` is B = Cd A / m. `nodeTimeRad` is the mean LTAN as an angle from midnight.
 */
export function dragRates(
  state: MeanState,
  { sinI, cosI }: PlaneTrig,
  nodeTimeRad: number,
  atmosphere: Atmosphere,
  ballisticM2PerKg: number,
  minPoints: number,
  into = noDrag(),
): DragRates {
  const { axisKm, ex, ey } = state;
  const e = eccentricityOf(state);
  if (axisKm * (1 - e) - EARTH_RADIUS_KM > ATMOSPHERE_TOP_KM + 20) {
    into.axisKmPerDay = into.exPerDay = into.eyPerDay = into.inclinationRadPerDay = 0;
    return into;
  }
  const cosPerigee = e > 0 ? ex / e : 1;
  const sinPerigee = e > 0 ? ey / e : 0;
  const eta = Math.sqrt(1 - e * e);
  const semiLatusKm = axisKm * eta * eta;
  const { cos: cosNodeTime, sin: sinNodeTime } = angle.setRad(nodeTimeRad);

  // Equal steps of eccentric anomaly, weighted by r/a, give the time average without solving Kepler's equation.
  const count = pointCount(e, axisKm, minPoints);
  const { cos: cosStep, sin: sinStep } = angle.setRad(TWO_PI / count);
  let cosE = 1;
  let sinE = 0;
  let axisSum = 0;
  let exSum = 0;
  let eySum = 0;
  let inclinationSum = 0;
  for (let point = 0; point < count; point++) {
    const cosNext = cosE * cosStep - sinE * sinStep;
    sinE = sinE * cosStep + cosE * sinStep;
    cosE = cosNext;
    const weight = 1 - e * cosE;
    if (axisKm * weight - EARTH_RADIUS_KM > ATMOSPHERE_TOP_KM + 20) continue;
    const perWeight = 1 / weight;
    const cosTheta = ((cosE - e) * cosPerigee - eta * sinE * sinPerigee) * perWeight;
    const sinTheta = ((cosE - e) * sinPerigee + eta * sinE * cosPerigee) * perWeight;
    const north = sinI * sinTheta;
    // The true height differs from the mean orbit's by up to 10 km from J2, and 21 km from the Earth's flattening.
    const radiusKm =
      axisKm * weight + shortPeriodRadiusKm(semiLatusKm, cosI, cosTheta, ex * cosTheta + ey * sinTheta, eta);
    const heightKm = radiusKm - EARTH_RADIUS_KM * (1 - EARTH_FLATTENING * north * north);
    const east = cosI * sinTheta;
    const density = atmosphere.densityKgPerM3(
      heightKm,
      cosTheta * cosNodeTime - east * sinNodeTime,
      cosTheta * sinNodeTime + east * cosNodeTime,
      north,
    );
    const speedKmPerS = Math.sqrt((EARTH_MU_KM3_PER_S2 / axisKm) * (2 * perWeight - 1));
    const airSpeedKmPerS = speedKmPerS - radiusKm * EARTH_SPIN_RAD_PER_S * cosI;
    const massFlux = weight * airSpeedKmPerS * density;
    const braking = massFlux * (airSpeedKmPerS / speedKmPerS);
    axisSum += massFlux * airSpeedKmPerS * speedKmPerS;
    exSum += braking * (ex + cosTheta);
    eySum += braking * (ey + sinTheta);
    inclinationSum += massFlux * radiusKm * radiusKm * cosTheta * cosTheta;
  }
  // B ρ is per metre, and lengths are in km.
  const factor = (-1000 * ballisticM2PerKg * SECONDS_PER_DAY) / count;
  into.axisKmPerDay = (factor * axisSum * axisKm * axisKm) / EARTH_MU_KM3_PER_S2;
  into.exPerDay = factor * exSum;
  into.eyPerDay = factor * eySum;
  into.inclinationRadPerDay =
    (factor * inclinationSum * EARTH_SPIN_RAD_PER_S * sinI) /
    (2 * Math.sqrt(EARTH_MU_KM3_PER_S2 * semiLatusKm));
  return into;
}
