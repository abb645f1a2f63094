import { EARTH_MU_KM3_PER_S2, EARTH_RADIUS_KM, SECONDS_PER_DAY } from '../../astro/constants';

/** EGM96. */
export const J2 = 1.08262668e-3;
const J3 = -2.532656e-6;
const EVEN_ZONALS = [J2, -1.619622e-6, 5.406812e-7, -2.047995e-7, -2.411454e-7, -1.886263e-7];

export interface ZonalRates {
  readonly nodeRadPerDay: number;
  readonly perigeeRadPerDay: number;
  readonly latitudeArgumentRadPerDay: number;
}

export const meanMotionRadPerDay = (axisKm: number): number =>
  (SECONDS_PER_DAY * Math.sqrt(EARTH_MU_KM3_PER_S2 / axisKm)) / axisKm;

/** The eccentricity that J3 holds still at ω = 90°. Any other eccentricity vector circles round it. */
export const frozenEccentricity = (semiLatusKm: number, sinI: number): number =>
  (-J3 / (2 * J2)) * (EARTH_RADIUS_KM / semiLatusKm) * sinI;

/** How far above its mean ellipse the bulge holds a satellite, at an angle θ from the node. */
export const flownOffsetKm = (semiLatusKm: number, cosI: number, cosTheta: number): number =>
  ((J2 * EARTH_RADIUS_KM * EARTH_RADIUS_KM) / semiLatusKm) *
  (0.75 - 2.25 * cosI * cosI + 0.25 * (1 - cosI * cosI) * (2 * cosTheta * cosTheta - 1));

/** Secular rates from the Earth's shape: even zonals to J12 and Brouwer's J2² for the node, J2 for the rest. */
export function zonalRates(axisKm: number, eSquared: number, cosI: number): ZonalRates {
  const n = meanMotionRadPerDay(axisKm);
  const eta = Math.sqrt(1 - eSquared);
  const ratioSquared = (EARTH_RADIUS_KM / (axisKm * (1 - eSquared))) ** 2;

  // Σ Jk (R/p)^k Pk(0) Pk′(cos i), with Legendre's recurrences taken two degrees at a time.
  let sum = 0;
  let power = 1;
  let atEquator = 1;
  let even = 1;
  let odd = cosI;
  let slope = 0;
  let k = 0;
  for (const zonal of EVEN_ZONALS) {
    k += 2;
    slope += (2 * k - 1) * odd;
    even = ((2 * k - 1) * cosI * odd - (k - 1) * even) / k;
    odd = ((2 * k + 1) * cosI * even - k * odd) / (k + 1);
    atEquator *= (1 - k) / k;
    power *= ratioSquared;
    sum += zonal * power * atEquator * slope * (1 + ((k - 1) * (k - 2) * eSquared) / 4);
  }
  const bulge = J2 * ratioSquared;
  const cosSquared = cosI * cosI;
  const secondOrder =
    (3 / 32) *
    bulge *
    bulge *
    cosI *
    (-5 + 12 * eta + 9 * eta * eta - (35 + 36 * eta + 5 * eta * eta) * cosSquared);
  const perigeeRadPerDay = 0.75 * n * bulge * (5 * cosSquared - 1);
  return {
    nodeRadPerDay: n * (sum + secondOrder),
    perigeeRadPerDay,
    latitudeArgumentRadPerDay: n * (1 + 0.75 * bulge * eta * (3 * cosSquared - 1)) + perigeeRadPerDay,
  };
}
