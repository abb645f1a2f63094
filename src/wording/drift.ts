import { formatClock, formatDate, formatNumber } from '../base/format';
import { DECAY_HORIZON_YEARS } from '../engine/analyses/budget/disposal';
import { LOCAL_MINUTES_PER_DEG } from '../engine/astro/constants';
import { atNode, type NodeName } from '../engine/astro/time';
import { instantAt } from '../engine/models/instant';
import { followsSun, utcMsAt, type Timeline } from '../engine/models/timeline';
import { formatDays, formatMinutes, formatMonth } from './format';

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

export const CAUSE_LINES = [
  ['dragMin', 'Drag', 'A lower orbit’s plane turns faster, so the node runs late.'],
  [
    'sunAndMoonMin',
    'Sun and Moon',
    'They tip the plane a little each year, which changes how fast it turns.',
  ],
  ['inclinationMin', 'Initial inclination', 'The part from launching off the sun-synchronous inclination.'],
  ['burnsMin', 'Burns', 'What station keeping takes back.'],
] as const;

/** The natural re-entry and its range. `null` is beyond the horizon. */
export function reentryText(
  timeline: Timeline,
  decayDays: number | null,
  [earliestMs, latestMs]: readonly [number | null, number | null],
): string {
  const beyond = `over ${DECAY_HORIZON_YEARS} years after the end of life`;
  if (earliestMs === null) return beyond;
  const nominal = decayDays === null ? beyond : formatMonth(utcMsAt(timeline, timeline.endDay + decayDays));
  if (latestMs === null) return `${nominal} (${formatMonth(earliestMs)} at the earliest)`;
  const [from, to] = [formatMonth(earliestMs), formatMonth(latestMs)];
  return from === to ? nominal : `${nominal} (${from} to ${to})`;
}
