import { cosDeg, sinDeg } from '../../base/math';
import { daysSinceJ2000 } from './time';
import type { Vector } from './vector';

export const ASTRONOMICAL_UNIT_KM = 149_597_870.7;

export interface BodyPosition {
  readonly direction: Vector;
  readonly distanceKm: number;
}

/** From the ecliptic of date to the equator of date. */
export function fromEcliptic(longitudeDeg: number, latitudeDeg: number, days: number): Vector {
  const obliquityDeg = 23.439 - 3.6e-7 * days;
  const cosTilt = cosDeg(obliquityDeg);
  const sinTilt = sinDeg(obliquityDeg);
  const inPlane = cosDeg(latitudeDeg);
  const y = inPlane * sinDeg(longitudeDeg);
  const z = sinDeg(latitudeDeg);
  return [inPlane * cosDeg(longitudeDeg), y * cosTilt - z * sinTilt, y * sinTilt + z * cosTilt];
}

/** The real Sun, from the Astronomical Almanac's short series: within 0.02° from 1958 to 2150. */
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
