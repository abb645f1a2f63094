import { atan2Deg, cosDeg, sinDeg } from '../../base/math';
import { Phasor } from './Phasor';

/** Unless stated otherwise, a vector is in the equator and equinox of date: x to the vernal equinox, z north. */
export type Vector = readonly [x: number, y: number, z: number];

export const ORIGIN: Vector = [0, 0, 0];
export const EQUINOX: Vector = [1, 0, 0];
export const EAST_OF_EQUINOX: Vector = [0, 1, 0];
export const NORTH: Vector = [0, 0, 1];

export const add = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vector, by: number): Vector => [a[0] * by, a[1] * by, a[2] * by];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vector): number => Math.sqrt(dot(a, a));

export const unit = (a: Vector): Vector => scale(a, 1 / (length(a) || 1));

export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** The point at an angle from unit vector `from` toward the perpendicular unit vector `toward`. */
export function rotateToward(from: Vector, toward: Vector, angleDeg: number, radius = 1): Vector {
  return add(scale(from, radius * cosDeg(angleDeg)), scale(toward, radius * sinDeg(angleDeg)));
}

export const onEquator = (rightAscensionDeg: number, radius = 1): Vector =>
  rotateToward(EQUINOX, EAST_OF_EQUINOX, rightAscensionDeg, radius);

export const angleBetweenDeg = (a: Vector, b: Vector): number => atan2Deg(length(cross(a, b)), dot(a, b));

const turn = new Phasor();

/** Rotates a vector eastward about the polar axis. */
export function rotateAboutZ({ 0: x, 1: y, 2: z }: Vector, angleDeg: number): Vector {
  const { cos, sin } = turn.setDeg(angleDeg);
  return [x * cos - y * sin, x * sin + y * cos, z];
}
