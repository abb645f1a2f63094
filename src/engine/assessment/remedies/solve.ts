import type { Job } from '../../../base/job';
import type { Design } from '../../../design/design';
import { mostPropellantKg } from '../../analyses/budget/budget';
import { Assessment } from '../Assessment';
import { verdictOf } from '../requirements';
import type { VerdictKey } from '../verdict';
import { conflictOf, type Conflict } from './conflict';
import { isWide, plansFor, type Lever, type Lock } from './levers';
import { withSurerBurn } from './surerBurn';
import { costOf, leastPercent, Search, withoutPlannedDeadline, type Trial } from './Search';

const MOST_REMEDIES = 4;

/** A design that has been run and passes every requirement. */
export interface Remedy extends Pick<Assessment, 'design' | 'verdicts' | 'chances' | 'risks' | 'disposal'> {
  readonly change: number;
  readonly percent: number;
  readonly propellantKg: number;
  /** Beyond what the design itself takes. */
  readonly moreKg: number;
  /** The coarsest of the life, as the verdict has it. */
  readonly resolutionM: { readonly before: number; readonly after: number };
}

export const byPreference = (a: Remedy, b: Remedy): number =>
  costOf(a) - costOf(b) || a.propellantKg - b.propellantKg;

export interface Solution {
  /** What fails or is at risk. With none, there is nothing to solve. */
  readonly troubles: readonly VerdictKey[];
  /** Best first. */
  readonly remedies: readonly Remedy[];
  readonly conflict: Conflict | null;
}

const propellantOf = ({ planes }: Assessment): number => mostPropellantKg(planes.map(({ budget }) => budget));

/** The progress of a part of the work is not known, so it is given as that of the whole. */
function* holding<Value>(job: Job<Value>, share: number): Job<Value> {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
    yield share;
  }
}

const worstResolutionM = (assessment: Assessment): number =>
  verdictOf(assessment, 'resolutionM', Infinity, 'rough').worst ?? 0;

/** What mends a design in the classic model may harm it as it would really be flown. */
function worsensFlight(given: Assessment, other: Assessment): boolean {
  if (given.design.model === 'full' || !given.full || !other.full) return false;
  const before = given.variant({}, given.full).verdicts;
  return other.variant({}, other.full).verdicts.some(({ key, passes, margin }) => {
    const was = before.find((verdict) => verdict.key === key);
    return !passes && (!was || was.passes || (margin ?? 0) < (was.margin ?? 0) - 1e-9);
  });
}

/** A trial run in full, if it then passes. */
function remedyOf(
  given: Assessment,
  { design, change }: Pick<Trial, 'design' | 'change'>,
): Remedy | undefined {
  const whole = new Assessment(design);
  if (whole.verdicts.some(({ passes }) => !passes) || worsensFlight(given, whole)) return undefined;
  const run =
    design.disposalYears === design.requirements.disposalYears ? withoutPlannedDeadline(whole) : whole;
  return {
    design,
    change,
    percent: leastPercent(run.verdicts, run.chances),
    verdicts: whole.verdicts,
    chances: run.chances,
    risks: run.risks,
    disposal: whole.disposal,
    propellantKg: propellantOf(run),
    moreKg: propellantOf(run) - propellantOf(given),
    resolutionM: { before: worstResolutionM(given), after: worstResolutionM(whole) },
  };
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

  const bestPercent = Math.max(...found.map(({ trial }) => trial.percent));
  // A long shot is no way out beside a far better one.
  const ranked = found
    .map(({ trial }) => trial)
    .filter(({ percent }) => percent >= bestPercent / 3)
    .sort((a, b) => costOf(a) - costOf(b));
  const firstSafe = ranked.find(({ fault }) => fault === null);
  const chosen = [...new Set([...(firstSafe ? [firstSafe] : []), ...ranked])].slice(0, MOST_REMEDIES);
  const remedies: Remedy[] = [];
  const leastWorthwhile = failures.length > 0 ? 0 : leastPercent(given.verdicts, given.chances) + 3;
  for (const [index, trial] of chosen.entries()) {
    yield 0.6 + (0.4 * index) / chosen.length;
    const remedy = remedyOf(given, trial);
    if (!remedy || (remedy.risks.length > 0 && remedy.percent < leastWorthwhile)) continue;
    remedies.push(remedy);
    yield { part: remedy };
  }
  const [best] = remedies.sort(byPreference);
  const surer =
    best &&
    remedies.length < MOST_REMEDIES &&
    best.design.disposalYears !== design.disposalYears &&
    withSurerBurn(best.design);
  const second = surer && remedyOf(given, { design: surer, change: best.change });
  if (second) {
    remedies.push(second);
    yield { part: second };
  }
  if (best) return { troubles, remedies: remedies.sort(byPreference), conflict: null };
  if (failures.length === 0) return { troubles, remedies, conflict: { keys: troubles } };
  if (chosen.some((trial) => worsensFlight(given, new Assessment(trial.design))))
    return { troubles, remedies, conflict: { keys: troubles, needsFullModel: true } };
  const { conflict, passing } = yield* holding(conflictOf(design, failures, locks), 0.8);
  const remedy = passing && remedyOf(given, { design: passing, change: 1 });
  if (!remedy) return { troubles, remedies, conflict };
  yield { part: remedy };
  return { troubles, remedies: [remedy], conflict: null };
}
