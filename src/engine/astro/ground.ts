/** Places on the WGS-84 ellipsoid, and the satellite as seen from them. */
import { EARTH_FLATTENING, EARTH_RADIUS_KM } from './constants';
import { flownOffsetKm, J2 } from '../models/propagator/zonal';
import { orbitPoint, planeAxes, type Elements } from './kepler';
import { asinDeg, atan2Deg, cosDeg, RAD_PER_DEG, sinDeg, wrapSigned } from '../../base/math';
import { siderealAngleDeg } from './time';
import { elementsAt, utcMsAt, type EarthModel, type Timeline } from '../models/timeline';
import {
  dot,
  length,
  NORTH,
  onEquator,
  scale,
  subtract,
  turned,
  turnedAboutNorth,
  type Vector,
} from './vector';

const E_SQUARED = EARTH_FLATTENING * (2 - EARTH_FLATTENING);

/** Geodetic, with east and north positive. */
export interface Place {
  readonly latitudeDeg: number;
  readonly longitudeDeg: number;
}

const primeRadiusKm = (latitudeDeg: number): number =>
  EARTH_RADIUS_KM / Math.sqrt(1 - E_SQUARED * sinDeg(latitudeDeg) ** 2);

/** The local vertical, in the Earth-fixed frame. */
export const zenithOf = ({ latitudeDeg, longitudeDeg }: Place): Vector =>
  turned(onEquator(longitudeDeg), NORTH, latitudeDeg);

export function surfacePointKm(place: Place): Vector {
  const [x, y, z] = scale(zenithOf(place), primeRadiusKm(place.latitudeDeg));
  return [x, y, z * (1 - E_SQUARED)];
}

/** The place under an Earth-fixed position. */
export function placeUnder([x, y, z]: Vector): Place & { heightKm: number } {
  const fromAxisKm = Math.hypot(x, y);
  let latitudeDeg = atan2Deg(z, fromAxisKm);
  for (let pass = 0; pass < 3; pass++)
    latitudeDeg = atan2Deg(z + E_SQUARED * primeRadiusKm(latitudeDeg) * sinDeg(latitudeDeg), fromAxisKm);
  const heightKm =
    fromAxisKm * cosDeg(latitudeDeg) +
    z * sinDeg(latitudeDeg) -
    EARTH_RADIUS_KM ** 2 / primeRadiusKm(latitudeDeg);
  return { latitudeDeg, longitudeDeg: wrapSigned(atan2Deg(y, x)), heightKm };
}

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

export const toEarthFixed = (ofDate: Vector, utcMs: number): Vector =>
  turnedAboutNorth(ofDate, -siderealAngleDeg(utcMs));

export const earthFixedKmAt = (timeline: Timeline, day: number): Vector =>
  toEarthFixed(positionKmAt(timeline, day), utcMsAt(timeline, day));

/** The height of a point above a place's horizon, with no refraction. */
export function elevationDeg(fromKm: Vector, zenith: Vector, toKm: Vector): number {
  const sight = subtract(toKm, fromKm);
  return asinDeg(dot(sight, zenith) / length(sight));
}
