import { formatDate, formatNumber, shorten } from '../base/format';
import { at, sum } from '../base/math';
import type { Design, Power } from '../design/design';
import type { Contact } from '../engine/analyses/contact/contact';
import { isNeverSeen } from '../engine/analyses/coverage/periods';
import { deepestDischargeOf, leastPowerOf, type WorstDay } from '../engine/analyses/power/power';
import { REVISIT_DAYS, type PlaceWaits } from '../engine/analyses/revisit/revisit';
import { LOCAL_MINUTES_PER_DEG } from '../engine/astro/constants';
import { driftDegAt, utcMsAt, type Timeline } from '../engine/models/timeline';
import { formatDays, formatMinutes, formatMonth, planeNote } from './format';

/** "47 min", "9.3 h", "5.0 days". */
export function formatWait(hours: number): string {
  if (hours === 0) return 'none';
  if (hours < 1) return `${formatNumber(60 * hours)} min`;
  return hours < 72
    ? `${formatNumber(hours, 1)} h`
    : `${formatNumber(hours / 24, hours < 2400 ? 1 : 0)} days`;
}

export const formatWatts = (powerW: number): string =>
  `${formatNumber(powerW, powerW < 1 ? 2 : powerW < 100 ? 1 : 0)} W`;
export const formatGigabytes = (size: number): string =>
  `${formatNumber(size, size < 1 ? 3 : size < 100 ? 1 : 0)} GB`;

/** The worst days for the panels and for the battery. */
export function powerSentences(power: Power, planes: readonly Timeline[]): [string, string] {
  const when = ({ timeline, day, plane }: WorstDay): string =>
    `${formatDate(utcMsAt(timeline, day))}${planes.length > 1 ? planeNote(plane) : ''}`;
  const [least, deepest] = [leastPowerOf(power, planes), deepestDischargeOf(power, planes)];
  const marginPercent = 100 * (least.value / power.loadW - 1);
  return [
    `The worst day is ${when(least)}: ${formatWatts(least.value)}, ${formatNumber(Math.abs(marginPercent))}% ${marginPercent < 0 ? 'short of' : 'above'} the load.`,
    deepest.value === 0
      ? 'With no eclipse, the battery is never drawn on.'
      : `The battery is drawn ${formatNumber(deepest.value, 1)}% deep at most, on ${when(deepest)}${deepest.value > 100 ? ': it runs flat' : ''}.`,
  ];
}

export function contactSentence({ total, stations, monthDays }: Contact, timeline: Timeline): string {
  if (total.passesPerDay === 0) return 'No station ever sees the satellite.';
  const minutes = total.monthly.minutesPerDay;
  const leanest = minutes.indexOf(Math.min(...minutes));
  const leanData =
    total.gigabytesPerDay === null
      ? ''
      : ` and ${formatGigabytes((total.gigabytesPerDay * at(minutes, leanest)) / total.minutesPerDay)}`;
  const change =
    minutes.length > 1
      ? ` The leanest month is ${formatMonth(utcMsAt(timeline, (leanest + 0.5) * monthDays))}, with ${formatNumber(at(minutes, leanest), 1)} min${leanData}.`
      : '';
  const data = total.gigabytesPerDay === null ? '' : ` and ${formatGigabytes(total.gigabytesPerDay)}`;
  const isMerged = sum(stations.map(({ passesPerDay }) => passesPerDay)) > 1.01 * total.passesPerDay;
  return `${formatNumber(total.passesPerDay, 1)} passes a day${isMerged ? ', counting those that overlap as one,' : ''} give ${formatNumber(total.minutesPerDay, 1)} min${data}.${change} The longest gap is ${formatWait(total.gaps.worst.hours)}.`;
}

/** Of the place that waits longest. */
export function revisitSentence(waits: readonly PlaceWaits[], timeline: Timeline): string {
  const { name, worst } = waits.reduce((one, other) => (other.worst.hours > one.worst.hours ? other : one));
  if (worst.hours === 0) return 'Every target is always in view.';
  if (isNeverSeen(worst, timeline.endDay))
    return `${shorten(name, 40)}: ${name === 'Equator' ? 'part of it is ' : ''}never seen.`;
  return `${shorten(name, 40)}: the longest wait is ${formatWait(worst.hours)}, from ${formatDate(utcMsAt(timeline, worst.fromDay))}.`;
}

export const PHASING_SENTENCE =
  'The satellites are taken to keep their spacing. The burns for that are not in the budget.';

export const firstOnlySentence = ({ constellation }: Design): string =>
  `This holds the first of the ${constellation.satellites} satellites: the one on the design’s own orbit.`;

/** How far the planes' nodes have moved against each other by the end. */
export function spreadSentence(planes: readonly Timeline[]): string {
  const endDay = Math.min(...planes.map((plane) => plane.endDay));
  const shiftsDeg = planes.map((plane) => driftDegAt(plane, endDay));
  const apartDeg = Math.max(...shiftsDeg) - Math.min(...shiftsDeg);
  return `In ${formatDays(endDay)} the planes drift ${formatNumber(apartDeg, 1)}° out of their pattern, which is ${formatMinutes(LOCAL_MINUTES_PER_DEG * apartDeg)} of node time.`;
}

export const mapWaitText = (hours: number): string =>
  Number.isNaN(hours) ? 'never seen' : hours === Infinity ? `over ${REVISIT_DAYS} days` : formatWait(hours);

export const firstPlaneNote = ({ constellation }: Design): string =>
  constellation.planes > 1 ? 'This is the first plane; the verdicts take the worst.' : '';
