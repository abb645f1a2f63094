import type { RequirementKey } from '../../../design/inputs/requirements';
import { cached, Mission } from '../../analyses/Mission';
import { REQUIREMENTS, type Limit } from '../requirements';
import { evaluateLimit, type Verdict } from '../verdict';

/** A requirement that passes in the nominal run, but with a lower probability than this, is at risk. */
export const SAFE_PERCENT = 95;

export interface PassProbability {
  readonly key: RequirementKey;
  readonly passPercent: number;
  readonly runCount: number;
}

export interface PassProbabilities {
  /** It includes the implicit limits. While the runs are in progress, a costly requirement may be missing. */
  readonly requirements: readonly PassProbability[];
}

export const probabilityOf = (
  probabilities: PassProbabilities | null | undefined,
  key: RequirementKey,
): PassProbability | undefined => probabilities?.requirements.find((one) => one.key === key);

/** Returns the requirements that do not fail in the nominal run, but pass too few of the Monte Carlo runs. */
export const risksOf = (
  verdicts: readonly Verdict[],
  probabilities: PassProbabilities | null | undefined,
): RequirementKey[] => {
  const unlikely = (verdicts.length > 0 ? (probabilities?.requirements ?? []) : []).filter(
    ({ key, passPercent }) =>
      passPercent < SAFE_PERCENT && !verdicts.some((one) => one.key === key && !one.passes),
  );
  return [
    ...new Set(
      [...unlikely, ...verdicts.filter((one) => one.passes && one.hasOwnRisk)].map(({ key }) => key),
    ),
  ];
};

export const lowestProbability = ({ requirements }: PassProbabilities): PassProbability | undefined =>
  requirements.toSorted((a, b) => a.passPercent - b.passPercent)[0];

/** The coarse run with no dispersion. Its difference from the nominal run measures the error of the long steps. */
export const controlRunOf = cached((nominal) => nominal.run(null));

/** Returns whether a coarse run meets a limit, after removing the error of its long steps (a control variate). */
export function passesInCoarseRun(nominal: Mission, run: Mission, applied: Limit): boolean {
  const [exact, control, own] = [nominal, controlRunOf(nominal), run].map((one) =>
    evaluateLimit(one, applied),
  ) as [Verdict, Verdict, Verdict];
  if (exact.obstacle || control.obstacle || own.obstacle) return own.passes;
  if (own.worst === control.worst && own.passes === control.passes) return exact.passes;
  const isComparable = [exact, control, own].every(({ isBound, note }) => !isBound && note === own.note);
  return isComparable && !REQUIREMENTS[applied.key].isChaotic?.(nominal)
    ? own.margin + exact.margin - control.margin >= 0
    : own.passes;
}

/** Returns whether a count of failures puts the probability on one side of the threshold, with 95% confidence. */
export function isSettled(failures: number, runCount: number): boolean {
  const failRate = 1 - SAFE_PERCENT / 100;
  // These are the binomial probabilities of exactly, and of fewer than, this many failures at the threshold.
  let [exactly, fewer] = [(1 - failRate) ** runCount, 0];
  for (let count = 0; count < failures; count++) {
    fewer += exactly;
    exactly *= ((runCount - count) / (count + 1)) * (failRate / (1 - failRate));
  }
  return fewer + exactly < 0.05 || fewer > 0.95;
}
