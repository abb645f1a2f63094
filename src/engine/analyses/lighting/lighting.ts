import { asinDeg, atan2Deg, clamp, cosDeg, sinDeg, wrap } from '../../../base/math';
import { MINUTES_PER_DAY } from '../../astro/constants';
import { sunPosition } from '../../astro/sun';
import type { NodeName } from '../../astro/time';
import { dot, unit, type Vector } from '../../astro/vector';
import { instantAt } from '../../models/instant';
import {
  elementsAt,
  inclinationDegAt,
  utcMsAt,
  valueAt,
  type Quantity,
  type Trajectory,
} from '../../models/trajectory';
import { betaDeg, findEclipse } from './eclipse';

export const sunAt = (trajectory: Trajectory, day: number): Vector =>
  sunPosition(utcMsAt(trajectory, day)).direction;

export const betaDegAt: Quantity = (trajectory, day) =>
  betaDeg(elementsAt(trajectory, day), sunAt(trajectory, day));

export const eclipseMinAt: Quantity = (trajectory, day) =>
  findEclipse(trajectory.earth, elementsAt(trajectory, day), sunAt(trajectory, day))?.durationMin ?? 0;

/** The true LTAN, which is measured from the true Sun instead of the mean Sun. */
export const trueLtanHoursAt: Quantity = (trajectory, day) => {
  const [x, y] = sunAt(trajectory, day);
  return wrap(12 + (valueAt(trajectory, 'raanDeg', day) - atan2Deg(y, x)) / 15, 24);
};

/** The cosine of the Sun's zenith angle at the sub-satellite point. */
export const cosSunZenithAt: Quantity = (trajectory, day) =>
  dot(unit(instantAt(trajectory, day).positionKm), sunAt(trajectory, day));

export interface GroundLight {
  /** True solar time. */
  readonly localHours: number;
  readonly sunElevationDeg: number;
  /** Clockwise from north. */
  readonly sunAzimuthDeg: number;
}

/** The length of a shadow on level ground, as a multiple of the height that casts it. */
export const shadowRatio = (sunElevationDeg: number): number =>
  cosDeg(sunElevationDeg) / sinDeg(sunElevationDeg);

/**
 * Returns the lighting at the sub-satellite point on one day, as a function of latitude and pass direction. A
 * latitude beyond the ground track uses the local time of the track's nearest point.
 */
export function groundLightOn(
  trajectory: Trajectory,
  day: number,
): (latitudeDeg: number, pass: NodeName) => GroundLight {
  const inclinationDeg = inclinationDegAt(trajectory, day);
  const [sinI, cosI] = [Math.max(1e-9, sinDeg(inclinationDeg)), cosDeg(inclinationDeg)];
  const nodeHours = trueLtanHoursAt(trajectory, day);
  const [, , sinDeclination] = sunAt(trajectory, day);
  const cosDeclination = Math.sqrt(1 - sinDeclination ** 2);
  return (latitudeDeg, pass) => {
    const sinU = clamp(sinDeg(latitudeDeg) / sinI, -1, 1);
    const cosU = (pass === 'ascending' ? 1 : -1) * Math.sqrt(1 - sinU ** 2);
    const localHours = wrap(nodeHours + atan2Deg(cosI * sinU, cosU) / 15, 24);
    return {
      localHours,
      sunElevationDeg: asinDeg(
        sinDeg(latitudeDeg) * sinDeclination - cosDeg(latitudeDeg) * cosDeclination * cosDeg(15 * localHours),
      ),
      sunAzimuthDeg: wrap(
        atan2Deg(
          cosDeclination * sinDeg(15 * localHours),
          cosDeg(latitudeDeg) * sinDeclination +
            sinDeg(latitudeDeg) * cosDeclination * cosDeg(15 * localHours),
        ),
      ),
    };
  };
}

/**
 * Returns a time at which the satellite is over sunlit ground, for views to show. It is `day` if the Sun is high
 * enough then, and otherwise shortly before the best lighting of the next revolution.
 */
export function findSunlitDay(trajectory: Trajectory, day: number): number {
  const lightOn = (when: number): number => cosSunZenithAt(trajectory, when);
  if (lightOn(day) > 0.35) return day;
  const periodDays = Math.min(trajectory.endDay, instantAt(trajectory, day).periodMin / MINUTES_PER_DAY);
  const firstDay = Math.min(day, trajectory.endDay - periodDays);
  const days = Array.from({ length: 48 }, (_, step) => firstDay + (periodDays * step) / 48);
  const best = days.reduce((one, other) => (lightOn(other) > lightOn(one) ? other : one));
  // Near the perigee of an ellipse, that lead would reach back into the night.
  const earlier = Math.max(0, best - periodDays / 12);
  return lightOn(earlier) > 0.2 ? earlier : best;
}
