/** Impulsive burns between Keplerian orbits, from the vis-viva equation. */
import { cosDeg } from '../../base/math';
import { EARTH_MU_KM3_PER_S2 } from './constants';

const STANDARD_GRAVITY_M_PER_S2 = 9.80665;

/** The speed at one apsis of an orbit. */
const speedMps = (hereKm: number, oppositeKm: number): number =>
  1000 * Math.sqrt((2 * EARTH_MU_KM3_PER_S2 * oppositeKm) / (hereKm * (hereKm + oppositeKm)));

/** One burn at an apsis, which moves the opposite one and turns the plane. All are radii. */
export function apsisBurnMps(hereKm: number, oppositeKm: number, newOppositeKm: number, turnDeg = 0): number {
  const [before, after] = [speedMps(hereKm, oppositeKm), speedMps(hereKm, newOppositeKm)];
  return Math.sqrt((after - before) ** 2 + 2 * before * after * (1 - cosDeg(turnDeg)));
}

/** Hohmann's transfer from a circle to an orbit's apogee, with the plane change in the higher, slower burn. */
export function transferBurnsMps(
  circleKm: number,
  perigeeKm: number,
  apogeeKm: number,
  turnDeg: number,
): [number, number] {
  const isRising = apogeeKm >= circleKm;
  return [
    apsisBurnMps(circleKm, circleKm, apogeeKm, isRising ? 0 : turnDeg),
    apsisBurnMps(apogeeKm, circleKm, perigeeKm, isRising ? turnDeg : 0),
  ];
}

/** A small rise of the semi-major axis, made at the perigee. */
export const raiseMps = (axisKm: number, eccentricity: number, riseKm: number): number =>
  (1e6 * EARTH_MU_KM3_PER_S2 * riseKm) /
  (2 * axisKm ** 2 * speedMps(axisKm * (1 - eccentricity), axisKm * (1 + eccentricity)));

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
