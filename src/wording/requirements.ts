import { formatDate, formatNumber, shorten, withUnit } from '../base/format';
import { allowedFor, type Design } from '../design/design';
import { MEMBERS } from '../engine/assessment/odds/draws';
import { passPercentOf, type Odds } from '../engine/assessment/odds/odds';
import type { Obstacle, Verdict, VerdictKey } from '../engine/assessment/verdict';
import { utcMsAt, type Timeline } from '../engine/models/timeline';
import { formatList, midSentence, planeNote } from './format';

const LABELS: Record<VerdictKey, string> = {
  lifetimeYears: 'Time in orbit',
  thrustMillinewtons: 'Mean thrust needed',
  nodeTimeWindowMin: 'Node-time window',
  lowestAltitudeKm: 'Lowest altitude',
  disposalYears: 'Disposal time',
  propellantKg: 'Propellant',
  resolutionM: 'Resolution',
  sunElevationDeg: 'Sun elevation',
  eclipseMin: 'Eclipse length',
  powerMarginPercent: 'Power margin',
  batteryDepthPercent: 'Battery depth',
  gigabytesPerDay: 'Data a day',
  contactGapHours: 'Contact gap',
  revisitHours: 'Revisit',
};

export const labelOf = (key: VerdictKey): string => LABELS[key];
const unitOf = (key: VerdictKey): string =>
  allowedFor(
    key === 'lifetimeYears'
      ? key
      : key === 'thrustMillinewtons'
        ? `spacecraft.${key}`
        : `requirements.${key}`,
  ).unit ?? '';

export const riskSentence = (
  risks: readonly VerdictKey[],
  { model }: Design,
  odds: Pick<Odds, 'requirements'> | null,
): string =>
  risks.length === 0
    ? ''
    : `${model === 'classic' ? 'In the full model, or with' : 'With'} another Sun, drag or launch, it can fail on ${formatList(risks.map((key) => midSentence(labelOf(key))))}.${odds && risks.includes('lifetimeYears') ? ` It stays up for its whole life on ${chanceText(odds, 'lifetimeYears')} of flights.` : ''}`;

/** Never rounded up to a certainty, or across the line of risk. A few flights are counted, since they cannot give a percentage. */
export function chanceText({ requirements }: Pick<Odds, 'requirements'>, key: VerdictKey): string {
  const { passPercent = 0, flights = MEMBERS } = requirements.find((one) => one.key === key) ?? {};
  if (flights < 90) return `${Math.round((passPercent * flights) / 100)}/${flights}`;
  return shareText(passPercent);
}

export const shareText = (percent: number): string =>
  percent === 100 ? '>99%' : percent === 0 ? '<1%' : `${Math.max(1, Math.floor(percent))}%`;

const OBSTACLES: Record<Obstacle, string> = {
  noFullModel: 'the full model cannot fly this orbit',
  longSpiral: 'a slow spiral down from so long an ellipse is beyond the model',
  noPower: 'the design has no panels',
  noStation: 'the design has no ground station',
  noDownlink: 'the design has no downlink rate',
};

const amount = (value: number, key: VerdictKey): string =>
  withUnit(formatNumber(value, Math.abs(value) < 1 ? 2 : 1), unitOf(key));

export const limitText = ({ key, isCeiling, limit }: Verdict): string =>
  `${isCeiling ? '≤' : '≥'} ${withUnit(String(limit).replace('-', '−'), unitOf(key))}`;

export const worstText = (verdict: Verdict): string =>
  verdict.obstacle
    ? 'unknown'
    : verdict.note === 'outOfReach'
      ? 'out of reach'
      : verdict.note === 'neverSeen'
        ? 'never seen'
        : verdict.note === 'graveyard'
          ? 'graveyard'
          : `${verdict.isBound ? 'over ' : ''}${amount(verdict.worst, verdict.key)}`;

/** "4.2 min to spare", or "12.0 km under, from 3 May 2030". */
export const marginText = (verdict: Verdict, timeline: Timeline): string =>
  ownMarginText(verdict, timeline) + (verdict.plane === undefined ? '' : planeNote(verdict.plane));

function ownMarginText(verdict: Verdict, timeline: Timeline): string {
  if (verdict.obstacle) return `cannot be judged: ${OBSTACLES[verdict.obstacle]}`;
  const { key, margin, isCeiling, isBound, brokenDay, note, site } = verdict;
  if (brokenDay === null)
    return note === 'graveyard'
      ? 'met by a graveyard orbit'
      : note === 'burn' && margin === 0
        ? 'met by a burn, on the median Sun'
        : note === 'notRefilled'
          ? 'only from a full battery, which the panels cannot refill'
          : `${amount(margin, key)} to spare`;
  const since = `from ${formatDate(utcMsAt(timeline, brokenDay))}`;
  if (note === 'fullModel') return `the full model re-enters on ${formatDate(utcMsAt(timeline, brokenDay))}`;
  const name = site && shorten(site, 40);
  if (note === 'neverSeen')
    return name
      ? `${name === 'Equator' ? 'part of the equator' : name} is never seen`
      : 'no station ever sees it';
  if (note === 'drag') return `the drag takes ${amount(verdict.worst, key)}, ${since}`;
  if (note === 'time') return `the burns would outlast the life with under ${amount(verdict.worst, key)}`;
  if (note === 'outOfReach') return `${name} is out of the camera’s reach by day for months, ${since}`;
  return `${isBound ? 'at least ' : ''}${amount(-margin, key)} ${isCeiling ? 'over' : 'under'}${name ? ` at ${name}` : ''}, ${since}`;
}

/** Why a disposal that passes has such low odds. A burn for an earlier date, or one that the Sun and Moon finish, has better ones. */
export const medianBurnSentence = (
  verdicts: readonly Verdict[],
  { disposalYears }: Design,
  odds: Odds | null,
): string =>
  (!odds || passPercentOf(odds, 'disposalYears') < 70) &&
  verdicts.some(({ note, passes, limit }) => passes && note === 'burn' && disposalYears === limit)
    ? 'The disposal burn is sized for the median Sun, so its odds are about half.'
    : '';
