import type { Result } from '../engine/assessment/parts';
import { formatBearing, formatClock, formatDate, formatNumber, formatSigned } from '../base/format';
import { instantAt, type Instant } from '../engine/models/instant';
import { outcomeSentence } from '../wording/drift';
import { cautionsOf, disagreement } from '../wording/cautions';
import { evidenceOf } from '../engine/evidence';
import { verdictsOf, type Evidence } from '../engine/assessment/requirements';
import { BUDGET_LINES, formatDecay, formatKg, formatMps, limitText, marginText } from '../wording/budget';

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

const budgetRows = ({ budget, naturalDecayDays }: Evidence): string[] => [
  '',
  ...BUDGET_LINES.map(([key, label]) => row(label, formatMps(budget()[key]))),
  row('Propellant', formatKg(budget().propellantKg)),
  row('Natural decay after the life', formatDecay(naturalDecayDays())),
];

/** What `heliosync run` prints for a person. */
export function summary(result: Result): string {
  const { design, timeline, full } = result;
  const evidence = evidenceOf(design, timeline, full);
  const remarks = [disagreement(result) ?? [], cautionsOf(result)].flat();
  const ends = [instantAt(timeline, 0), instantAt(timeline, timeline.endDay)];
  return [
    `${oneLine(design.name)} (${design.model} model)`,
    '',
    outcomeSentence(timeline),
    ...remarks,
    '',
    row('', 'Launch', timeline.reentryDay === null ? 'End of life' : 'Re-entry'),
    ...Object.entries(ROWS).map(([label, show]) => row(label, ...ends.map(show))),
    ...(design.model === 'full' ? budgetRows(evidence) : []),
    ...verdictsOf(evidence).map(
      (verdict, index) =>
        `${index ? '' : '\n'}  ${verdict.passes ? 'Pass' : 'FAIL'}  ${verdict.label} ${limitText(verdict)}: ${marginText(verdict, timeline)}`,
    ),
  ].join('\n');
}
