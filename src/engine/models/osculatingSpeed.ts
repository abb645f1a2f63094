import { cosDeg, sinDeg } from '../../base/math';
import { EARTH_MU_KM3_PER_S2, EARTH_RADIUS_KM } from '../astro/constants';
import { planeAxes } from '../astro/kepler';
import { moonPosition } from '../astro/moon';
import { sunPosition, type BodyPosition } from '../astro/sun';
import { dot, length, rotateToward, type Vector } from '../astro/vector';
import { MOON_MU_KM3_PER_S2, SUN_MU_KM3_PER_S2 } from './propagator/thirdBody';
import { J2, J3, J4 } from './propagator/zonal';
import { elementsAt, utcMsAt, type Trajectory } from './trajectory';

const legendre4 = (z: number): number => (35 * z ** 4 - 30 * z * z + 3) / 8;

/**
 * Returns the speed that gives an osculating position (of date) the energy of the mean orbit. This removes most of
 * the error of the first-order short-period terms, which is an error of energy.
 * Derived for this project by equating the osculating and averaged energies under J2 to J4, the Sun and the Moon.
 * Checked by tests/files/exports.test.ts.
 */
export function osculatingSpeedKmPerS(
  trajectory: Trajectory,
  day: number,
  positionKm: Vector,
  withSunAndMoon: boolean,
): number {
  const elements = elementsAt(trajectory, day);
  const { semiMajorAxisKm: a, eccentricity: e, inclinationDeg, argumentOfPerigeeDeg } = elements;
  const [c, eta, r] = [cosDeg(inclinationDeg), Math.sqrt(1 - e * e), length(positionKm)];
  const z = positionKm[2] / r;
  const radiusRatio = EARTH_RADIUS_KM / r;
  const q = EARTH_RADIUS_KM / (a * eta * eta);
  const tau = 3 * c * c - 1;
  const localPotential =
    1 -
    J2 * radiusRatio ** 2 * (1.5 * z * z - 0.5) -
    J3 * radiusRatio ** 3 * (2.5 * z ** 3 - 1.5 * z) -
    J4 * radiusRatio ** 4 * legendre4(z);
  const j2Term = J2 * q * q;
  const meanPotential =
    (j2Term * tau) / 4 +
    (3 / 8) * J3 * q ** 3 * sinDeg(inclinationDeg) * (5 * c * c - 1) * e * sinDeg(argumentOfPerigeeDeg) -
    (3 / 8) * J4 * q ** 4 * legendre4(c) * (1 + 1.5 * e * e) +
    (3 / 128) *
      j2Term *
      j2Term *
      (eta * eta * (5 - 18 * c * c + 5 * c ** 4) + 4 * eta * tau * tau - 5 * (1 - 2 * c * c - 7 * c ** 4));

  const { node, apex, normal } = planeAxes(elements);
  const toPerigee = rotateToward(node, apex, argumentOfPerigeeDeg, e);
  const tidal = ({ direction, distanceKm }: BodyPosition, muKm3PerS2: number): number =>
    (muKm3PerS2 / distanceKm ** 3) *
    ((3 * dot(positionKm, direction) ** 2 - r * r) / 2 -
      ((a * a) / 4) *
        (1 - 6 * e * e - 3 * (eta * dot(normal, direction)) ** 2 + 15 * dot(toPerigee, direction) ** 2));
  const utcMs = utcMsAt(trajectory, day);
  const lunisolarEnergy = withSunAndMoon
    ? tidal(sunPosition(utcMs), SUN_MU_KM3_PER_S2) + tidal(moonPosition(utcMs), MOON_MU_KM3_PER_S2)
    : 0;
  return Math.sqrt(
    2 * (EARTH_MU_KM3_PER_S2 * (localPotential / r - (0.5 + eta * meanPotential) / a) + lunisolarEnergy),
  );
}
