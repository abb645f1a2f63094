import { formatClock, formatDate, formatNumber } from '../base/format';
import type { Budget } from '../engine/analyses/budget/budget';
import { Assessment } from '../engine/assessment/Assessment';
import { instantAt, type Instant } from '../engine/models/instant';
import { BUDGET_LINES, formatDecay, formatKg, formatMps } from '../wording/budget';
import { cautionsOf, disagreement } from '../wording/cautions';
import { outcomeSentence } from '../wording/drift';
import { formatBearing, formatSigned } from '../wording/format';
import { labelOf, limitText, marginText, riskSentence } from '../wording/requirements';

/** Keeps a user's text from breaking the line or steering the terminal. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');

const row = (label: string, ...values: string[]): string =>
  `  ${label.padEnd(30)}${values.map((value) => value.padStart(18)).join('')}`;

const ROWS: Record<string, (instant: Instant) => string> = {
  Date: ({ utcMs }) => formatDate(utcMs),
  Altitude: ({ altitudeKm }) => `${formatNumber(altitudeKm, 1)} km`,
  'Semi-major axis': ({ elements }) => `${formatNumber(elements.semiMajorAxisKm, 1)} km`,
  Eccentricity: ({ elements }) => formatNumber(elements.eccentricity, 4),
  Inclination: ({ elements }) => `${formatNumber(elements.inclinationDeg, 4)}°`,
  RAAN: ({ elements }) => formatBearing(elements.raanDeg, 2),
  'Argument of perigee': ({ elements }) => formatBearing(elements.argumentOfPerigeeDeg, 2),
  Period: ({ periodMin }) => `${formatNumber(periodMin, 3)} min`,
  'Ascending node, local time': ({ ltanHours }) => formatClock(ltanHours),
  'Drift from sun-synchronous': ({ driftDeg }) => `${formatSigned(driftDeg, 2)}°`,
};

const budgetRows = (budget: Budget, naturalDecayDays: number | null): string[] => [
  '',
  ...BUDGET_LINES.map(([key, label]) => row(label, formatMps(budget[key]))),
  row('Propellant', formatKg(budget.propellantKg)),
  row('Natural decay after the life', formatDecay(naturalDecayDays)),
];

export const verdictLines = ({ verdicts, risks, timeline }: Assessment): string[] => [
  ...verdicts.map(
    (verdict) =>
      `  ${verdict.passes ? 'Pass' : 'FAIL'}  ${labelOf(verdict.key)} ${limitText(verdict)}: ${marginText(verdict, timeline)}`,
  ),
  ...(risks.length > 0 ? ['', riskSentence(risks)] : []),
];

/** What `heliosync run` prints for a person. */
export function summary(assessment: Assessment): string {
  const { design, timeline } = assessment;
  const remarks = [disagreement(assessment) ?? [], cautionsOf(assessment)].flat();
  const ends = [instantAt(timeline, 0), instantAt(timeline, timeline.endDay)];
  return [
    `${oneLine(design.name)} (${design.model} model)`,
    '',
    outcomeSentence(timeline),
    ...remarks,
    '',
    row('', 'Launch', timeline.reentryDay === null ? 'End of life' : 'Re-entry'),
    ...Object.entries(ROWS).map(([label, show]) => row(label, ...ends.map(show))),
    ...(design.model === 'full' && assessment.budget
      ? budgetRows(assessment.budget, assessment.naturalDecayDays)
      : []),
    ...(assessment.verdicts.length > 0 ? ['', ...verdictLines(assessment)] : []),
  ].join('\n');
}
