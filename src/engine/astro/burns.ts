/**
 * The Δv of impulsive burns and low-thrust spirals. Distances are radii from the Earth's centre.
 * Impulsive burns follow Vallado, "Fundamentals of Astrodynamics and Applications", chapter 6.
 */
import { runToEnd } from '../../base/job';
import { cosDeg, RAD_PER_DEG, sum } from '../../base/math';
import { minimise } from '../../base/minimise';
import type { Spacecraft } from '../../design/design';
import { EARTH_MU_KM3_PER_S2, SECONDS_PER_DAY } from './constants';

const STANDARD_GRAVITY_M_PER_S2 = 9.80665;

/** The speed at one apsis of an orbit, from the vis-viva equation. */
const speedMps = (hereKm: number, oppositeKm: number): number =>
  1000 * Math.sqrt((2 * EARTH_MU_KM3_PER_S2 * oppositeKm) / (hereKm * (hereKm + oppositeKm)));

/** The Δv of a burn at one apsis that moves the opposite apsis and rotates the plane. */
export function apsisBurnMps(
  hereKm: number,
  oppositeKm: number,
  newOppositeKm: number,
  planeChangeDeg = 0,
): number {
  const before = speedMps(hereKm, oppositeKm);
  const after = speedMps(hereKm, newOppositeKm);
  return Math.sqrt((after - before) ** 2 + 2 * before * after * (1 - cosDeg(planeChangeDeg)));
}

/**
 * The two burns of a Hohmann transfer from a circular orbit to the apogee of another orbit. The plane change is
 * split between the burns so as to minimise the total Δv.
 */
export function transferBurnsMps(
  circleKm: number,
  perigeeKm: number,
  apogeeKm: number,
  planeChangeDeg: number,
): [number, number] {
  const burnsFor = (fraction: number): [number, number] => [
    apsisBurnMps(circleKm, circleKm, apogeeKm, fraction * planeChangeDeg),
    apsisBurnMps(apogeeKm, circleKm, perigeeKm, (1 - fraction) * planeChangeDeg),
  ];
  const cost = (fraction: number): number => sum(burnsFor(fraction));
  // The Δv can have a local minimum near either end, so each half is searched separately.
  const fractions = [0, 1, runToEnd(minimise(cost, 0, 0.5, 30)), runToEnd(minimise(cost, 0.5, 1, 30))];
  return burnsFor(
    fractions.reduce((best, fraction) => (cost(fraction) < cost(best) - 1e-9 ? fraction : best)),
  );
}

/** Beyond this plane change (2 rad), the optimal spiral goes out to infinity and back. */
export const MAX_SPIRAL_PLANE_CHANGE_DEG = 2 / RAD_PER_DEG;

/**
 * A low-thrust spiral between circular orbits: Edelbaum, "Propulsion
 * Requirements for Controllable Satellites", 1961.
 */
export function spiralMps(fromKm: number, toKm: number, planeChangeDeg = 0): number {
  const [before, after] = [speedMps(fromKm, fromKm), speedMps(toKm, toKm)];
  const angleDeg = (Math.PI / 2) * Math.min(Math.abs(planeChangeDeg), MAX_SPIRAL_PLANE_CHANGE_DEG);
  return Math.sqrt((after - before) ** 2 + 2 * before * after * (1 - cosDeg(angleDeg)));
}

/**
 * The low-thrust Δv between a circular and an elliptical orbit, thrusting perpendicular to the line of apsides.
 * Pollard, "Simplified Approach for Assessment of Low-Thrust Elliptical Orbit Transfers", 1997.
 */
export const eccentricityChangeMps = (axisKm: number, eccentricity: number): number =>
  (2 / 3) * speedMps(axisKm, axisKm) * Math.asin(eccentricity);

/** The thrust averaged over the duty cycle, or Infinity for impulsive burns. */
export const meanThrustMillinewtons = ({ thrustMillinewtons, thrustDutyPercent }: Spacecraft): number =>
  ((thrustMillinewtons ?? Infinity) * thrustDutyPercent) / 100;

/** The time that the thruster needs to deliver a Δv, starting from a given mass. */
export function thrustDays(deltaVMps: number, spacecraft: Spacecraft, massKg = spacecraft.massKg): number {
  const { ispS } = spacecraft;
  const impulseMillinewtonS = 1000 * propellantKg(deltaVMps, massKg, ispS) * STANDARD_GRAVITY_M_PER_S2 * ispS;
  return impulseMillinewtonS / meanThrustMillinewtons(spacecraft) / SECONDS_PER_DAY;
}

/**
 * The orbit's perimeter divided by its period.
 * Perimeter: Ramanujan, "Modular Equations and Approximations to π", 1914.
 */
function meanSpeedMps(axisKm: number, eccentricity: number): number {
  const minor = Math.sqrt(1 - eccentricity ** 2);
  return (speedMps(axisKm, axisKm) * (3 * (1 + minor) - Math.sqrt((3 + minor) * (1 + 3 * minor)))) / 2;
}

/**
 * The Δv for a small increase of the semi-major axis, by a burn at perigee or by low thrust all round the orbit.
 * Derived from the energy equation, da = 2 a² v dv / μ. Checked by tests/engine/manoeuvres.test.ts.
 */
export function raiseMps(axisKm: number, e: number, riseKm: number, spacecraft: Spacecraft): number {
  const isImpulsive = spacecraft.thrustMillinewtons === null;
  const burnSpeedMps = isImpulsive ? speedMps(axisKm * (1 - e), axisKm * (1 + e)) : meanSpeedMps(axisKm, e);
  return (1e6 * EARTH_MU_KM3_PER_S2 * riseKm) / (2 * axisKm ** 2 * burnSpeedMps);
}

/** The Δv of an inclination change, 2 v sin(Δi / 2), made at the node with the lower horizontal speed. */
export function planeChangeMps(
  { axisKm, ex, ey }: Record<'axisKm' | 'ex' | 'ey', number>,
  planeChangeRad: number,
): number {
  const horizontalMps =
    1000 * Math.sqrt(EARTH_MU_KM3_PER_S2 / (axisKm * (1 - ex * ex - ey * ey))) * (1 - Math.abs(ex));
  return 2 * horizontalMps * Math.abs(Math.sin(planeChangeRad / 2));
}

/** The rocket equation, for a spacecraft whose launch mass includes the propellant. */
export const propellantKg = (deltaVMps: number, launchMassKg: number, ispS: number): number =>
  -launchMassKg * Math.expm1(-deltaVMps / (STANDARD_GRAVITY_M_PER_S2 * ispS));

/** The inverse of `propellantKg`: the Δv that a mass of propellant delivers. */
export const deltaVFromMps = (usedKg: number, launchMassKg: number, ispS: number): number =>
  -STANDARD_GRAVITY_M_PER_S2 * ispS * Math.log1p(-usedKg / launchMassKg);

/** No real spacecraft carries more. The mass stops falling there, which keeps the drag acceleration finite. */
export const MAX_PROPELLANT_FRACTION = 0.9;

export const massAfterBurnKg = (massKg: number, deltaVMps: number, spacecraft: Spacecraft): number =>
  Math.max(
    (1 - MAX_PROPELLANT_FRACTION) * spacecraft.massKg,
    massKg - propellantKg(deltaVMps, massKg, spacecraft.ispS),
  );
