import { cosDeg, sinDeg } from '../../base/math';
import { daysSinceJ2000 } from './time';
import type { Vector } from './vector';

export const ASTRONOMICAL_UNIT_KM = 149_597_870.7;

export interface BodyPosition {
  readonly direction: Vector;
  readonly distanceKm: number;
}

/** Converts ecliptic coordinates of date to a unit vector in the equator of date. `days` counts from J2000. */
export function fromEcliptic(longitudeDeg: number, latitudeDeg: number, days: number): Vector {
  const obliquityDeg = 23.439 - 3.6e-7 * days;
  const cosObliquity = cosDeg(obliquityDeg);
  const sinObliquity = sinDeg(obliquityDeg);
  const inPlane = cosDeg(latitudeDeg);
  const y = inPlane * sinDeg(longitudeDeg);
  const z = sinDeg(latitudeDeg);
  return [
    inPlane * cosDeg(longitudeDeg),
    y * cosObliquity - z * sinObliquity,
    y * sinObliquity + z * cosObliquity,
  ];
}

/**
 * The true Sun, from the Astronomical Almanac's low-precision formulae for the Sun (section C).
 * tests/engine/sky.test.ts checks that the direction is within 0.02°.
 */
export function sunPosition(utcMs: number): BodyPosition {
  const days = daysSinceJ2000(utcMs);
  const anomalyDeg = 357.528 + 0.9856003 * days;
  const sine = sinDeg(anomalyDeg);
  const cosine = cosDeg(anomalyDeg);
  const longitudeDeg = 280.46 + 0.98564736 * days + 1.915 * sine + 0.04 * sine * cosine;
  return {
    direction: fromEcliptic(longitudeDeg, 0, days),
    distanceKm: ASTRONOMICAL_UNIT_KM * (1 - 0.01671 * cosine + 0.00028 * sine * sine),
  };
}
