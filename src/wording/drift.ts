import { formatClock, formatDate, formatNumber } from '../base/format';
import { asinDeg, sinDeg } from '../base/math';
import {
  LOCAL_MINUTES_PER_DEG,
  MEAN_SUN_RATE_DEG_PER_DAY,
  NEAR_CIRCULAR_BELOW,
} from '../engine/astro/constants';
import { atNode, type NodeName } from '../engine/astro/time';
import { instantAt, type Instant } from '../engine/models/instant';
import {
  followsSun,
  inclinationDegAt,
  isEquatorial,
  meanRaanRateDegPerDay,
  rangeOf,
  type Timeline,
} from '../engine/models/timeline';
import { formatDays, formatMinutes, formatSigned } from './format';

export const lateness = (shiftMin: number): string =>
  `${formatMinutes(shiftMin)} ${shiftMin < 0 ? 'earlier' : 'later'}`;

export const apsidesText = ({ perigeeAltitudeKm, apogeeAltitudeKm }: Instant): string =>
  `${formatNumber(perigeeAltitudeKm)} × ${formatNumber(apogeeAltitudeKm)} km`;

/** The furthest that an equatorial plane tips. */
export const tiltDeg = (timeline: Timeline): number =>
  rangeOf(timeline, (flight, day) => asinDeg(sinDeg(inclinationDegAt(flight, day))))[1];

/** The end-of-life result as one plain sentence. `node` picks whose local time is quoted. */
export function outcomeSentence(timeline: Timeline, node: NodeName = 'ascending'): string {
  const start = instantAt(timeline, 0);
  const end = instantAt(timeline, timeline.endDay);
  const lossKm = start.altitudeKm - end.altitudeKm;
  const span = formatDays(timeline.endDay);
  const sinking =
    start.elements.eccentricity >= NEAR_CIRCULAR_BELOW
      ? `goes from ${apsidesText(start)} to ${apsidesText(end)}`
      : lossKm < 0.05
        ? 'keeps its altitude'
        : `sinks ${formatNumber(lossKm, 1)} km`;
  const fate =
    timeline.reentryDay === null
      ? `In ${span} the orbit ${sinking}`
      : `The satellite re-enters after ${span}, on ${formatDate(end.utcMs)},`;

  if (isEquatorial(timeline))
    return `${fate} and the plane tips up to ${formatNumber(tiltDeg(timeline), 2)}° off the equator.`;
  if (!followsSun(timeline)) {
    const rateDegPerDay = meanRaanRateDegPerDay(timeline);
    const cycle = formatDays(360 / Math.abs(rateDegPerDay - MEAN_SUN_RATE_DEG_PER_DAY));
    return `${fate} and the plane does not follow the Sun: its RAAN moves ${formatSigned(rateDegPerDay, 2)}° a day, so the node goes round the clock in ${cycle}.`;
  }
  const clock = (ltanHours: number): string => formatClock(atNode(ltanHours, node));
  const shiftMin = LOCAL_MINUTES_PER_DEG * end.driftDeg;
  if (Math.abs(shiftMin) < 0.05)
    return `${fate} and the ${node} node ends at ${clock(end.ltanHours)}, where it began.`;
  const [from, to] = [clock(start.ltanHours), clock(end.ltanHours)];
  return `${fate} and the ${node} node slips ${lateness(shiftMin)}${from === to ? ` than ${from}` : `, from ${from} to ${to}`}.`;
}

export const CAUSE_LINES = [
  ['dragMin', 'Drag', 'A lower orbit’s plane turns faster, so the node runs late.'],
  [
    'sunAndMoonMin',
    'Sun and Moon',
    'They tip the plane a little each year, which changes how fast it turns.',
  ],
  ['radiationMin', 'Radiation', 'Sunlight pushes on the lit part of the orbit only, which tips the plane.'],
  ['inclinationMin', 'Initial inclination', 'The part from launching off the sun-synchronous inclination.'],
  ['burnsMin', 'Burns', 'What station keeping takes back.'],
] as const;
