import type { Job } from '../../../base/job';
import { limitsOf, type Design, type Requirements } from '../../../design/design';
import { Assessment } from '../Assessment';
import { passPercentOf } from '../odds/odds';
import { RULES, verdictOf } from '../requirements';
import type { VerdictKey } from '../verdict';
import { canMove, LEVERS, lockOf, MOVED_BY, type Lever, type Lock } from './levers';
import { costOf, leastPercent, Search, withoutPlannedDeadline, type Trial } from './Search';

const MOST_REMEDIES = 4;

/** A design that has been run and passes every requirement. */
export interface Remedy extends Pick<Assessment, 'design' | 'verdicts' | 'chances' | 'risks'> {
  readonly change: number;
  readonly percent: number;
  readonly propellantKg: number;
  /** Beyond what the design itself takes. */
  readonly moreKg: number;
}

export const byPreference = (a: Remedy, b: Remedy): number =>
  costOf(a) - costOf(b) || a.propellantKg - b.propellantKg;

/** Why there is no remedy. With `give` eased to `limit`, there is one. */
export interface Conflict {
  readonly keys: readonly VerdictKey[];
  readonly give?: { readonly key: keyof Requirements; readonly limit: number };
}

export interface Solution {
  /** What fails or is at risk. With none, there is nothing to solve. */
  readonly troubles: readonly VerdictKey[];
  /** Best first. */
  readonly remedies: readonly Remedy[];
  readonly conflict: Conflict | null;
}

/** The propellant of the costliest plane. */
const propellantOf = ({ planes }: Assessment): number =>
  Math.max(...planes.map(({ budget }) => budget?.propellantKg ?? 0));

/** Every set of free levers that could move all the troubles, the smallest first. */
function plansFor(design: Design, troubles: readonly VerdictKey[], locks: readonly Lock[]): Lever[][] {
  const free = LEVERS.filter((lever) => !locks.includes(lockOf(lever)) && canMove(design, lever));
  return free
    .reduce<Lever[][]>((sets, lever) => [...sets, ...sets.map((set) => [...set, lever])], [[]])
    .filter((set) => troubles.every((key) => MOVED_BY[key].some((lever) => set.includes(lever))))
    .filter(
      (set) => !set.includes('bias') || design.stationKeeping.inclination === set.includes('keepInclination'),
    )
    .sort((a, b) => a.length - b.length);
}

/** It moves both altitude and node time, which takes a long search. */
const isWide = (plan: readonly Lever[]): boolean => plan.includes('altitude') && plan.includes('nodeTime');

/** The progress of a part of the work is not known, so it is given as that of the whole. */
function* holding<Value>(job: Job<Value>, share: number): Job<Value> {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
    yield share;
  }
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

/** The requirements without any one of which the rest can be met, and the least easing of one that was found to be enough. */
function* conflictOf(design: Design, failures: readonly VerdictKey[], locks: readonly Lock[]): Job<Conflict> {
  const eased = (key: keyof Requirements, limit: number | null): Design => ({
    ...design,
    requirements: { ...design.requirements, [key]: limit },
  });
  const worstOn = (found: Design, key: keyof Requirements, limit: number): number | null =>
    verdictOf(new Assessment(found), key, limit, 'exact').worst;
  const gives = [];
  for (const { key, limit } of limitsOf(design)) {
    const found = yield* anyPass(eased(key, null), locks);
    const worst = found ? worstOn(found, key, limit) : null;
    if (worst !== null) gives.push({ key, limit, worst });
  }
  const [least] = gives.toSorted((a, b) => Math.abs(a.worst / a.limit - 1) - Math.abs(b.worst / b.limit - 1));
  if (!least) return { keys: failures };
  let { limit: tooTight, worst: enough } = least;
  for (let round = 0; round < 3; round++) {
    const middle = (tooTight + enough) / 2;
    const found = yield* anyPass(eased(least.key, middle), locks);
    if (found) enough = worstOn(found, least.key, middle) ?? middle;
    else tooTight = middle;
  }
  const step = 10 ** Math.floor(Math.log10(Math.abs(enough) || 1) - 2);
  const limit = Number(
    (step * (RULES[least.key].isCeiling ? Math.ceil : Math.floor)(enough / step)).toPrecision(4),
  );
  return { keys: gives.map(({ key }) => key), give: { key: least.key, limit } };
}

/** Up to four ways to make a design pass, each with other levers. Each is given as a part when it is ready. */
export function* solve({
  design,
  locks = [],
}: {
  design: Design;
  locks?: readonly Lock[];
}): Job<Solution, Remedy> {
  const given = new Assessment(design);
  const failures = given.verdicts.filter(({ passes }) => !passes).map(({ key }) => key);
  yield 0;
  const troubles = failures.length > 0 ? failures : given.risks;

  if (troubles.length === 0 || given.verdicts.some(({ obstacle }) => obstacle))
    return {
      troubles,
      remedies: [],
      conflict:
        troubles.length > 0
          ? { keys: given.verdicts.filter(({ obstacle }) => obstacle).map(({ key }) => key) }
          : null,
    };

  const search = new Search(design, locks, true);
  const plans = plansFor(design, troubles, locks);
  const found: { plan: Lever[]; trial: Trial }[] = [];
  for (const [index, plan] of plans.entries()) {
    const safe = found.filter(({ trial }) => trial.fault === null);

    const fewest = found[0]?.plan.length ?? Infinity;
    if (
      plan.length > fewest + 1 ||
      (safe.length > 0 && found.length >= MOST_REMEDIES && plan.length > fewest)
    )
      break;
    if (
      (isWide(plan) && (found.length > 0 || plan.length > 3)) ||
      safe.some((one) => one.plan.every((lever) => plan.includes(lever)))
    )
      continue;
    const trial = yield* holding(search.best(plan), (0.6 * index) / plans.length);
    // More levers that leave the same risk are no new way out.
    const addsNothing = trial?.fault && found.some((one) => one.plan.every((lever) => plan.includes(lever)));
    if (trial && !addsNothing) found.push({ plan, trial });
  }

  const ranked = found.map(({ trial }) => trial).sort((a, b) => costOf(a) - costOf(b));
  const firstSafe = ranked.find(({ fault }) => fault === null);
  const chosen = [...new Set([...(firstSafe ? [firstSafe] : []), ...ranked])].slice(0, MOST_REMEDIES);
  const remedies: Remedy[] = [];
  for (const [index, { design: remedied, change }] of chosen.entries()) {
    yield 0.6 + (0.4 * index) / chosen.length;
    const whole = new Assessment(remedied);
    const run = withoutPlannedDeadline(whole);
    const percent = run.full ? leastPercent(run.verdicts, run.chances) : 100;
    if (
      whole.verdicts.some(({ passes }) => !passes) ||
      (failures.length === 0 &&
        run.risks.length > 0 &&
        percent < leastPercent(given.verdicts, given.chances) + 3)
    )
      continue;
    const remedy = {
      design: remedied,
      change,
      percent,
      verdicts: run.verdicts,
      chances: run.chances,
      risks: run.risks,
      propellantKg: propellantOf(run),
      moreKg: propellantOf(run) - propellantOf(given),
    };
    remedies.push(remedy);
    yield { part: remedy };
  }
  remedies.sort(byPreference);
  const conflict =
    remedies.length > 0
      ? null
      : failures.length > 0
        ? yield* holding(conflictOf(design, failures, locks), 0.8)
        : { keys: troubles };
  return { troubles, remedies, conflict };
}

export const tightestOf = ({ verdicts, chances }: Remedy): VerdictKey | undefined =>
  verdicts
    .filter(({ note }) => note !== 'burn')
    .sort((a, b) => passPercentOf(chances, a.key) - passPercentOf(chances, b.key))[0]?.key;
