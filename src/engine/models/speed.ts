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

/** The speed at a flown position (of date) that gives the mean orbit's energy. What first-order positions get wrong is mostly energy. */
export function osculatingSpeedKmPerS(
  trajectory: Trajectory,
  day: number,
  positionKm: Vector,
  withSunAndMoon: boolean,
): number {
  const elements = elementsAt(trajectory, day);
  const { semiMajorAxisKm: a, eccentricity: e, inclinationDeg, argumentOfPerigeeDeg } = elements;
  const [c, eta, r] = [cosDeg(inclinationDeg), Math.sqrt(1 - e * e), length(positionKm)];
  const [z, near, q, tau] = [
    positionKm[2] / r,
    EARTH_RADIUS_KM / r,
    EARTH_RADIUS_KM / (a * eta * eta),
    3 * c * c - 1,
  ];
  const here =
    1 -
    J2 * near ** 2 * (1.5 * z * z - 0.5) -
    J3 * near ** 3 * (2.5 * z ** 3 - 1.5 * z) -
    J4 * near ** 4 * legendre4(z);
  const bulge = J2 * q * q;
  const averaged =
    (bulge * tau) / 4 +
    (3 / 8) * J3 * q ** 3 * sinDeg(inclinationDeg) * (5 * c * c - 1) * e * sinDeg(argumentOfPerigeeDeg) -
    (3 / 8) * J4 * q ** 4 * legendre4(c) * (1 + 1.5 * e * e) +
    (3 / 128) *
      bulge *
      bulge *
      (eta * eta * (5 - 18 * c * c + 5 * c ** 4) + 4 * eta * tau * tau - 5 * (1 - 2 * c * c - 7 * c ** 4));

  const { node, apex, normal } = planeAxes(elements);
  const toPerigee = rotateToward(node, apex, argumentOfPerigeeDeg, e);
  const tidal = ({ direction, distanceKm }: BodyPosition, muKm3PerS2: number): number =>
    (muKm3PerS2 / distanceKm ** 3) *
    ((3 * dot(positionKm, direction) ** 2 - r * r) / 2 -
      ((a * a) / 4) *
        (1 - 6 * e * e - 3 * (eta * dot(normal, direction)) ** 2 + 15 * dot(toPerigee, direction) ** 2));
  const utcMs = utcMsAt(trajectory, day);
  const bodies = withSunAndMoon
    ? tidal(sunPosition(utcMs), SUN_MU_KM3_PER_S2) + tidal(moonPosition(utcMs), MOON_MU_KM3_PER_S2)
    : 0;
  return Math.sqrt(2 * (EARTH_MU_KM3_PER_S2 * (here / r - (0.5 + eta * averaged) / a) + bodies));
}
