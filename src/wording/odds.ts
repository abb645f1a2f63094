import { formatDate, formatNumber } from '../base/format';
import type { Design } from '../design/design';
import { DECAY_HORIZON_YEARS } from '../engine/analyses/budget/fall';
import type { Odds, Unknown } from '../engine/assessment/odds/odds';
import { DAYS_PER_YEAR } from '../engine/astro/constants';
import { followsSun, utcMsAt, type Timeline } from '../engine/models/timeline';
import { formatKg } from './budget';
import { formatMonth, formatSigned } from './format';

export const UNKNOWN_NAMES: Record<Unknown, string> = {
  sun: 'the Sun',
  drag: 'the drag area',
  launcher: 'the launcher',
};

/** A flight that has re-entered keeps its last altitude, a little over 120 km. */
const FALLEN_BELOW_KM = 130;
const BEYOND = `over ${DECAY_HORIZON_YEARS} years after the end of life`;

/** A percentile of 256 flights is good to a few percent, so a date years away is given by its year. */
const roughDate = (timeline: Timeline, day: number): string => {
  const month = formatMonth(utcMsAt(timeline, day));
  return day > 4 * DAYS_PER_YEAR ? month.slice(-4) : day > 120 ? month : formatDate(utcMsAt(timeline, day));
};

function reentryRange({ reentryDay: { p5, p95 } }: Odds, timeline: Timeline): string {
  if (p5 === null) return BEYOND;
  if (p95 === null) return `${roughDate(timeline, p5)} or later`;
  return [...new Set([roughDate(timeline, p5), roughDate(timeline, p95)])].join(' to ');
}

/** The nominal natural re-entry, with its range once that is known. */
export function reentryText(timeline: Timeline, decayDays: number | null, odds: Odds | null): string {
  const nominal = decayDays === null ? BEYOND : formatMonth(utcMsAt(timeline, timeline.endDay + decayDays));
  return odds?.leaders.reentryDay ? `${nominal} (90%: ${reentryRange(odds, timeline)})` : nominal;
}

/** Each result with its median, the range that holds 90% of flights, and what matters most. */
export function oddsRows(
  odds: Odds,
  timeline: Timeline,
): [result: string, median: string, range: string, leader: string][] {
  const leader = (name: keyof Odds['leaders']): string =>
    odds.leaders[name] ? UNKNOWN_NAMES[odds.leaders[name]] : '–';
  const row = (
    label: string,
    name: 'nodeTimeShiftMin' | 'altitudeKm' | 'propellantKg',
    show: (value: number) => string,
  ): [string, string, string, string] => {
    const { p5, p50, p95 } = odds[name];
    const [low, high] = [show(p5), show(p95)];
    const unit = / [a-z]+$/.exec(high)?.[0] ?? '';
    return low === high
      ? [label, show(p50), high, '–']
      : [label, show(p50), `${low.replace(unit, '')} to ${high}`, leader(name)];
  };
  const { p5, p50 } = odds.reentryDay;
  return [
    ...(followsSun(timeline)
      ? [row('Node-time shift', 'nodeTimeShiftMin', (shiftMin) => `${formatSigned(shiftMin)} min`)]
      : []),
    row('Final altitude', 'altitudeKm', (km) =>
      km < FALLEN_BELOW_KM ? 're-entry' : `${formatNumber(km)} km`,
    ),
    [
      'Natural re-entry',
      p50 === null ? `over ${DECAY_HORIZON_YEARS} years` : roughDate(timeline, p50),
      p5 === null ? `over ${DECAY_HORIZON_YEARS} years` : reentryRange(odds, timeline),
      leader('reentryDay'),
    ],
    row('Propellant', 'propellantKg', formatKg),
  ];
}

export const safeBurnSentence = (odds: Odds | null): string =>
  odds?.safeDisposalMps
    ? `The disposal burn is for the median Sun. To be in time on 90% of flights takes about ${formatNumber(odds.safeDisposalMps)} m/s.`
    : '';

/** What a reader could take the ranges to cover, and they do not. */
export function oddsCaveats({ injection, stationKeeping: kept, constellation }: Design): string {
  return [
    injection.corrected &&
      !(kept.altitude && kept.inclination) &&
      'They correct a launch error only in what is kept.',
    constellation.planes > 1 &&
      'The propellant is the costliest plane’s, and the other ranges are the first plane’s.',
  ]
    .filter(Boolean)
    .join(' ');
}
