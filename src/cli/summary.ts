import { formatClock, formatDate, formatNumber } from '../base/format';
import type { Design } from '../design/design';
import type { Assessment } from '../engine/assessment/Assessment';
import type { MonteCarloResult } from '../engine/assessment/monteCarlo/monteCarlo';
import type { ReentryStatistics } from '../engine/assessment/monteCarlo/reentry';
import { instantAt, type Instant } from '../engine/models/instant';
import { isSunSynchronous, type Trajectory } from '../engine/models/trajectory';
import { cautionSentences, modelDisagreementSentence } from '../wording/cautions';
import { outcomeSentence } from '../wording/drift';
import { formatBearing, formatSigned } from '../wording/format';
import { confidentDisposalSentence, monteCarloRows } from '../wording/monteCarlo';
import {
  limitText,
  marginText,
  probabilityText,
  requirementLabel,
  riskSentence,
} from '../wording/requirements';
import { TOPIC_SUMMARIES } from '../wording/topicSummaries';

/** Removes line breaks and control characters, so that a user's text cannot send commands to the terminal. */
export const toSingleLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');

const row = (label: string, ...values: string[]): string =>
  `  ${label.padEnd(32)}${values.map((value) => value.padStart(18)).join('')}`;

const ELEMENT_ROWS: Record<string, (instant: Instant) => string> = {
  Date: ({ utcMs }) => formatDate(utcMs),
  Altitude: ({ altitudeKm }) => `${formatNumber(altitudeKm, 1)} km`,
  'Semi-major axis': ({ elements }) => `${formatNumber(elements.semiMajorAxisKm, 1)} km`,
  'Perigee altitude': ({ perigeeAltitudeKm }) => `${formatNumber(perigeeAltitudeKm, 1)} km`,
  'Apogee altitude': ({ apogeeAltitudeKm }) => `${formatNumber(apogeeAltitudeKm, 1)} km`,
  Eccentricity: ({ elements }) => formatNumber(elements.eccentricity, 4),
  Inclination: ({ elements }) => `${formatNumber(elements.inclinationDeg, 4)}°`,
  RAAN: ({ elements }) => formatBearing(elements.raanDeg, 2),
  'Argument of perigee': ({ elements }) => formatBearing(elements.argumentOfPerigeeDeg, 2),
  Period: ({ periodMin }) => `${formatNumber(periodMin, 3)} min`,
  'Ascending node time (LTAN)': ({ ltanHours }) => formatClock(ltanHours),
};

/** Puts a blank line before a block of lines, unless the block is empty. */
const block = (lines: readonly string[]): string[] => (lines.length > 0 ? ['', ...lines] : []);

export function verdictLines({
  verdicts,
  risks,
  trajectory,
  design,
  full,
  passProbabilities,
}: Assessment): string[] {
  const lines = verdicts.map((verdict) => {
    const { key, obstacle, passes } = verdict;
    const line = `  ${obstacle ? '????' : passes ? 'Pass' : 'FAIL'}  ${requirementLabel(key)} ${limitText(verdict)}: ${marginText(verdict, trajectory)}`;
    const probability = `probability ${probabilityText(passProbabilities, key)}${design.model === 'classic' ? ' in the full model' : ''}`;
    return toSingleLine(
      obstacle || !full ? line : `${line} (${risks.includes(key) ? 'AT RISK, ' : ''}${probability})`,
    );
  });
  return [...lines, ...block(risks.length > 0 ? [riskSentence(risks, design, passProbabilities)] : [])];
}

const monteCarloLines = (
  design: Design,
  monteCarlo: MonteCarloResult,
  reentry: ReentryStatistics,
  trajectory: Trajectory,
): string[] => [
  `Monte Carlo analysis (medians of ${monteCarlo.runCount} runs of the full model):`,
  ...monteCarloRows(monteCarlo, reentry, trajectory).map(
    ([label, median, interval, dominant]) =>
      `  ${label}: ${median}${dominant === '–' ? '' : ` (90% interval: ${interval}; dominant uncertainty: ${dominant})`}`,
  ),
  ...[confidentDisposalSentence(design, reentry)].filter(Boolean),
];

/** Formats what `heliosync run` prints without `--json`. */
export function formatSummary(assessment: Assessment, withMonteCarlo: boolean): string {
  const [monteCarlo, reentry] = withMonteCarlo ? [assessment.monteCarlo, assessment.reentry] : [null, null];
  const { design, trajectory, full } = assessment;
  const ends = [instantAt(trajectory, 0), instantAt(trajectory, trajectory.endDay)];
  return [
    `${toSingleLine(design.name)} (${design.model} model)`,
    ...block(
      [
        outcomeSentence(trajectory),
        modelDisagreementSentence(assessment) ?? [],
        cautionSentences(assessment, assessment),
      ].flat(),
    ),
    '',
    row('', 'Launch', trajectory.reentryDay === null ? 'End of life' : 'Re-entry'),
    ...Object.entries(ELEMENT_ROWS).map(([label, format]) => row(label, ...ends.map(format))),
    isSunSynchronous(trajectory)
      ? row('RAAN drift from sun-synchronous', ...ends.map(({ driftDeg }) => `${formatSigned(driftDeg, 2)}°`))
      : row('RAAN rate', `${formatSigned(assessment.orbit.nodalRateDegPerDay, 4)}°/day`),
    ...TOPIC_SUMMARIES.flatMap(({ tableRows }) =>
      block(tableRows?.(assessment).map((cells) => row(...cells)) ?? []),
    ),
    ...block(TOPIC_SUMMARIES.flatMap(({ paragraph }) => paragraph?.(assessment) || []).map(toSingleLine)),
    ...block(
      monteCarlo && reentry && full ? monteCarloLines(design, monteCarlo, reentry, full.trajectory) : [],
    ),
    ...block(assessment.verdicts.length > 0 ? verdictLines(assessment) : []),
  ].join('\n');
}
