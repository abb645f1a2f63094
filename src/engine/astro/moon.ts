import { EARTH_RADIUS_KM } from './constants';
import { cosDeg, sinDeg } from '../../base/math';
import { fromEcliptic, type BodyPosition } from './sun';
import { daysSinceJ2000 } from './time';

/**
 * The leading terms of the Astronomical Almanac's low-precision formulae for the Moon.
 * tests/engine/sky.test.ts checks that the direction is within 1.2°.
 */
export function moonPosition(utcMs: number): BodyPosition {
  const days = daysSinceJ2000(utcMs);
  const centuries = days / 36525;
  const anomalyDeg = 135 + 477198.87 * centuries;
  const evectionDeg = 259.3 - 413335.36 * centuries;
  const variationDeg = 235.7 + 890534.22 * centuries;
  const longitudeDeg =
    218.32 +
    481267.881 * centuries +
    6.29 * sinDeg(anomalyDeg) -
    1.27 * sinDeg(evectionDeg) +
    0.66 * sinDeg(variationDeg);
  const latitudeDeg = 5.13 * sinDeg(93.3 + 483202.02 * centuries);
  const parallaxDeg =
    0.9508 + 0.0518 * cosDeg(anomalyDeg) + 0.0095 * cosDeg(evectionDeg) + 0.0078 * cosDeg(variationDeg);
  return {
    direction: fromEcliptic(longitudeDeg, latitudeDeg, days),
    distanceKm: EARTH_RADIUS_KM / sinDeg(parallaxDeg),
  };
}
