import { cosDeg, RAD_PER_DEG, sinDeg } from '../../base/math';
import { EARTH_RADIUS_KM } from '../astro/constants';
import { toEarthFixed } from '../astro/ground';
import { orbitPoint, planeAxes, type Elements } from '../astro/kepler';
import { length, turned, type Vector } from '../astro/vector';
import { flownOffsetKm, J2 } from './propagator/zonal';
import { elementsAt, utcMsAt, type EarthModel, type Timeline } from './timeline';

/** How far above its mean ellipse a satellite flies, at an angle from the node. The classic model has no such term. */
export const liftKm = (
  earth: EarthModel,
  { semiMajorAxisKm, eccentricity, inclinationDeg }: Elements,
  fromNodeDeg: number,
): number =>
  earth.isOblate
    ? flownOffsetKm(semiMajorAxisKm * (1 - eccentricity ** 2), cosDeg(inclinationDeg), cosDeg(fromNodeDeg))
    : 0;

/** In the equator and equinox of date. The full model adds J2's short-period terms, as in Spacetrack Report 3. */
export function positionKmAt(timeline: Timeline, day: number): Vector {
  const elements = elementsAt(timeline, day);
  const { positionKm, trueAnomalyDeg } = orbitPoint(elements);
  if (!timeline.earth.isOblate) return positionKm;
  const { semiMajorAxisKm, eccentricity, inclinationDeg, raanDeg } = elements;
  const fromNodeDeg = elements.argumentOfPerigeeDeg + trueAnomalyDeg;
  const wobbleDeg = (J2 * (EARTH_RADIUS_KM / (semiMajorAxisKm * (1 - eccentricity ** 2))) ** 2) / RAD_PER_DEG;
  const [cosI, sinTwice] = [cosDeg(inclinationDeg), sinDeg(2 * fromNodeDeg)];
  const { node, apex } = planeAxes({
    raanDeg: raanDeg + 0.75 * wobbleDeg * cosI * sinTwice,
    inclinationDeg:
      inclinationDeg + 0.75 * wobbleDeg * cosI * sinDeg(inclinationDeg) * cosDeg(2 * fromNodeDeg),
  });
  const alongDeg = fromNodeDeg - 0.125 * wobbleDeg * (7 * cosI * cosI - 1) * sinTwice;
  return turned(node, apex, alongDeg, length(positionKm) + liftKm(timeline.earth, elements, fromNodeDeg));
}

export const earthFixedKmAt = (timeline: Timeline, day: number): Vector =>
  toEarthFixed(positionKmAt(timeline, day), utcMsAt(timeline, day));
