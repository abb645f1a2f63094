import type { Job } from '../../../base/job';
import { allowedRange, limitsOf, type Design, type Requirements } from '../../../design/design';
import { Mission } from '../../analyses/Mission';
import type { RequirementKey } from '../../analyses/requirement';
import { Assessment } from '../Assessment';
import { REQUIREMENTS } from '../requirements';
import { evaluateLimit } from '../verdict';
import { isWide, plansFor, type Lock } from './parameters';
import { Search } from './Search';

/** Why there is no remedy. With `give` eased to `limit`, there is one. */
export interface Conflict {
  readonly keys: readonly RequirementKey[];
  readonly give?: { readonly key: keyof Requirements; readonly limit: number };
  /** What passes in the classic model would make the real flight worse. */
  readonly needsFullModel?: true;
}

/** The first design that passes as forecast, with any of the free levers. */
function* anyPass(design: Design, locks: readonly Lock[]): Job<Design | undefined> {
  const { failures } = new Assessment(design);
  if (failures.length === 0) return design;
  const search = new Search(design, locks, false);
  for (const plan of plansFor(design, failures, locks).filter(
    (one) => one.length <= (one.includes('nodeTime') ? 2 : 3) && !isWide(one),
  )) {
    const trial = yield* search.best(plan);
    if (trial) return trial.design;
  }
  return undefined;
}

/** The requirements without any one of which the rest can be met, and the least easing of one that was found to be enough.
 * Easing narrows the search, so it may come upon a design that is `passing` as the limits stand. */
export function* conflictOf(
  design: Design,
  failures: readonly RequirementKey[],
  locks: readonly Lock[],
): Job<{ conflict: Conflict; passing?: Design }> {
  const eased = (key: keyof Requirements, limit: number | null): Design => ({
    ...design,
    requirements: { ...design.requirements, [key]: limit },
  });
  const worstOn = (found: Design, key: keyof Requirements, limit: number): number | null =>
    evaluateLimit(new Mission(found), { key, limit }).worst;
  const met: Design[] = [];
  const ending = (conflict: Conflict): { conflict: Conflict; passing?: Design } => ({
    conflict,
    passing: met
      .map((one) => ({ ...one, requirements: design.requirements }))
      .find((one) => new Assessment(one).failures.length === 0),
  });
  const gives = [];
  for (const { key, limit } of limitsOf(design)) {
    const found = yield* anyPass(eased(key, null), locks);
    const worst = found ? worstOn(found, key, limit) : null;
    if (found) met.push(found);
    if (worst !== null) gives.push({ key, limit, worst });
  }
  const [least] = gives.toSorted((a, b) => Math.abs(a.worst / a.limit - 1) - Math.abs(b.worst / b.limit - 1));
  if (!least) return ending({ keys: failures });
  let { limit: tooTight, worst: enough } = least;
  for (let round = 0; round < 3; round++) {
    const middle = (tooTight + enough) / 2;
    const found = yield* anyPass(eased(least.key, middle), locks);
    if (found) met.push(found);
    if (found) enough = worstOn(found, least.key, middle) ?? middle;
    else tooTight = middle;
  }
  const step = 10 ** Math.floor(Math.log10(Math.abs(enough) || 1) - 2);
  const limit = Number(
    (
      step * (REQUIREMENTS[least.key].direction === 'maximum' ? Math.ceil : Math.floor)(enough / step)
    ).toPrecision(4),
  );
  const { min, max } = allowedRange(`requirements.${least.key}`);
  const canBeSet = limit >= min && limit <= max;
  return ending({ keys: gives.map(({ key }) => key), ...(canBeSet && { give: { key: least.key, limit } }) });
}
