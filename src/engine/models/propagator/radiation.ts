import { clamp, TWO_PI } from '../../../base/math';
import { EARTH_MU_KM3_PER_S2, EARTH_RADIUS_KM, SECONDS_PER_DAY } from '../../astro/constants';
import { ASTRONOMICAL_UNIT_KM, type BodyPosition } from '../../astro/sun';
import { eccentricityOf, inPlane, type PlaneTrig, type ElementRates, type MeanState } from './state';

const POINTS = 16;
const STEP_RAD = TWO_PI / POINTS;
const [COS_STEP, SIN_STEP] = [Math.cos(STEP_RAD), Math.sin(STEP_RAD)];
/** Sunlight's push on 1 m²/kg at 1 au. */
const PUSH_KM_PER_S2 = 4.56e-9;

/** Radiation pressure averaged over one orbit, with a cylindrical shadow. `areaM2PerKg` is Cr A / m. */
export function addRadiation(
  drift: ElementRates,
  state: MeanState,
  plane: PlaneTrig,
  { direction, distanceKm }: BodyPosition,
  areaM2PerKg: number,
): void {
  const { axisKm, ex, ey } = state;
  const sun = inPlane(direction, plane);
  const e = eccentricityOf(state);
  const eta = Math.sqrt(1 - e * e);
  const cosPerigee = e > 0 ? ex / e : 1;
  const sinPerigee = e > 0 ? ey / e : 0;
  // The sums are made along the perigee (x) and a quarter turn past it (y), in units of a and n.
  const sunX = sun[0] * cosPerigee + sun[1] * sinPerigee;
  const sunY = sun[1] * cosPerigee - sun[0] * sinPerigee;
  const earthSquared = (EARTH_RADIUS_KM / axisKm) ** 2;

  // Even steps of eccentric anomaly from orbit midnight, so that the points keep their place against the shadow.
  const flat = Math.sqrt(sunX * sunX + sunY * sunY);
  let cosE = flat > 0 ? (e * flat - sunX) / (flat - e * sunX) : 1;
  let sinE = flat > 0 ? (-eta * sunY) / (flat - e * sunX) : 0;
  let work = 0;
  let lit = 0;
  let litX = 0;
  let litY = 0;
  let twistX = 0;
  let twistY = 0;
  for (let point = 0; point < POINTS; point++) {
    const r = 1 - e * cosE;
    const x = cosE - e;
    const y = eta * sinE;
    const sunward = x * sunX + y * sunY;
    const closing = eta * cosE * sunY - sinE * sunX;
    let share = 1;
    if (sunward < 0.5 * r) {
      // The shadow's edge is spread over one step, so that the rates do not jump.
      const tangent = Math.sqrt(Math.max(1e-9, r * r - earthSquared));
      const change = Math.abs(closing + (r * e * sinE) / tangent) * STEP_RAD;
      share = clamp(0.5 + (sunward + tangent) / (change + 1e-12), 0, 1);
    }
    const torque = share * (x * sunY - y * sunX);
    work += share * closing;
    lit += share * r;
    litX += share * r * x;
    litY += share * r * y;
    twistX += torque * eta * cosE;
    twistY += torque * sinE;
    const cosNext = cosE * COS_STEP - sinE * SIN_STEP;
    sinE = sinE * COS_STEP + cosE * SIN_STEP;
    cosE = cosNext;
  }

  const pushKmPerS2 = -PUSH_KM_PER_S2 * areaM2PerKg * (ASTRONOMICAL_UNIT_KM / distanceKm) ** 2;
  const perDay = (pushKmPerS2 * SECONDS_PER_DAY) / Math.sqrt(EARTH_MU_KM3_PER_S2 / axisKm) / POINTS;
  const shapeX = perDay * (eta * lit * sunY + twistX);
  const shapeY = perDay * (twistY - eta * lit * sunX);
  const lean = (perDay * sun[2]) / eta;
  drift.axisKmPerDay += 2 * axisKm * perDay * work;
  drift.exPerDay += shapeX * cosPerigee - shapeY * sinPerigee;
  drift.eyPerDay += shapeX * sinPerigee + shapeY * cosPerigee;
  drift.inclinationRadPerDay += lean * (litX * cosPerigee - litY * sinPerigee);
  drift.sinIRaanRateRadPerDay += lean * (litX * sinPerigee + litY * cosPerigee);
}
