import type { Design } from '../design/design';
import { risksOf, SAFE_PERCENT, type PassProbabilities } from '../engine/assessment/monteCarlo/probability';
import type { Verdict } from '../engine/assessment/verdict';
import type { Trajectory } from '../engine/models/trajectory';
import { formatList, joinSentences } from './format';
import {
  limitText,
  marginAmount,
  marginText,
  probabilityText,
  requirementLabel,
  runCountText,
  worstText,
} from './requirements';

export type VerdictStatus = 'Pass' | 'At risk' | 'Fail' | 'Cannot be evaluated';

export function verdictStatus(verdict: Verdict, probabilities?: PassProbabilities | null): VerdictStatus {
  if (verdict.obstacle) return 'Cannot be evaluated';
  if (!verdict.passes) return 'Fail';
  return risksOf([verdict], probabilities).includes(verdict.key) ? 'At risk' : 'Pass';
}

export const verdictProbability = (
  { key, obstacle }: Verdict,
  probabilities: PassProbabilities | null,
): string => (probabilities && !obstacle ? probabilityText(probabilities, key) : '');

export const COMPLIANCE_HEAD = [
  'ID',
  'Requirement',
  'Limit',
  'Worst value',
  'Margin',
  'Probability',
  'Status',
];

/** Returns a row of the compliance matrix. The app, the slides, the report and `check --table` all use it. */
export const complianceRow = (
  design: Design,
  verdict: Verdict,
  probabilities: PassProbabilities | null,
): string[] => [
  design.requirementIds[verdict.key] ?? '',
  requirementLabel(verdict.key),
  limitText(verdict),
  // A worst value must not round to its limit while the margin shows a difference.
  worstText(verdict, Math.abs(verdict.margin ?? 1) < 0.1 ? 2 : undefined),
  marginAmount(verdict),
  verdictProbability(verdict, probabilities) || '–',
  verdictStatus(verdict, probabilities),
];

const STATUS_VERBS: readonly (readonly [VerdictStatus, singular: string, plural: string])[] = [
  ['Fail', 'fails', 'fail'],
  ['Cannot be evaluated', 'cannot be evaluated', 'cannot be evaluated'],
  ['At risk', 'is at risk', 'are at risk'],
  ['Pass', 'passes', 'pass'],
];

const statusCounts = (statuses: readonly VerdictStatus[]): string[] =>
  STATUS_VERBS.flatMap(([status, singular, plural]) => {
    const count = statuses.filter((one) => one === status).length;
    return count > 0 ? `${count} ${count > 1 ? plural : singular}` : [];
  });

/** For example "1 fails, 1 at risk, 4 pass". */
export const verdictCountText = (statuses: readonly VerdictStatus[]): string =>
  statusCounts(statuses)
    .join(', ')
    .replace(/ (is|are)/, '');

export function verdictCountSentence(statuses: readonly VerdictStatus[]): string {
  if (statuses.every((status) => status === 'Pass')) return 'The design meets every requirement.';
  const counts = formatList(statusCounts(statuses));
  return statuses.length === 1
    ? `The only requirement ${counts.replace(/^1 /, '')}.`
    : `Of ${statuses.length} requirements, ${counts}.`;
}

/** Says how to read the matrix. */
export const complianceBasisSentence = (design: Design, probabilities: PassProbabilities | null): string =>
  joinSentences(
    `Each value is the worst of the design life${design.model === 'classic' ? ', in the classic model' : ''}.`,
    probabilities?.requirements.length
      ? `A Pass with a probability under ${SAFE_PERCENT}% in ${runCountText(probabilities)} is at risk.`
      : '',
  );

/** Explains each requirement that does not pass, in a sentence of its own. */
export const failureSentences = (verdicts: readonly Verdict[], trajectory: Trajectory): string[] =>
  verdicts
    .filter(({ passes }) => !passes)
    .map((verdict) => `${requirementLabel(verdict.key)}: ${marginText(verdict, trajectory)}.`);

/** The columns, after the first, that hold words. */
export const COMPLIANCE_TEXT_COLUMNS = [1, 6];
