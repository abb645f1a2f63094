import { EARTH_RADIUS_KM } from './constants';
import { Phasor } from './Phasor';
import { fromEcliptic, type BodyPosition } from './sun';
import { daysSinceJ2000 } from './time';

const [anomaly, evection, variation, angle] = [new Phasor(), new Phasor(), new Phasor(), new Phasor()];

/**
 * The leading terms of the Astronomical Almanac's low-precision formulae for the Moon.
 * tests/engine/sky.test.ts checks that the direction is within 1.2°.
 */
export function moonPosition(utcMs: number): BodyPosition {
  const days = daysSinceJ2000(utcMs);
  const centuries = days / 36525;
  anomaly.setDeg(135 + 477198.87 * centuries);
  evection.setDeg(259.3 - 413335.36 * centuries);
  variation.setDeg(235.7 + 890534.22 * centuries);
  const longitudeDeg =
    218.32 + 481267.881 * centuries + 6.29 * anomaly.sin - 1.27 * evection.sin + 0.66 * variation.sin;
  const latitudeDeg = 5.13 * angle.setDeg(93.3 + 483202.02 * centuries).sin;
  const parallaxDeg = 0.9508 + 0.0518 * anomaly.cos + 0.0095 * evection.cos + 0.0078 * variation.cos;
  return {
    direction: fromEcliptic(longitudeDeg, latitudeDeg, days),
    distanceKm: EARTH_RADIUS_KM / angle.setDeg(parallaxDeg).sin,
  };
}
