import { Phasor } from './Phasor';
import { daysSinceJ2000 } from './time';
import type { Vector } from './vector';

export const ASTRONOMICAL_UNIT_KM = 149_597_870.7;

export interface BodyPosition {
  readonly direction: Vector;
  readonly distanceKm: number;
}

const [obliquity, longitude, latitude, anomaly] = [new Phasor(), new Phasor(), new Phasor(), new Phasor()];

/** Converts ecliptic coordinates of date to a unit vector in the equator of date. `days` counts from J2000. */
export function fromEcliptic(longitudeDeg: number, latitudeDeg: number, days: number): Vector {
  obliquity.setDeg(23.439 - 3.6e-7 * days);
  longitude.setDeg(longitudeDeg);
  const { cos: inPlane, sin: z } = latitude.setDeg(latitudeDeg);
  const y = inPlane * longitude.sin;
  return [
    inPlane * longitude.cos,
    y * obliquity.cos - z * obliquity.sin,
    y * obliquity.sin + z * obliquity.cos,
  ];
}

/**
 * The true Sun, from the Astronomical Almanac's low-precision formulae for the Sun (section C).
 * tests/engine/sky.test.ts checks that the direction is within 0.02°.
 */
export function sunPosition(utcMs: number): BodyPosition {
  const days = daysSinceJ2000(utcMs);
  const { sin: sine, cos: cosine } = anomaly.setDeg(357.528 + 0.9856003 * days);
  const longitudeDeg = 280.46 + 0.98564736 * days + 1.915 * sine + 0.04 * sine * cosine;
  return {
    direction: fromEcliptic(longitudeDeg, 0, days),
    distanceKm: ASTRONOMICAL_UNIT_KM * (1 - 0.01671 * cosine + 0.00028 * sine * sine),
  };
}
