import { TWO_PI } from '../../../base/math';
import { EARTH_MU_KM3_PER_S2, EARTH_RADIUS_KM, SECONDS_PER_DAY } from '../../astro/constants';
import { ASTRONOMICAL_UNIT_KM, type BodyPosition } from '../../astro/sun';
import { eccentricityOf, toOrbitAxes, type PlaneTrig, type ElementRates, type MeanState } from './state';

const POINTS = 16;
const STEP_RAD = TWO_PI / POINTS;
const [COS_STEP, SIN_STEP] = [Math.cos(STEP_RAD), Math.sin(STEP_RAD)];
/** The acceleration of a body of 1 m²/kg at 1 au. */
const ACCELERATION_KM_PER_S2 = 4.56e-9;

/**
 * Adds solar radiation pressure with a cylindrical shadow: Montenbruck and Gill, "Satellite Orbits", section 3.4.
 * The average over one revolution was derived for this project from Gauss's equations, and the sail case of
 * tests/engine/reference.test.ts checks it against Orekit. `areaM2PerKg` is Cr A / m.
 */
export function addRadiationPressure(
  rates: ElementRates,
  state: MeanState,
  plane: PlaneTrig,
  { direction, distanceKm }: BodyPosition,
  areaM2PerKg: number,
): void {
  const { axisKm, ex, ey } = state;
  const sun = toOrbitAxes(direction, plane);
  const e = eccentricityOf(state);
  const eta = Math.sqrt(1 - e * e);
  const cosPerigee = e > 0 ? ex / e : 1;
  const sinPerigee = e > 0 ? ey / e : 0;
  // The sums use perifocal axes (x toward the perigee, y 90° past it), in units of a and n.
  const sunX = sun.node * cosPerigee + sun.apex * sinPerigee;
  const sunY = sun.apex * cosPerigee - sun.node * sinPerigee;
  const earthSquared = (EARTH_RADIUS_KM * EARTH_RADIUS_KM) / (axisKm * axisKm);

  // The equal steps of eccentric anomaly start at orbit midnight, so that they stay fixed relative to the shadow.
  const cosBeta = Math.sqrt(sunX * sunX + sunY * sunY);
  let cosE = cosBeta > 0 ? (e * cosBeta - sunX) / (cosBeta - e * sunX) : 1;
  let sinE = cosBeta > 0 ? (-eta * sunY) / (cosBeta - e * sunX) : 0;
  // The sums start at their exact values for a fully lit orbit, and each shaded point takes its share away.
  let work = 0;
  let lit = POINTS;
  let litX = -1.5 * POINTS * e;
  let litY = 0;
  let torqueSumX = 0.5 * POINTS * eta * sunY;
  let torqueSumY = -0.5 * POINTS * eta * sunX;
  // No point that is further sunward than this can touch the shadow's edge.
  const perigeeTangent = Math.sqrt(Math.max(1e-9, (1 - e) * (1 - e) - earthSquared));
  const litBeyond = 0.5 * STEP_RAD * (cosBeta + (e * (1 + e)) / perigeeTangent) - perigeeTangent + 1e-9;
  for (let point = 0; point < POINTS; point++) {
    const r = 1 - e * cosE;
    const x = cosE - e;
    const y = eta * sinE;
    const sunward = x * sunX + y * sunY;
    if (sunward < litBeyond && sunward < 0.5 * r) {
      const sunwardRate = eta * cosE * sunY - sinE * sunX;
      // The shadow's edge is spread over one step, so that the rates do not jump.
      const tangentSquared = r * r - earthSquared;
      const tangent = Math.sqrt(tangentSquared > 1e-9 ? tangentSquared : 1e-9);
      const clearance = (sunward + tangent) * tangent;
      const change = Math.abs(sunwardRate * tangent + r * e * sinE) * STEP_RAD + 1e-12 * tangent;
      const shade = 2 * clearance >= change ? 0 : 2 * clearance > -change ? 0.5 - clearance / change : 1;
      const torque = shade * (x * sunY - y * sunX);
      work -= shade * sunwardRate;
      lit -= shade * r;
      litX -= shade * r * x;
      litY -= shade * r * y;
      torqueSumX -= torque * eta * cosE;
      torqueSumY -= torque * sinE;
    }
    const cosNext = cosE * COS_STEP - sinE * SIN_STEP;
    sinE = sinE * COS_STEP + cosE * SIN_STEP;
    cosE = cosNext;
  }

  const nearness = ASTRONOMICAL_UNIT_KM / distanceKm;
  const accelerationKmPerS2 = -ACCELERATION_KM_PER_S2 * areaM2PerKg * nearness * nearness;
  const perDay = (accelerationKmPerS2 * SECONDS_PER_DAY) / Math.sqrt(EARTH_MU_KM3_PER_S2 / axisKm) / POINTS;
  const eRateX = perDay * (eta * lit * sunY + torqueSumX);
  const eRateY = perDay * (torqueSumY - eta * lit * sunX);
  const normalPerDay = (perDay * sun.normal) / eta;
  rates.axisKmPerDay += 2 * axisKm * perDay * work;
  rates.exPerDay += eRateX * cosPerigee - eRateY * sinPerigee;
  rates.eyPerDay += eRateX * sinPerigee + eRateY * cosPerigee;
  rates.inclinationRadPerDay += normalPerDay * (litX * cosPerigee - litY * sinPerigee);
  rates.sinIRaanRateRadPerDay += normalPerDay * (litX * sinPerigee + litY * cosPerigee);
}
