import type { RequirementKey } from '../../design/inputs/requirements';
import { cached, Mission } from '../analyses/Mission';
import { marginOf, type Obstacle, type WorstCase } from '../analyses/requirement';
import { applicableLimits, costOf, REQUIREMENTS, type Limit } from './requirements';

export type EvaluatedVerdict = Limit &
  WorstCase & {
    /** How far the worst value is inside the limit. It is negative when the limit is violated. */
    readonly margin: number;
    readonly passes: boolean;
    /** The orbit plane with the smallest margin, from 0, when there are several. */
    readonly plane?: number;
    readonly obstacle?: undefined;
    /** It passes, but is at risk whatever its probability. */
    readonly hasOwnRisk?: boolean;
  };

type BlockedVerdict = Limit & {
  readonly obstacle: Obstacle;
  readonly note?: undefined;
  readonly plane?: undefined;
  readonly passes: false;
  readonly worst: null;
  readonly margin: null;
  readonly brokenDay: null;
};

export type Verdict = EvaluatedVerdict | BlockedVerdict;

function verdictFrom(applied: Limit, outcome: WorstCase | Obstacle): Verdict {
  if (typeof outcome === 'string')
    return { ...applied, obstacle: outcome, passes: false, worst: null, margin: null, brokenDay: null };
  const margin = marginOf(outcome.worst, applied.limit, REQUIREMENTS[applied.key].direction);
  return { ...applied, ...outcome, margin, passes: outcome.brokenDay === null };
}

/** Evaluates one requirement, and returns the verdict of the orbit plane with the smallest margin. */
export const evaluateLimit = (mission: Mission, applied: Limit): Verdict =>
  mission.once(`${applied.key} ${applied.limit} ${applied.isImplicit}`, () => {
    const { evaluate, isForConstellation } = REQUIREMENTS[applied.key];
    const verdicts = (isForConstellation ? [mission] : mission.planes).map((one) =>
      verdictFrom(applied, evaluate(one, applied.limit)),
    );
    const worst = verdicts.reduce((one, other) =>
      (other.passes === one.passes ? (other.margin ?? -Infinity) < (one.margin ?? -Infinity) : one.passes)
        ? other
        : one,
    );
    return verdicts.length === 1 || worst.obstacle ? worst : { ...worst, plane: verdicts.indexOf(worst) };
  });

const isListed = ({ key, isImplicit, passes }: Verdict): boolean =>
  !isImplicit || !passes || Boolean(REQUIREMENTS[key].isAlwaysListed);

/** A verdict for every limit that the user has set, and for every implicit limit that is violated. */
export const verdictsOf = cached((mission): readonly Verdict[] =>
  applicableLimits(mission)
    .map((applied) => evaluateLimit(mission, applied))
    .filter(isListed)
    .map((verdict) =>
      verdict.passes && REQUIREMENTS[verdict.key].hasOwnRisk?.(mission)
        ? { ...verdict, hasOwnRisk: true }
        : verdict,
    ),
);

/** A coarse result decides a requirement only if its margin is larger than this fraction of the limit. */
const DECISIVE_MARGIN = 0.1;

/** The start of a mission is this long, which is more than the 30 days over which data volume is averaged. */
const START_YEARS = 0.125;
/** A violation at the start decides only if it is larger than this fraction of the limit, because a cut pass may cause a small one. */
const EARLY_MARGIN = 0.01;

/** A gap that is too long often shows within these first nine days. */
const GAP_START_YEARS = 0.025;

const startOf = (mission: Mission, lifetimeYears: number): Mission =>
  mission.once(
    `first ${lifetimeYears} years`,
    () => new Mission({ ...mission.design, lifetimeYears }, mission.options),
  );

/** Returns whether a pass search violates its limit in the first weeks, which spares a propagation of the whole life. */
export function failsEarly(mission: Mission, applied: Limit): boolean {
  const { canFailEarly, unit } = REQUIREMENTS[applied.key];
  if (!canFailEarly || mission.design.lifetimeYears < 4 * START_YEARS) return false;
  return (unit === 'h' ? [GAP_START_YEARS, START_YEARS] : [START_YEARS]).some(
    (years) => (evaluateLimit(startOf(mission, years), applied).margin ?? 0) < -EARLY_MARGIN * applied.limit,
  );
}

/** Returns whether a limit is met. A pass search tries the first weeks first, and a propagation to re-entry tries coarse steps. */
export function meetsLimit(mission: Mission, applied: Limit): boolean {
  if (failsEarly(mission, applied)) return false;
  if (costOf(applied.key, mission) === 'decay' && !REQUIREMENTS[applied.key].isChaotic?.(mission)) {
    const coarse = evaluateLimit(mission.coarse, applied);
    if (
      !coarse.obstacle &&
      (coarse.isMetByDesign || Math.abs(coarse.margin) > DECISIVE_MARGIN * applied.limit)
    )
      return coarse.passes;
  }
  return evaluateLimit(mission, applied).passes;
}

/** The keys of the failing verdicts, for callers that need no margins. */
export const failuresOf = cached((mission): readonly RequirementKey[] =>
  applicableLimits(mission)
    .filter((applied) => !meetsLimit(mission, applied))
    .map(({ key }) => key),
);
