import { at, cosDeg, sinDeg } from '../../../base/math';
import { EARTH_MU_KM3_PER_S2, EARTH_RADIUS_KM, SECONDS_PER_DAY } from '../../astro/constants';

/** EGM96, by degree. The even ones are taken to 12 and the odd ones to 19. */
const ZONALS = [
  0, 0, 1.08262668e-3, -2.532656e-6, -1.619622e-6, -2.272961e-7, 5.406812e-7, -3.523599e-7, -2.047995e-7,
  -1.20617e-7, -2.411454e-7, 2.444021e-7, -1.886263e-7, -2.19788e-7, 0, -8.235284e-9, 0, -1.169047e-7, 0,
  2.034501e-8,
];
export const [J2, J3, J4] = [at(ZONALS, 2), at(ZONALS, 3), at(ZONALS, 4)];

const legendreAtZero = (k: number): number => (k === 0 ? 1 : (legendreAtZero(k - 2) * (1 - k)) / k);
/** What each degree keeps of its strength when averaged round an orbit. */
const WEIGHTS = Float64Array.from(
  ZONALS,
  (zonal, k) => zonal * (k % 2 ? (legendreAtZero(k - 1) * (k - 1)) / (k + 1) : legendreAtZero(k)),
);
const INVERSES = Float64Array.from(ZONALS, (_, k) => 1 / k);

export interface ZonalRates {
  readonly nodeRadPerDay: number;
  readonly perigeeRadPerDay: number;
  readonly latitudeArgumentRadPerDay: number;
  /** From the odd zonals: dex/dt = push sin i (1 − e²), di/dt = −push cos i ex, and sin i dΩ/dt = sway ey. */
  readonly pushPerDay: number;
  readonly swayRadPerDay: number;
}

export const meanMotionRadPerDay = (axisKm: number): number =>
  (SECONDS_PER_DAY * Math.sqrt(EARTH_MU_KM3_PER_S2 / axisKm)) / axisKm;

/** Averaged rates from the Earth's shape, with Brouwer's J2² terms. */
export function zonalRates(axisKm: number, eSquared: number, cosI: number): ZonalRates {
  const n = meanMotionRadPerDay(axisKm);
  const etaSquared = 1 - eSquared;
  const eta = Math.sqrt(etaSquared);
  const ratio = EARTH_RADIUS_KM / (axisKm * etaSquared);

  let node = 0;
  let apse = 0;
  let along = 0;
  let push = 0;
  let sway = 0;
  // Legendre's Pk(cos i) and its slope, by their recurrences.
  let before = 1;
  let value = cosI;
  let slope = 1;
  let power = ratio;
  for (let k = 2; k < WEIGHTS.length; k++) {
    const next = ((2 * k - 1) * cosI * value - (k - 1) * before) * (INVERSES[k] ?? 0);
    slope = cosI * slope + k * value;
    before = value;
    value = next;
    power *= ratio;
    const weight = (WEIGHTS[k] ?? 0) * power;
    if (k & 1) {
      push += weight * slope;
      sway -= weight * (k * (k + 1) * value - cosI * slope);
    } else {
      const m = ((k - 1) * (k - 2)) / 4;
      const gain = 1 + m * eSquared;
      node += weight * slope * gain;
      apse -= weight * value * ((2 * k - 1) * gain + 2 * m * etaSquared);
      along -= 2 * (k + 1) * weight * value * gain;
    }
  }

  const c2 = cosI * cosI;
  const second = (3 / 128) * (J2 * ratio * ratio) ** 2;
  const nodeSecond =
    4 * second * cosI * (-5 + 12 * eta + 9 * etaSquared - (35 + 36 * eta + 5 * etaSquared) * c2);
  const perigeeSecond =
    second *
    (-35 +
      24 * eta +
      25 * etaSquared +
      c2 * (90 - 192 * eta - 126 * etaSquared + c2 * (385 + 360 * eta + 45 * etaSquared)));
  const anomalySecond =
    second *
    eta *
    (-15 +
      16 * eta +
      25 * etaSquared +
      c2 * (30 - 96 * eta - 90 * etaSquared + c2 * (105 + 144 * eta + 25 * etaSquared)));
  const perigee = apse - cosI * node + perigeeSecond;
  return {
    nodeRadPerDay: n * (node + nodeSecond),
    perigeeRadPerDay: n * perigee,
    latitudeArgumentRadPerDay: n * (1 + eta * (along - apse) + perigee + anomalySecond),
    pushPerDay: n * push,
    swayRadPerDay: n * sway,
  };
}

/** The e sin ω that the odd zonals hold still: negative for a perigee at 270°, and without limit at the critical inclination. */
export function frozenEy(axisKm: number, inclinationDeg: number): number {
  const { pushPerDay, perigeeRadPerDay } = zonalRates(axisKm, 0, cosDeg(inclinationDeg));
  return (pushPerDay * sinDeg(inclinationDeg)) / perigeeRadPerDay;
}

/** How far above its mean ellipse the bulge holds a satellite, at an angle θ from the node. `kappa` is e cos ν, and `eta` √(1 − e²). */
export const shortPeriodRadiusKm = (
  semiLatusKm: number,
  cosI: number,
  cosTheta: number,
  kappa: number,
  eta: number,
): number =>
  ((J2 * EARTH_RADIUS_KM * EARTH_RADIUS_KM) / (4 * semiLatusKm)) *
  ((1 - cosI * cosI) * (2 * cosTheta * cosTheta - 1) -
    (3 * cosI * cosI - 1) * (1 + kappa / (1 + eta) + (2 * eta) / (1 + kappa)));
