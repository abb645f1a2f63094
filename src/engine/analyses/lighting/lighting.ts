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

/** The LTAN by the real Sun, as a sundial would give it. */
export const trueLtanHoursAt: Quantity = (trajectory, day) => {
  const [x, y] = sunAt(trajectory, day);
  return wrap(12 + (valueAt(trajectory, 'raanDeg', day) - atan2Deg(y, x)) / 15, 24);
};

export interface GroundLight {
  /** True solar time. */
  readonly localHours: number;
  readonly sunElevationDeg: number;
}

/** The light under the satellite on one day, by latitude and pass. Beyond the track's reach it is that of the nearest approach. */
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
    };
  };
}

/** The day itself if the ground under the satellite is well lit then. Otherwise, a little before its best light in the same revolution. */
export function daylitDay(trajectory: Trajectory, day: number): number {
  const lightOn = (when: number): number =>
    dot(unit(instantAt(trajectory, when).positionKm), sunAt(trajectory, when));
  if (lightOn(day) > 0.35) return day;
  const periodDays = Math.min(trajectory.endDay, instantAt(trajectory, day).periodMin / MINUTES_PER_DAY);
  const firstDay = Math.min(day, trajectory.endDay - periodDays);
  const days = Array.from({ length: 48 }, (_, step) => firstDay + (periodDays * step) / 48);
  const best = days.reduce((one, other) => (lightOn(other) > lightOn(one) ? other : one));
  return Math.max(0, best - periodDays / 12);
}
