import { formatClock, formatDate, formatNumber } from '../base/format';
import { usesConstellation } from '../design/uses';
import type { Budget } from '../engine/analyses/budget/budget';
import type { Assessment } from '../engine/assessment/Assessment';
import type { MonteCarloResult } from '../engine/assessment/monteCarlo/statistics';
import { instantAt, type Instant } from '../engine/models/instant';
import { isSunSynchronous, type Trajectory } from '../engine/models/trajectory';
import { BUDGET_LINES, formatDecay, formatKg, formatMps } from '../wording/budget';
import { cautionsOf, disagreement } from '../wording/cautions';
import { PHASING_SENTENCE, spreadSentence } from '../wording/constellation';
import { contactSentence } from '../wording/contact';
import { outcomeSentence } from '../wording/drift';
import { formatBearing, formatDays, formatSigned } from '../wording/format';
import { monteCarloRows, safeBurnSentence } from '../wording/monteCarlo';
import { powerSentences } from '../wording/power';
import { labelOf, limitText, marginText, probabilityText, riskSentence } from '../wording/requirements';
import { revisitSentence } from '../wording/revisit';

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
  const { verdicts, risks, trajectory, design, passProbabilities } = assessment;
  return [
    ...verdicts.map((verdict) =>
      oneLine(
        `  ${verdict.obstacle ? '????' : verdict.passes ? 'Pass' : 'FAIL'}  ${labelOf(verdict.key)} ${limitText(verdict)}: ${marginText(verdict, trajectory)}${verdict.obstacle || !assessment.full ? '' : ` (${risks.includes(verdict.key) ? 'AT RISK, ' : ''}odds ${probabilityText(passProbabilities, verdict.key)}${design.model === 'classic' ? ' in the full model' : ''})`}`,
      ),
    ),
    ...(risks.length > 0 ? ['', riskSentence(risks, design, passProbabilities)] : []),
  ];
};

function topicLines({
  design,
  trajectory,
  topics: { contact, targetRevisits },
  planeTrajectories,
}: Assessment): string[] {
  const lines = [
    ...(usesConstellation(design)
      ? [
          `The figures above are for the first satellite, and the budget is for each. Contact and revisit count them all. ${PHASING_SENTENCE}`,
        ]
      : []),
    ...(design.power ? [`Power: ${powerSentences(design.power, planeTrajectories).join(' ')}`] : []),
    ...(contact ? [`Contact: ${contactSentence(contact, trajectory)}`] : []),
    ...(targetRevisits ? [oneLine(`Revisit at ${revisitSentence(targetRevisits, trajectory)}`)] : []),
    ...(planeTrajectories.length > 1 ? [spreadSentence(planeTrajectories)] : []),
  ];
  return lines.length > 0 ? ['', ...lines] : [];
}

const oddsLines = (monteCarlo: MonteCarloResult, trajectory: Trajectory): string[] => [
  '',
  `Odds, from ${monteCarlo.runCount} flights of the full model:`,
  ...monteCarloRows(monteCarlo, trajectory).map(
    ([label, median, range, leader]) =>
      `  ${label}: ${median}${leader === '–' ? '' : ` (90%: ${range}; mostly from ${leader})`}`,
  ),
  ...[safeBurnSentence(monteCarlo)].filter(Boolean),
];

/** What `heliosync run` prints for a person. */
export function summary(assessment: Assessment, withOdds: boolean): string {
  const monteCarlo = withOdds ? assessment.monteCarlo : null;
  const { design, trajectory } = assessment;
  const remarks = [disagreement(assessment) ?? [], cautionsOf(assessment)].flat();
  const ends = [instantAt(trajectory, 0), instantAt(trajectory, trajectory.endDay)];
  return [
    `${oneLine(design.name)} (${design.model} model)`,
    '',
    outcomeSentence(trajectory),
    ...remarks,
    '',
    row('', 'Launch', trajectory.reentryDay === null ? 'End of life' : 'Re-entry'),
    ...Object.entries(ROWS).map(([label, show]) => row(label, ...ends.map(show))),
    isSunSynchronous(trajectory)
      ? row('Drift from sun-synchronous', ...ends.map(({ driftDeg }) => `${formatSigned(driftDeg, 2)}°`))
      : row('RAAN rate', `${formatSigned(assessment.orbit.nodalRateDegPerDay, 4)}°/day`),
    ...(design.model === 'full' && assessment.budget
      ? budgetRows(assessment.budget, assessment.naturalDecayDays)
      : []),
    ...topicLines(assessment),
    ...(monteCarlo && assessment.full ? oddsLines(monteCarlo, assessment.full.trajectory) : []),
    ...(assessment.verdicts.length > 0 ? ['', ...verdictLines(assessment)] : []),
  ].join('\n');
}
