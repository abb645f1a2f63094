/** Places on the WGS-84 ellipsoid, and the satellite as seen from them. */
import { asinDeg, atan2Deg, cosDeg, sinDeg, wrapSigned } from '../../base/math';
import { EARTH_FLATTENING, EARTH_RADIUS_KM } from './constants';
import { siderealAngleDeg } from './time';
import {
  dot,
  length,
  NORTH,
  onEquator,
  scale,
  subtract,
  rotateToward,
  rotateAboutZ,
  type Vector,
} from './vector';

const E_SQUARED = EARTH_FLATTENING * (2 - EARTH_FLATTENING);

/** Geodetic, with east and north positive. */
export interface GeodeticPoint {
  readonly latitudeDeg: number;
  readonly longitudeDeg: number;
}

const primeRadiusKm = (latitudeDeg: number): number =>
  EARTH_RADIUS_KM / Math.sqrt(1 - E_SQUARED * sinDeg(latitudeDeg) ** 2);

/** The local vertical, in the Earth-fixed frame. */
export const zenithOf = ({ latitudeDeg, longitudeDeg }: GeodeticPoint): Vector =>
  rotateToward(onEquator(longitudeDeg), NORTH, latitudeDeg);

export function surfacePointKm(place: GeodeticPoint): Vector {
  const [x, y, z] = scale(zenithOf(place), primeRadiusKm(place.latitudeDeg));
  return [x, y, z * (1 - E_SQUARED)];
}

/** The place under an Earth-fixed position. */
export function subsatellitePoint([x, y, z]: Vector): GeodeticPoint & { heightKm: number } {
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

export const toEarthFixed = (ofDate: Vector, utcMs: number): Vector =>
  rotateAboutZ(ofDate, -siderealAngleDeg(utcMs));

/** The height of a point above a place's horizon, with no refraction. */
export function elevationDeg(fromKm: Vector, zenith: Vector, toKm: Vector): number {
  const sight = subtract(toKm, fromKm);
  return asinDeg(dot(sight, zenith) / length(sight));
}
