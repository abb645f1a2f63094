import { formatClock, formatDate, formatNumber } from '../base/format';
import { usesFleet } from '../design/uses';
import type { Budget } from '../engine/analyses/budget/budget';
import type { Assessment } from '../engine/assessment/Assessment';
import type { Odds } from '../engine/assessment/odds/odds';
import { instantAt, type Instant } from '../engine/models/instant';
import { followsSun, type Timeline } from '../engine/models/timeline';
import { BUDGET_LINES, formatDecay, formatKg, formatMps } from '../wording/budget';
import { cautionsOf, disagreement } from '../wording/cautions';
import { outcomeSentence } from '../wording/drift';
import { formatBearing, formatDays, formatSigned } from '../wording/format';
import { oddsRows, safeBurnSentence } from '../wording/odds';
import { chanceText, labelOf, limitText, marginText, riskSentence } from '../wording/requirements';
import {
  contactSentence,
  PHASING_SENTENCE,
  powerSentences,
  revisitSentence,
  spreadSentence,
} from '../wording/topics';

/** Keeps a user's text from breaking the line or steering the terminal. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');

const row = (label: string, ...values: string[]): string =>
  `  ${label.padEnd(30)}${values.map((value) => value.padStart(18)).join('')}`;

const ROWS: Record<string, (instant: Instant) => string> = {
  Date: ({ utcMs }) => formatDate(utcMs),
  Altitude: ({ altitudeKm }) => `${formatNumber(altitudeKm, 1)} km`,
  'Semi-major axis': ({ elements }) => `${formatNumber(elements.semiMajorAxisKm, 1)} km`,
  Perigee: ({ perigeeAltitudeKm }) => `${formatNumber(perigeeAltitudeKm, 1)} km`,
  Apogee: ({ apogeeAltitudeKm }) => `${formatNumber(apogeeAltitudeKm, 1)} km`,
  Eccentricity: ({ elements }) => formatNumber(elements.eccentricity, 4),
  Inclination: ({ elements }) => `${formatNumber(elements.inclinationDeg, 4)}°`,
  RAAN: ({ elements }) => formatBearing(elements.raanDeg, 2),
  'Argument of perigee': ({ elements }) => formatBearing(elements.argumentOfPerigeeDeg, 2),
  Period: ({ periodMin }) => `${formatNumber(periodMin, 3)} min`,
  'Ascending node, local time': ({ ltanHours }) => formatClock(ltanHours),
};

const budgetRows = (budget: Budget, naturalDecayDays: number | null): string[] => [
  '',
  ...BUDGET_LINES.map(([key, label]) =>
    row(
      key === 'disposalMps' && budget.disposal === 'graveyard' ? 'Disposal, to a graveyard' : label,
      formatMps(budget[key]),
    ),
  ),
  row('Propellant', formatKg(budget.propellantKg)),
  ...(budget.transferDays ? [row('Transfer spiral', formatDays(budget.transferDays))] : []),
  row('Natural decay after the life', formatDecay(naturalDecayDays)),
];

export const verdictLines = (assessment: Assessment): string[] => {
  const { verdicts, risks, timeline, design, chances } = assessment;
  return [
    ...verdicts.map((verdict) =>
      oneLine(
        `  ${verdict.obstacle ? '????' : verdict.passes ? 'Pass' : 'FAIL'}  ${labelOf(verdict.key)} ${limitText(verdict)}: ${marginText(verdict, timeline)}${verdict.obstacle || !assessment.full ? '' : ` (${risks.includes(verdict.key) ? 'AT RISK, ' : ''}odds ${chanceText(chances, verdict.key)}${design.model === 'classic' ? ' in the full model' : ''})`}`,
      ),
    ),
    ...(risks.length > 0 ? ['', riskSentence(risks, design, chances)] : []),
  ];
};

function topicLines({ design, timeline, topics: { contact, waits }, planeTimelines }: Assessment): string[] {
  const lines = [
    ...(usesFleet(design)
      ? [
          `The figures above are for the first satellite, and the budget is for each. Contact and revisit count them all. ${PHASING_SENTENCE}`,
        ]
      : []),
    ...(design.power ? [`Power: ${powerSentences(design.power, planeTimelines).join(' ')}`] : []),
    ...(contact ? [`Contact: ${contactSentence(contact, timeline)}`] : []),
    ...(waits ? [oneLine(`Revisit at ${revisitSentence(waits, timeline)}`)] : []),
    ...(planeTimelines.length > 1 ? [spreadSentence(planeTimelines)] : []),
  ];
  return lines.length > 0 ? ['', ...lines] : [];
}

const oddsLines = (odds: Odds, timeline: Timeline): string[] => [
  '',
  `Odds, from ${odds.members} flights of the full model:`,
  ...oddsRows(odds, timeline).map(
    ([label, median, range, leader]) =>
      `  ${label}: ${median}${leader === '–' ? '' : ` (90%: ${range}; mostly from ${leader})`}`,
  ),
  ...[safeBurnSentence(odds)].filter(Boolean),
];

/** What `heliosync run` prints for a person. */
export function summary(assessment: Assessment, withOdds: boolean): string {
  const odds = withOdds ? assessment.odds : null;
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
    followsSun(timeline)
      ? row('Drift from sun-synchronous', ...ends.map(({ driftDeg }) => `${formatSigned(driftDeg, 2)}°`))
      : row('RAAN rate', `${formatSigned(assessment.orbit.nodalRateDegPerDay, 4)}°/day`),
    ...(design.model === 'full' && assessment.budget
      ? budgetRows(assessment.budget, assessment.naturalDecayDays)
      : []),
    ...topicLines(assessment),
    ...(odds && assessment.full ? oddsLines(odds, assessment.full.timeline) : []),
    ...(assessment.verdicts.length > 0 ? ['', ...verdictLines(assessment)] : []),
  ].join('\n');
}
