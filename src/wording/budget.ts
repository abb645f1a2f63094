/** Results as text, the same in the app, the report and the command line. */
import type { Budget } from '../engine/analyses/budget/budget';
import { DECAY_HORIZON_YEARS } from '../engine/analyses/budget/disposal';
import {
  formatDate,
  formatDays,
  formatList,
  formatMonth,
  formatNumber,
  midSentence,
  withUnit,
} from '../base/format';
import type { Access } from '../engine/analyses/coverage/access';
import type { EclipseSummary } from '../engine/analyses/lighting/lighting';
import { sum } from '../base/math';
import type { Failure, Verdict } from '../engine/assessment/requirements';
import type { FullStudy } from '../engine/assessment/Assessment';
import { utcMsAt, type Timeline } from '../engine/models/timeline';

export const BUDGET_LINES: readonly (readonly [key: keyof Budget, label: string])[] = [
  ['transferMps', 'Transfer from parking'],
  ['injectionCorrectionMps', 'Injection errors'],
  ['altitudeKeepingMps', 'Altitude keeping'],
  ['inclinationKeepingMps', 'Inclination keeping'],
  ['disposalMps', 'Disposal'],
  ['marginMps', 'Margin'],
  ['totalMps', 'Total'],
];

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

export const formatMps = (speedMps: number): string => `${formatNumber(speedMps, 1)} m/s`;
export const formatKg = (massKg: number): string =>
  `${formatNumber(massKg, massKg < 1 ? 3 : massKg < 100 ? 2 : 0)} kg`;
export const formatDecay = (days: number | null): string =>
  days === null ? `over ${DECAY_HORIZON_YEARS} years` : formatDays(days);

export function needSentence(needs: readonly string[] | null): string {
  if (!needs) return 'Set some Requirements to see whether it can fly without propulsion.';
  return needs.length > 0
    ? `Without propulsion it fails on ${formatList(needs)}.`
    : 'Without propulsion it meets every requirement on the nominal flight.';
}

export const quietSunSentence = ({ budget, quietDisposalMps }: FullStudy): string =>
  quietDisposalMps > 1.1 * budget.disposalMps + 1
    ? `Under a quiet Sun, disposal takes ${formatMps(quietDisposalMps)}.`
    : '';

export const riskSentence = (risks: readonly Failure[]): string =>
  risks.length === 0
    ? ''
    : `With other solar activity or untrimmed launch errors, it can fail on ${formatList(risks.map(({ label }) => midSentence(label)))}.`;

const amount = (value: number, unit: string): string =>
  withUnit(formatNumber(value, Math.abs(value) < 1 ? 2 : 1), unit);

export const limitText = ({ isCeiling, limit, unit }: Verdict): string =>
  `${isCeiling ? '≤' : '≥'} ${withUnit(String(limit), unit)}`;
export const worstText = ({ isBound, worst, unit }: Verdict): string =>
  `${isBound ? 'over ' : ''}${amount(worst, unit)}`;

/** "4.2 min to spare", or "12.0 km under, from 3 May 2030". */
export function marginText(
  { key, passes, margin, unit, isCeiling, isBound, brokenDay }: Verdict,
  timeline: Timeline,
): string {
  if (key === 'disposalYears' && margin === 0) return 'met by a burn';
  if (passes || brokenDay === null) return `${amount(margin, unit)} to spare`;
  return `${isBound ? 'at least ' : ''}${amount(-margin, unit)} ${isCeiling ? 'over' : 'under'}, from ${formatDate(utcMsAt(timeline, brokenDay))}`;
}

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

const SEASONS_NAMED = 3;

export function eclipseSentences(
  { longestMin, longestDay, freeSeasons }: EclipseSummary,
  timeline: Timeline,
): string[] {
  if (longestMin === 0) return ['The satellite is never in eclipse.'];
  const date = (day: number): string => formatDate(utcMsAt(timeline, day));
  const named = freeSeasons.slice(0, SEASONS_NAMED).map(([from, to]) => `${date(from)} to ${date(to)}`);
  const more = freeSeasons.length > SEASONS_NAMED ? `; and ${freeSeasons.length - SEASONS_NAMED} more` : '';
  const sharePercent = Math.min(
    100,
    (100 * sum(freeSeasons.map(([from, to]) => to - from + 1))) / timeline.endDay,
  );
  return [
    `The longest eclipse is ${formatNumber(longestMin, 1)} min, on ${date(longestDay)}.`,
    named.length > 0
      ? `Free of eclipses for ${formatNumber(sharePercent)}% of the life: ${named.join('; ')}${more}.`
      : 'There is no eclipse-free season.',
  ];
}

export function accessSentence(access: Access, timeline: Timeline): string {
  const [fromDay, toDay] = access.spanDays;
  const span = formatDays(toDay - fromDay);
  if (access.kind === 'station') {
    return `${formatNumber(access.contactMinPerDay, 1)} min of contact a day: ${access.passes.length} passes in ${span} from ${formatDate(utcMsAt(timeline, fromDay))}.`;
  }
  if (access.chances.length === 0) return `No daylight imaging chance in ${span}.`;
  return `${access.chances.length} daylight chances in ${span}. The longest wait is ${formatDays(access.longestWaitDays)}.`;
}
