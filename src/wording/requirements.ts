import { formatDate, formatNumber, withUnit } from '../base/format';
import { allowedFor } from '../design/design';
import type { Verdict, VerdictKey } from '../engine/assessment/requirements';
import { utcMsAt, type Timeline } from '../engine/models/timeline';
import { formatList, midSentence } from './format';

const LABELS: Record<VerdictKey, string> = {
  lifetimeYears: 'Time in orbit',
  nodeTimeWindowMin: 'Node-time window',
  lowestAltitudeKm: 'Lowest altitude',
  disposalYears: 'Disposal time',
  propellantKg: 'Propellant',
  resolutionM: 'Resolution',
  sunElevationDeg: 'Sun elevation',
  eclipseMin: 'Eclipse length',
};

export const labelOf = (key: VerdictKey): string => LABELS[key];
const unitOf = (key: VerdictKey): string =>
  allowedFor(key === 'lifetimeYears' ? key : `requirements.${key}`).unit ?? '';

export const riskSentence = (risks: readonly VerdictKey[]): string =>
  risks.length === 0
    ? ''
    : `With other solar activity or untrimmed launch errors, it can fail on ${formatList(risks.map((key) => midSentence(labelOf(key))))}.`;

const amount = (value: number, key: VerdictKey): string =>
  withUnit(formatNumber(value, Math.abs(value) < 1 ? 2 : 1), unitOf(key));

export const limitText = ({ key, isCeiling, limit }: Verdict): string =>
  `${isCeiling ? '≤' : '≥'} ${withUnit(String(limit), unitOf(key))}`;

export const worstText = ({ key, isBound, worst }: Verdict): string =>
  `${isBound ? 'over ' : ''}${amount(worst, key)}`;

/** "4.2 min to spare", or "12.0 km under, from 3 May 2030". */
export function marginText(
  { key, passes, margin, isCeiling, isBound, brokenDay }: Verdict,
  timeline: Timeline,
): string {
  if (key === 'disposalYears' && margin === 0) return 'met by a burn';
  if (passes || brokenDay === null) return `${amount(margin, key)} to spare`;
  return `${isBound ? 'at least ' : ''}${amount(-margin, key)} ${isCeiling ? 'over' : 'under'}, from ${formatDate(utcMsAt(timeline, brokenDay))}`;
}
