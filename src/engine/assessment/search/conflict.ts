import type { Job } from '../../../base/job';
import { isWithin } from '../../../base/schemaParts';
import { allowedRange, limitsOf, type Design, type Requirements } from '../../../design/design';
import type { RequirementKey } from '../../../design/inputs/requirements';
import { Mission } from '../../analyses/Mission';
import { REQUIREMENTS } from '../requirements';
import { evaluateLimit, failuresOf } from '../verdict';
import { isTwoDimensional, parameterSets } from './parameters';
import { Search } from './Search';
import type { Trials } from './Trials';

/** The relaxed limit is bisected to this fraction of itself, or for this many rounds. */
const [TOLERANCE, MAX_ROUNDS] = [0.1, 7];

/** Why no change makes the design pass. The JSON of `solve` uses these names. */
export interface Conflict {
  readonly keys: readonly RequirementKey[];
  /** A relaxed limit with which a passing design exists. */
  readonly give?: { readonly key: keyof Requirements; readonly limit: number };
  /** The changes that pass in the classic model would make a failure worse in the full model. */
  readonly needsFullModel?: true;
}

/** Returns the first design that passes nominally, using any of the unlocked parameters. */
function* findAnyPass(design: Design, trials: Trials): Job<Design | undefined> {
  const failures = failuresOf(new Mission(design));
  if (failures.length === 0) return design;
  const search = new Search(design, trials, false);
  for (const set of parameterSets(design, failures, trials.locks)) {
    if (set.length > (set.includes('nodeTime') ? 2 : 3) || isTwoDimensional(set)) continue;
    const candidate = yield* search.best(set);
    if (candidate) return candidate.design;
  }
  return undefined;
}

/**
 * Finds each requirement whose removal lets the others be met, and the smallest relaxation that is enough.
 * These searches cover other designs than the main one did, so one may turn out to be `passing` after all.
 */
export function* findConflict(
  design: Design,
  failures: readonly RequirementKey[],
  trials: Trials,
): Job<{ conflict: Conflict; passing?: Design }> {
  const found: Design[] = [];
  /** Searches with one limit replaced, and returns that requirement's worst value in the design found. */
  function* worstWith(key: keyof Requirements, relaxed: number | null, limit: number): Job<number | null> {
    const passing = yield* findAnyPass(
      { ...design, requirements: { ...design.requirements, [key]: relaxed } },
      trials,
    );
    if (!passing) return null;
    found.push({ ...passing, requirements: design.requirements });
    return evaluateLimit(new Mission(passing), { key, limit }).worst;
  }
  const conclude = (conflict: Conflict): { conflict: Conflict; passing?: Design } => ({
    conflict,
    passing: found.find((one) => failuresOf(new Mission(one)).length === 0),
  });
  const blocking = [];
  for (const { key, limit } of limitsOf(design)) {
    const worst = yield* worstWith(key, null, limit);
    if (worst !== null) blocking.push({ key, limit, worst });
  }
  const [nearest] = blocking.toSorted(
    (a, b) => Math.abs(a.worst / a.limit - 1) - Math.abs(b.worst / b.limit - 1),
  );
  if (!nearest) return conclude({ keys: failures });
  const { key } = nearest;
  let { limit: tooTight, worst: enough } = nearest;
  for (
    let round = 0;
    round < MAX_ROUNDS && Math.abs(enough - tooTight) > TOLERANCE * Math.abs(enough);
    round++
  ) {
    const middle = (tooTight + enough) / 2;
    const worst = yield* worstWith(key, middle, middle);
    if (worst === null) tooTight = middle;
    else enough = worst;
  }
  const step = 10 ** Math.floor(Math.log10(Math.abs(enough) || 1) - 2);
  const round = REQUIREMENTS[key].direction === 'maximum' ? Math.ceil : Math.floor;
  const limit = Number((step * round(enough / step)).toPrecision(4));
  const canBeSet = isWithin(limit, allowedRange(`requirements.${key}`));
  return conclude({ keys: blocking.map((one) => one.key), ...(canBeSet && { give: { key, limit } }) });
}
