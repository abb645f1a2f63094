/** Points on the WGS-84 ellipsoid, and the geometry between them and a satellite. */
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

/** Geodetic coordinates, positive to the north and east. */
export interface GeodeticPoint {
  readonly latitudeDeg: number;
  readonly longitudeDeg: number;
}

/** The ellipsoid's radius of curvature in the prime vertical. */
const primeRadiusKm = (latitudeDeg: number): number =>
  EARTH_RADIUS_KM / Math.sqrt(1 - E_SQUARED * sinDeg(latitudeDeg) ** 2);

/** The local vertical, in the Earth-fixed frame. */
export const zenithOf = ({ latitudeDeg, longitudeDeg }: GeodeticPoint): Vector =>
  rotateToward(onEquator(longitudeDeg), NORTH, latitudeDeg);

export function surfacePointKm(place: GeodeticPoint): Vector {
  const [x, y, z] = scale(zenithOf(place), primeRadiusKm(place.latitudeDeg));
  return [x, y, z * (1 - E_SQUARED)];
}

/** Converts an Earth-fixed position to geodetic coordinates and height, by fixed-point iteration. */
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

/** The elevation angle of `toKm` above the horizon at `fromKm`, without refraction. */
export function elevationDeg(fromKm: Vector, zenith: Vector, toKm: Vector): number {
  const lineOfSightKm = subtract(toKm, fromKm);
  return asinDeg(dot(lineOfSightKm, zenith) / length(lineOfSightKm));
}
