import { at, cosDeg, sinDeg } from '../../../base/math';
import { EARTH_MU_KM3_PER_S2, EARTH_RADIUS_KM, SECONDS_PER_DAY } from '../../astro/constants';
import type { Writable } from './state';

/** The EGM96 zonal harmonics Jk, indexed by degree. Even degrees are used up to 12, and odd degrees up to 19. */
const ZONALS = [
  0, 0, 1.08262668e-3, -2.532656e-6, -1.619622e-6, -2.272961e-7, 5.406812e-7, -3.523599e-7, -2.047995e-7,
  -1.20617e-7, -2.411454e-7, 2.444021e-7, -1.886263e-7, -2.19788e-7, 0, -8.235284e-9, 0, -1.169047e-7, 0,
  2.034501e-8,
];
export const [J2, J3, J4] = [at(ZONALS, 2), at(ZONALS, 3), at(ZONALS, 4)];

const legendreAtZero = (k: number): number => (k === 0 ? 1 : (legendreAtZero(k - 2) * (1 - k)) / k);
/** Each Jk times the factor that averaging over one revolution gives it. */
const WEIGHTS = Float64Array.from(
  ZONALS,
  (zonal, k) => zonal * (k % 2 ? (legendreAtZero(k - 1) * (k - 1)) / (k + 1) : legendreAtZero(k)),
);
/** The factors of the recurrence Pk = (2 − 1/k) x Pk−1 − (1 − 1/k) Pk−2. */
const RECURRENCE = Float64Array.from(ZONALS, (_, k) => 1 - 1 / k);

export interface ZonalRates {
  readonly nodeRadPerDay: number;
  readonly perigeeRadPerDay: number;
  readonly latitudeArgumentRadPerDay: number;
  /**
   * The factors F and G of the odd zonals: dex/dt = F sin i (1 − e²), di/dt = −F cos i ex, and sin i dΩ/dt = G ey.
   */
  readonly oddFactorPerDay: number;
  readonly oddNodeFactorRadPerDay: number;
}

export const blankZonalRates = (): Writable<ZonalRates> => ({
  nodeRadPerDay: NaN,
  perigeeRadPerDay: NaN,
  latitudeArgumentRadPerDay: NaN,
  oddFactorPerDay: NaN,
  oddNodeFactorRadPerDay: NaN,
});

export const meanMotionRadPerDay = (axisKm: number): number =>
  (SECONDS_PER_DAY * Math.sqrt(EARTH_MU_KM3_PER_S2 / axisKm)) / axisKm;

/**
 * The secular and long-period rates due to the zonal harmonics. The first-order terms were derived for this
 * project by averaging the zonal potential, and tests/engine/reference.test.ts checks them against Orekit.
 * The J2² terms are from Brouwer, "Solution of the Problem of Artificial Satellite Theory Without Drag", 1959.
 */
export function zonalRates(
  axisKm: number,
  eSquared: number,
  cosI: number,
  into = blankZonalRates(),
): ZonalRates {
  const n = meanMotionRadPerDay(axisKm);
  const etaSquared = 1 - eSquared;
  const eta = Math.sqrt(etaSquared);
  const ratio = EARTH_RADIUS_KM / (axisKm * etaSquared);

  let node = 0;
  let apse = 0;
  let along = 0;
  let oddSum = 0;
  let oddNodeSum = 0;
  // The Legendre polynomial Pk(cos i) and its derivative are built up by their recurrences.
  let previousLegendre = 1;
  let legendre = cosI;
  let derivative = 1;
  let power = ratio;
  // Each round takes an even degree k, and then the odd degree after it.
  for (let k = 2; k < WEIGHTS.length; k += 2) {
    const evenFactor = RECURRENCE[k] ?? 0;
    const even = (1 + evenFactor) * cosI * legendre - evenFactor * previousLegendre;
    derivative = cosI * derivative + k * legendre;
    power *= ratio;
    const evenWeight = (WEIGHTS[k] ?? 0) * power;
    if (evenWeight !== 0) {
      const m = 0.25 * (k - 1) * (k - 2);
      const gain = 1 + m * eSquared;
      node += evenWeight * derivative * gain;
      apse -= evenWeight * even * ((2 * k - 1) * gain + 2 * m * etaSquared);
      along -= 2 * (k + 1) * evenWeight * even * gain;
    }

    const oddFactor = RECURRENCE[k + 1] ?? 0;
    legendre = (1 + oddFactor) * cosI * even - oddFactor * legendre;
    previousLegendre = even;
    derivative = cosI * derivative + (k + 1) * even;
    power *= ratio;
    const oddWeight = (WEIGHTS[k + 1] ?? 0) * power;
    oddSum += oddWeight * derivative;
    oddNodeSum -= oddWeight * ((k + 1) * (k + 2) * legendre - cosI * derivative);
  }

  const c2 = cosI * cosI;
  const j2Factor = J2 * ratio * ratio;
  const j2SquaredFactor = (3 / 128) * j2Factor * j2Factor;
  const nodeSecond =
    4 * j2SquaredFactor * cosI * (-5 + 12 * eta + 9 * etaSquared - (35 + 36 * eta + 5 * etaSquared) * c2);
  const perigeeSecond =
    j2SquaredFactor *
    (-35 +
      24 * eta +
      25 * etaSquared +
      c2 * (90 - 192 * eta - 126 * etaSquared + c2 * (385 + 360 * eta + 45 * etaSquared)));
  const anomalySecond =
    j2SquaredFactor *
    eta *
    (-15 +
      16 * eta +
      25 * etaSquared +
      c2 * (30 - 96 * eta - 90 * etaSquared + c2 * (105 + 144 * eta + 25 * etaSquared)));
  const perigee = apse - cosI * node + perigeeSecond;
  into.nodeRadPerDay = n * (node + nodeSecond);
  into.perigeeRadPerDay = n * perigee;
  into.latitudeArgumentRadPerDay = n * (1 + eta * (along - apse) + perigee + anomalySecond);
  into.oddFactorPerDay = n * oddSum;
  into.oddNodeFactorRadPerDay = n * oddNodeSum;
  return into;
}

/**
 * The e sin ω of the frozen orbit, at which the odd zonals balance the perigee's rotation. It is negative for a
 * perigee at 270°, and diverges at the critical inclination. Checked by tests/engine/full.test.ts.
 */
export function frozenEy(axisKm: number, inclinationDeg: number): number {
  const { oddFactorPerDay, perigeeRadPerDay } = zonalRates(axisKm, 0, cosDeg(inclinationDeg));
  return (oddFactorPerDay * sinDeg(inclinationDeg)) / perigeeRadPerDay;
}

/**
 * The J2 short-period correction to the radius (after Brouwer, as in ../position.ts). θ is the argument of
 * latitude, `kappa` is e cos ν, and `eta` is √(1 − e²).
 */
export const shortPeriodRadiusKm = (
  semiLatusKm: number,
  cosI: number,
  cosTheta: number,
  kappa: number,
  eta: number,
): number =>
  ((J2 * EARTH_RADIUS_KM * EARTH_RADIUS_KM) / (4 * semiLatusKm)) *
  ((1 - cosI * cosI) * (2 * cosTheta * cosTheta - 1) -
    (3 * cosI * cosI - 1) * (1 + (kappa * (1 + kappa) + 2 * eta * (1 + eta)) / ((1 + eta) * (1 + kappa))));
