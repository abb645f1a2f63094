import type { Job } from '../../../base/job';
import type { Design } from '../../../design/design';
import { budgetOf, maxPropellantKg } from '../../analyses/budget/budget';
import { Mission } from '../../analyses/Mission';
import type { Parameter, RequirementKey } from '../../analyses/requirement';
import { Assessment } from '../Assessment';
import { passProbabilitiesOf, risksOfMission } from '../monteCarlo/MonteCarlo';
import { evaluateLimit, verdictsOf } from '../verdict';
import { conflictOf, type Conflict } from './conflict';
import { isWide, plansFor, type Lock } from './parameters';
import { costOf, leastPercent, Search, withoutPlannedDeadline, type Trial } from './Search';
import { withSurerBurn } from './surerBurn';

const MAX_PROPOSALS = 4;

/** A design that has been run and passes every requirement. */
export interface Proposal extends Pick<
  Assessment,
  'design' | 'verdicts' | 'passProbabilities' | 'risks' | 'disposal'
> {
  readonly change: number;
  readonly percent: number;
  readonly propellantKg: number;
  /** Beyond what the design itself takes. */
  readonly moreKg: number;
  /** The coarsest of the life, as the verdict has it. */
  readonly resolutionM: { readonly before: number; readonly after: number };
}

export const byPreference = (a: Proposal, b: Proposal): number =>
  costOf(a) - costOf(b) || a.propellantKg - b.propellantKg;

export interface Solution {
  /** What fails or is at risk. With none, there is nothing to solve. */
  readonly unmet: readonly RequirementKey[];
  /** Best first. */
  readonly proposals: readonly Proposal[];
  readonly conflict: Conflict | null;
}

const propellantOf = ({ planes }: Mission): number => maxPropellantKg(planes.map(budgetOf));

/** The progress of a part of the work is not known, so it is given as that of the whole. */
function* holding<Value>(job: Job<Value>, share: number): Job<Value> {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
    yield share;
  }
}

const worstResolutionM = (assessment: Assessment): number =>
  evaluateLimit(assessment, { key: 'resolutionM', limit: Infinity }).worst ?? 0;

/** What mends a design in the classic model may harm it as it would really be flown. */
function worsensFlight(given: Assessment, other: Assessment): boolean {
  if (given.design.model === 'full' || !given.full || !other.full) return false;
  const before = verdictsOf(given.variant({}, given.full));
  return verdictsOf(other.variant({}, other.full)).some(({ key, passes, margin }) => {
    const was = before.find((verdict) => verdict.key === key);
    return !passes && (!was || was.passes || (margin ?? 0) < (was.margin ?? 0) - 1e-9);
  });
}

/** A trial run in full, if it then passes. */
function proposalOf(
  given: Assessment,
  { design, change }: Pick<Trial, 'design' | 'change'>,
): Proposal | undefined {
  const whole = new Assessment(design);
  if (whole.verdicts.some(({ passes }) => !passes) || worsensFlight(given, whole)) return undefined;
  const run =
    design.disposalYears === design.requirements.disposalYears ? withoutPlannedDeadline(whole) : whole;
  return {
    design,
    change,
    percent: leastPercent(verdictsOf(run), passProbabilitiesOf(run)),
    verdicts: whole.verdicts,
    passProbabilities: passProbabilitiesOf(run),
    risks: risksOfMission(run),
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
}): Job<Solution, Proposal> {
  const given = new Assessment(design);
  const failures = given.verdicts.filter(({ passes }) => !passes).map(({ key }) => key);
  yield 0;
  const unmet = failures.length > 0 ? failures : given.risks;

  if (unmet.length === 0 || given.verdicts.some(({ obstacle }) => obstacle))
    return {
      unmet,
      proposals: [],
      conflict:
        unmet.length > 0
          ? { keys: given.verdicts.filter(({ obstacle }) => obstacle).map(({ key }) => key) }
          : null,
    };

  const search = new Search(design, locks, true);
  const plans = plansFor(design, unmet, locks);
  const found: { plan: Parameter[]; trial: Trial }[] = [];
  for (const [index, plan] of plans.entries()) {
    const safe = found.filter(({ trial }) => trial.fault === null);

    const fewest = found[0]?.plan.length ?? Infinity;
    if (
      plan.length > fewest + 1 ||
      (safe.length > 0 && found.length >= MAX_PROPOSALS && plan.length > fewest)
    )
      break;
    if (
      (isWide(plan) && (found.length > 0 || plan.length > 3)) ||
      safe.some((one) => one.plan.every((parameter) => plan.includes(parameter)))
    )
      continue;
    const trial = yield* holding(search.best(plan), (0.6 * index) / plans.length);
    // More levers that leave the same risk are no new way out.
    const addsNothing =
      trial?.fault && found.some((one) => one.plan.every((parameter) => plan.includes(parameter)));
    if (trial && !addsNothing) found.push({ plan, trial });
  }

  const bestPercent = Math.max(...found.map(({ trial }) => trial.percent));
  // A long shot is no way out beside a far better one.
  const ranked = found
    .map(({ trial }) => trial)
    .filter(({ percent }) => percent >= bestPercent / 3)
    .sort((a, b) => costOf(a) - costOf(b));
  const firstSafe = ranked.find(({ fault }) => fault === null);
  const chosen = [...new Set([...(firstSafe ? [firstSafe] : []), ...ranked])].slice(0, MAX_PROPOSALS);
  const proposals: Proposal[] = [];
  const leastWorthwhile = failures.length > 0 ? 0 : leastPercent(given.verdicts, given.passProbabilities) + 3;
  for (const [index, trial] of chosen.entries()) {
    yield 0.6 + (0.4 * index) / chosen.length;
    const proposal = proposalOf(given, trial);
    if (!proposal || (proposal.risks.length > 0 && proposal.percent < leastWorthwhile)) continue;
    proposals.push(proposal);
    yield { part: proposal };
  }
  const [best] = proposals.sort(byPreference);
  const surer =
    best &&
    proposals.length < MAX_PROPOSALS &&
    best.design.disposalYears !== design.disposalYears &&
    withSurerBurn(best.design);
  const second = surer && proposalOf(given, { design: surer, change: best.change });
  if (second) {
    proposals.push(second);
    yield { part: second };
  }
  if (best) return { unmet, proposals: proposals.sort(byPreference), conflict: null };
  if (failures.length === 0) return { unmet, proposals, conflict: { keys: unmet } };
  if (chosen.some((trial) => worsensFlight(given, new Assessment(trial.design))))
    return { unmet, proposals, conflict: { keys: unmet, needsFullModel: true } };
  const { conflict, passing } = yield* holding(conflictOf(design, failures, locks), 0.8);
  const proposal = passing && proposalOf(given, { design: passing, change: 1 });
  if (!proposal) return { unmet, proposals, conflict };
  yield { part: proposal };
  return { unmet, proposals: [proposal], conflict: null };
}
