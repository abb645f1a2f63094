import { LOCAL_MINUTES_PER_DEG, MEAN_SUN_RATE_DEG_PER_DAY } from '../engine/astro/constants';
import { formatClock, formatDate, formatDays, formatMinutes, formatNumber } from '../base/format';
import { instantAt } from '../engine/models/instant';
import { atNode, type NodeName } from '../engine/astro/time';
import type { Timeline } from '../engine/models/timeline';

/** An orbit whose node time starts to move faster than this (2 min a day) is not meant to follow the Sun. */
const SYNCHRONOUS_LIMIT_DEG_PER_DAY = MEAN_SUN_RATE_DEG_PER_DAY / 2;

export const followsSun = (timeline: Timeline): boolean =>
  Math.abs(timeline.launchDriftDegPerDay) < SYNCHRONOUS_LIMIT_DEG_PER_DAY;

const lateness = (shiftMin: number): string =>
  `${formatMinutes(shiftMin)} ${shiftMin < 0 ? 'earlier' : 'later'}`;

/** The end-of-life result as one plain sentence. `node` picks whose local time is quoted. */
export function outcomeSentence(timeline: Timeline, node: NodeName = 'ascending'): string {
  const start = instantAt(timeline, 0);
  const end = instantAt(timeline, timeline.endDay);
  const lossKm = start.altitudeKm - end.altitudeKm;
  const span = formatDays(timeline.endDay);
  const sinking = lossKm < 0.05 ? 'keeps its altitude' : `sinks ${formatNumber(lossKm, 1)} km`;
  const fate =
    timeline.reentryDay === null
      ? `In ${span} the orbit ${sinking}`
      : `The satellite re-enters after ${span}, on ${formatDate(end.utcMs)},`;

  if (!followsSun(timeline)) {
    const rateDegPerDay = timeline.launchDriftDegPerDay;
    const daily = lateness(LOCAL_MINUTES_PER_DEG * rateDegPerDay);
    const cycle = formatDays(360 / Math.abs(rateDegPerDay));
    return `${fate} and the plane does not follow the Sun: the node comes ${daily} each day, once round the clock in ${cycle}.`;
  }
  const clock = (ltanHours: number): string => formatClock(atNode(ltanHours, node));
  const shiftMin = LOCAL_MINUTES_PER_DEG * end.driftDeg;
  if (Math.abs(shiftMin) < 0.05)
    return `${fate} and the ${node} node ends at ${clock(end.ltanHours)}, where it began.`;
  return `${fate} and the ${node} node slips ${lateness(shiftMin)}, from ${clock(start.ltanHours)} to ${clock(end.ltanHours)}.`;
}
