import { asinDeg, atan2Deg, clamp, cosDeg, sinDeg, wrap } from '../../../base/math';
import { MINUTES_PER_DAY } from '../../astro/constants';
import { sunPlace } from '../../astro/sun';
import type { NodeName } from '../../astro/time';
import { dot, unit, type Vector } from '../../astro/vector';
import { instantAt } from '../../models/instant';
import {
  elementsAt,
  inclinationDegAt,
  utcMsAt,
  valueAt,
  type Quantity,
  type Timeline,
} from '../../models/timeline';
import { betaDeg, eclipseOf } from './eclipse';

export const sunAt = (timeline: Timeline, day: number): Vector => sunPlace(utcMsAt(timeline, day)).direction;

export const betaDegAt: Quantity = (timeline, day) =>
  betaDeg(elementsAt(timeline, day), sunAt(timeline, day));

export const eclipseMinAt: Quantity = (timeline, day) =>
  eclipseOf(timeline.earth, elementsAt(timeline, day), sunAt(timeline, day))?.durationMin ?? 0;

/** The LTAN by the real Sun, as a sundial would give it. */
export const trueLtanHoursAt: Quantity = (timeline, day) => {
  const [x, y] = sunAt(timeline, day);
  return wrap(12 + (valueAt(timeline, 'raanDeg', day) - atan2Deg(y, x)) / 15, 24);
};

export interface GroundLight {
  /** True solar time. */
  readonly localHours: number;
  readonly sunElevationDeg: number;
}

/** The light under the satellite on one day, by latitude and pass. Beyond the track's reach it is that of the nearest approach. */
export function groundLightOn(
  timeline: Timeline,
  day: number,
): (latitudeDeg: number, pass: NodeName) => GroundLight {
  const inclinationDeg = inclinationDegAt(timeline, day);
  const [sinI, cosI] = [Math.max(1e-9, sinDeg(inclinationDeg)), cosDeg(inclinationDeg)];
  const nodeHours = trueLtanHoursAt(timeline, day);
  const [, , sinDeclination] = sunAt(timeline, day);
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
export function daylitDay(timeline: Timeline, day: number): number {
  const lightOn = (when: number): number =>
    dot(unit(instantAt(timeline, when).positionKm), sunAt(timeline, when));
  if (lightOn(day) > 0.35) return day;
  const periodDays = Math.min(timeline.endDay, instantAt(timeline, day).periodMin / MINUTES_PER_DAY);
  const firstDay = Math.min(day, timeline.endDay - periodDays);
  const days = Array.from({ length: 48 }, (_, step) => firstDay + (periodDays * step) / 48);
  const best = days.reduce((one, other) => (lightOn(other) > lightOn(one) ? other : one));
  return Math.max(0, best - periodDays / 12);
}
