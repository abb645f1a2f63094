import { at } from '../../base/math';
import { cached, Mission } from '../analyses/Mission';
import {
  marginOf,
  type Effort,
  type Obstacle,
  type RequirementKey,
  type WorstCase,
} from '../analyses/requirement';
import { applicableLimits, needsPassSearch, REQUIREMENTS, type Limit } from './requirements';

export type EvaluatedVerdict = Limit &
  WorstCase & {
    /** How far the worst value is inside the limit. It is negative when the limit is violated. */
    readonly margin: number;
    readonly passes: boolean;
    /** The orbit plane with the smallest margin, from 0, when there are several. */
    readonly plane?: number;
    readonly obstacle?: undefined;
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

export function verdictFrom(applied: Limit, outcome: WorstCase | Obstacle): Verdict {
  if (typeof outcome === 'string')
    return { ...applied, obstacle: outcome, passes: false, worst: null, margin: null, brokenDay: null };
  const margin = marginOf(outcome.worst, applied.limit, REQUIREMENTS[applied.key].direction);
  return { ...applied, ...outcome, margin, passes: outcome.brokenDay === null };
}

/** Evaluates one requirement, and returns the verdict of the orbit plane with the smallest margin. */
export function evaluateLimit(mission: Mission, applied: Limit, effort: Effort = 'exact'): Verdict {
  const { key, limit } = applied;
  const verdicts = (needsPassSearch(key) ? [mission] : mission.planes).map((one) =>
    verdictFrom(applied, REQUIREMENTS[key].evaluate(one, limit, effort)),
  );
  const margins = verdicts.map(({ margin }) => margin ?? -Infinity);
  const plane = margins.indexOf(Math.min(...margins));
  const worst = at(verdicts, plane);
  return verdicts.length === 1 || worst.obstacle ? worst : { ...worst, plane };
}

const isListed = ({ key, isImplicit, passes }: Verdict): boolean =>
  !isImplicit || !passes || Boolean(REQUIREMENTS[key].isAlwaysListed);

/** A verdict for every limit that the user has set, and for every implicit limit that is violated. */
export const verdictsOf = cached((mission): readonly Verdict[] =>
  applicableLimits(mission)
    .map((applied) => evaluateLimit(mission, applied))
    .filter(isListed),
);

/** The keys of the failing verdicts, for callers that need no margins. */
export const failuresOf = cached((mission): readonly RequirementKey[] =>
  applicableLimits(mission)
    .filter((applied) => !evaluateLimit(mission, applied, 'rough').passes)
    .map(({ key }) => key),
);
