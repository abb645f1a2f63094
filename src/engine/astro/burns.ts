/** Impulsive burns between Keplerian orbits, from the vis-viva equation, and low-thrust spirals. */
import { runToEnd } from '../../base/job';
import { cosDeg, RAD_PER_DEG, sum } from '../../base/math';
import { minimise } from '../../base/minimise';
import type { Spacecraft } from '../../design/design';
import { EARTH_MU_KM3_PER_S2, SECONDS_PER_DAY } from './constants';

const STANDARD_GRAVITY_M_PER_S2 = 9.80665;

/** The speed at one apsis of an orbit. */
const speedMps = (hereKm: number, oppositeKm: number): number =>
  1000 * Math.sqrt((2 * EARTH_MU_KM3_PER_S2 * oppositeKm) / (hereKm * (hereKm + oppositeKm)));

/** One burn at an apsis, which moves the opposite one and turns the plane. All are radii. */
export function apsisBurnMps(hereKm: number, oppositeKm: number, newOppositeKm: number, turnDeg = 0): number {
  const [before, after] = [speedMps(hereKm, oppositeKm), speedMps(hereKm, newOppositeKm)];
  return Math.sqrt((after - before) ** 2 + 2 * before * after * (1 - cosDeg(turnDeg)));
}

/** Hohmann's transfer from a circle to an orbit's apogee, with the plane change shared between the burns at the least cost. */
export function transferBurnsMps(
  circleKm: number,
  perigeeKm: number,
  apogeeKm: number,
  turnDeg: number,
): [number, number] {
  const burnsFor = (share: number): [number, number] => [
    apsisBurnMps(circleKm, circleKm, apogeeKm, share * turnDeg),
    apsisBurnMps(apogeeKm, circleKm, perigeeKm, (1 - share) * turnDeg),
  ];
  const cost = (share: number): number => sum(burnsFor(share));
  // The cost can dip near either end, so each half is searched.
  const shares = [0, 1, runToEnd(minimise(cost, 0, 0.5, 30)), runToEnd(minimise(cost, 0.5, 1, 30))];
  return burnsFor(shares.reduce((best, share) => (cost(share) < cost(best) - 1e-9 ? share : best)));
}

/** Past this plane change, the cheapest spiral goes out to infinity and back. */
export const MAX_SPIRAL_PLANE_CHANGE_DEG = 2 / RAD_PER_DEG;

/** Edelbaum's spiral between two circles. */
export function spiralMps(fromKm: number, toKm: number, turnDeg = 0): number {
  const [before, after] = [speedMps(fromKm, fromKm), speedMps(toKm, toKm)];
  const angleDeg = (Math.PI / 2) * Math.min(Math.abs(turnDeg), MAX_SPIRAL_PLANE_CHANGE_DEG);
  return Math.sqrt((after - before) ** 2 + 2 * before * after * (1 - cosDeg(angleDeg)));
}

/** Thrust across the line of apsides, which makes an ellipse of a circle (Pollard). */
export const eccentricityChangeMps = (axisKm: number, eccentricity: number): number =>
  (2 / 3) * speedMps(axisKm, axisKm) * Math.asin(eccentricity);

/** Infinity for impulsive burns. */
export const meanThrustMillinewtons = ({ thrustMillinewtons, thrustDutyPercent }: Spacecraft): number =>
  ((thrustMillinewtons ?? Infinity) * thrustDutyPercent) / 100;

/** The time that a Δv takes, from the launch mass. */
export const thrustDays = (deltaVMps: number, spacecraft: Spacecraft): number =>
  (1000 *
    propellantKg(deltaVMps, spacecraft.massKg, spacecraft.ispS) *
    STANDARD_GRAVITY_M_PER_S2 *
    spacecraft.ispS) /
  meanThrustMillinewtons(spacecraft) /
  SECONDS_PER_DAY;

/** The perimeter, by Ramanujan's formula, over the period. */
function meanSpeedMps(axisKm: number, eccentricity: number): number {
  const minor = Math.sqrt(1 - eccentricity ** 2);
  return (speedMps(axisKm, axisKm) * (3 * (1 + minor) - Math.sqrt((3 + minor) * (1 + 3 * minor)))) / 2;
}

/** A small rise of the semi-major axis: by a burn at the perigee, or by electric thrust all round the orbit. */
export const raiseMps = (
  axisKm: number,
  eccentricity: number,
  riseKm: number,
  { thrustMillinewtons }: Spacecraft,
): number =>
  (1e6 * EARTH_MU_KM3_PER_S2 * riseKm) /
  (2 *
    axisKm ** 2 *
    (thrustMillinewtons === null
      ? speedMps(axisKm * (1 - eccentricity), axisKm * (1 + eccentricity))
      : meanSpeedMps(axisKm, eccentricity)));

/** A change of inclination, made at the slower node. */
export function planeChangeMps(
  { axisKm, ex, ey }: Record<'axisKm' | 'ex' | 'ey', number>,
  turnRad: number,
): number {
  const acrossMps =
    1000 * Math.sqrt(EARTH_MU_KM3_PER_S2 / (axisKm * (1 - ex * ex - ey * ey))) * (1 - Math.abs(ex));
  return 2 * acrossMps * Math.abs(Math.sin(turnRad / 2));
}

/** The rocket equation, for a spacecraft whose launch mass includes the propellant. */
export const propellantKg = (deltaVMps: number, launchMassKg: number, ispS: number): number =>
  -launchMassKg * Math.expm1(-deltaVMps / (STANDARD_GRAVITY_M_PER_S2 * ispS));

/** The inverse of `propellantKg`: the Δv that a mass of propellant delivers. */
export const deltaVFromMps = (usedKg: number, launchMassKg: number, ispS: number): number =>
  -STANDARD_GRAVITY_M_PER_S2 * ispS * Math.log1p(-usedKg / launchMassKg);
