import { orNull } from '../../../base/InputError';
import type { Job } from '../../../base/job';
import type { Design } from '../../../design/design';
import { withEdits } from '../../../design/edit';
import type { RequirementKey } from '../../../design/inputs/requirements';
import { budgetOf, maxPropellantKg } from '../../analyses/budget/budget';
import { maxGsdM } from '../../analyses/coverage/coverageRequirements';
import { Mission } from '../../analyses/Mission';
import type { Parameter } from '../../analyses/requirement';
import { altitudeKmAt } from '../../models/trajectory';
import { Assessment } from '../Assessment';
import { lowestProbability } from '../monteCarlo/probability';
import { checkedDesign } from '../parts';
import { costOf } from '../requirements';
import { verdictsOf } from '../verdict';
import { rankOf, type Candidate } from './candidate';
import { findConflict, type Conflict } from './conflict';
import { isTwoDimensional, parameterSets, type Lock } from './parameters';
import { withNominalSail } from './sail';
import { Search } from './Search';
import { Trials } from './Trials';

const MAX_PROPOSALS = 4;
/** This covers the default injection error of 5 km (3σ), and some decay. */
const EDGE_MARGIN_KM = 15;

/** A proposed design, which has been assessed in full and passes every requirement. */
export interface Proposal
  extends
    Pick<Assessment, 'design' | 'verdicts' | 'passProbabilities' | 'risks' | 'disposal'>,
    Pick<Candidate, 'change' | 'percent'> {
  readonly propellantKg: number;
  /** The propellant that it needs beyond the original design's. */
  readonly moreKg: number;
  /** The worst ground sample distance of the original design and of this one. */
  readonly resolutionM: { readonly before: number; readonly after: number };
}

export const byPreference = (a: Proposal, b: Proposal): number =>
  rankOf(a) - rankOf(b) || a.propellantKg - b.propellantKg;

export interface Solution {
  /** The requirements that fail or, if none does, that are at risk. */
  readonly unmet: readonly RequirementKey[];
  /** The best comes first. */
  readonly proposals: readonly Proposal[];
  readonly conflict: Conflict | null;
}

const propellantOf = ({ planes }: Mission): number => maxPropellantKg(planes.map(budgetOf));

const gsdOf = ({ design, trajectory }: Mission): number => maxGsdM(design)(trajectory);

/** Runs a job whose own progress is unknown, and reports a fixed fraction meanwhile. */
function* atProgress<Value>(job: Job<Value>, fraction: number): Job<Value> {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
    yield fraction;
  }
}

/** Returns whether a change that passes in the classic model causes or worsens a failure in the full model. */
function worsensFullModel(original: Mission, changed: Mission): boolean {
  if (original.design.model === 'full' || !original.full || !changed.full) return false;
  return verdictsOf(changed.inFullModel).some(({ key, passes, margin }) => {
    const before = verdictsOf(original.inFullModel).find((verdict) => verdict.key === key);
    return !passes && (!before || before.passes || (margin ?? 0) < (before.margin ?? 0) - 1e-9);
  });
}

/** Assesses a candidate in full, and returns it as a proposal if it still passes. */
function verify(
  original: Mission,
  { design, change }: Pick<Candidate, 'design' | 'change'>,
): Proposal | undefined {
  const changed = new Assessment(design);
  const { verdicts } = changed;
  if (verdicts.some(({ passes }) => !passes) || worsensFullModel(original, changed)) {
    // The search sized a safe disposal burn from few runs. If the exact burn is unaffordable, the original one may do.
    const { disposalConfidencePercent } = original.design;
    return design.disposalConfidencePercent === disposalConfidencePercent
      ? undefined
      : verify(original, { design: { ...design, disposalConfidencePercent }, change });
  }
  const { passProbabilities, risks, disposal } = changed;
  return {
    design,
    change,
    verdicts,
    passProbabilities,
    risks,
    disposal,
    percent: lowestProbability(passProbabilities)?.passPercent ?? 100,
    propellantKg: propellantOf(changed),
    moreKg: propellantOf(changed) - propellantOf(original),
    resolutionM: { before: gsdOf(original), after: gsdOf(changed) },
  };
}

/** The search does not estimate the risk of a pass search, so it stops at the very edge of a passing range of altitudes. */
function awayFromEdge(original: Mission, proposal: Proposal): Proposal {
  const { design, change, risks, percent } = proposal;
  const { altitudeKm } = design.orbit;
  const isMoved = altitudeKm !== undefined && altitudeKm !== original.design.orbit.altitudeKm;
  if (!isMoved || !risks.some((key) => costOf(key, original) === 'passSearch')) return proposal;
  const sign = Math.sign(altitudeKm - altitudeKmAt(original.trajectory, 0));
  const further = orNull(() => {
    const moved = withEdits(design, { 'orbit.altitudeKm': altitudeKm + sign * EDGE_MARGIN_KM });
    return verify(original, { design: checkedDesign(moved), change: change + EDGE_MARGIN_KM / 100 });
  });
  return further && further.percent > percent ? further : proposal;
}

/** A sail that is sized to be safe is offered beside the smallest sail that passes nominally. */
function withSmallerSail({ spacecraft }: Design, candidate: Candidate): Candidate[] {
  const safeM2 = candidate.design.spacecraft.dragSailAreaM2;
  if (safeM2 === spacecraft.dragSailAreaM2) return [];
  const design = withNominalSail({ ...candidate.design, spacecraft });
  const areaM2 = design.spacecraft.dragSailAreaM2;
  return areaM2 > spacecraft.dragSailAreaM2 && areaM2 < safeM2 ? [{ ...candidate, design }] : [];
}

/** Searches the sets of parameters from the smallest, and returns the few best candidates. A safe one comes first. */
function* shortlist(design: Design, unmet: readonly RequirementKey[], trials: Trials): Job<Candidate[]> {
  const search = new Search(design, trials, true);
  const sets = parameterSets(design, unmet, trials.locks);
  const found: (Candidate & { set: Parameter[] })[] = [];
  for (const [index, set] of sets.entries()) {
    const safe = found.filter(({ problem }) => problem === null);
    const fewest = found[0]?.set.length ?? Infinity;
    if (set.length > fewest + (safe.length > 0 && found.length >= MAX_PROPOSALS ? 0 : 1)) break;
    const isSubset = (one: { set: Parameter[] }): boolean =>
      one.set.every((parameter) => set.includes(parameter));
    if ((isTwoDimensional(set) && (found.length > 0 || set.length > 3)) || safe.some(isSubset)) continue;
    const candidate = yield* atProgress(search.best(set), (0.6 * index) / sets.length);
    // Changing more parameters is only worth proposing if it removes the risk.
    if (candidate && !(candidate.problem && found.some(isSubset))) found.push({ ...candidate, set });
  }
  const bestPercent = Math.max(...found.map(({ percent }) => percent));
  const ranked = found
    .filter(({ percent }) => percent >= bestPercent / 3)
    .sort((a, b) => rankOf(a) - rankOf(b));
  const firstSafe = ranked.filter(({ problem }) => problem === null).slice(0, 1);
  const best = [...new Set([...firstSafe, ...ranked])];
  return [...best, ...best.flatMap((candidate) => withSmallerSail(design, candidate)).slice(0, 1)].slice(
    0,
    MAX_PROPOSALS,
  );
}

/** Finds up to four changes that make a design pass, each with different parameters. Each is given as a part when ready. */
export function* solve({
  design,
  locks = [],
}: {
  design: Design;
  locks?: readonly Lock[];
}): Job<Solution, Proposal> {
  const original = new Assessment(design);
  const failures = original.verdicts.filter(({ passes }) => !passes).map(({ key }) => key);
  yield 0;
  const unmet = failures.length > 0 ? failures : original.risks;
  const proposals: Proposal[] = [];
  const conclude = (conflict: Conflict | null): Solution => ({
    unmet,
    proposals: proposals.sort(byPreference),
    conflict,
  });
  const blocked = original.verdicts.filter(({ obstacle }) => obstacle).map(({ key }) => key);
  if (unmet.length === 0 || blocked.length > 0)
    return conclude(blocked.length > 0 ? { keys: blocked } : null);

  const trials = new Trials(design, locks);
  const candidates = yield* shortlist(design, unmet, trials);
  // For a design that already passes, a proposal that is still at risk must be clearly safer.
  const minPercent =
    failures.length > 0 ? 0 : (lowestProbability(original.passProbabilities)?.passPercent ?? 100) + 3;
  for (const [index, candidate] of candidates.entries()) {
    yield 0.6 + (0.4 * index) / candidates.length;
    const verified = verify(original, candidate);
    const proposal = verified && awayFromEdge(original, verified);
    if (!proposal || (proposal.risks.length > 0 && proposal.percent < minPercent)) continue;
    proposals.push(proposal);
    yield { part: proposal };
  }
  if (proposals.length > 0) return conclude(null);
  if (failures.length === 0) return conclude({ keys: unmet });
  if (candidates.some((candidate) => worsensFullModel(original, new Mission(candidate.design))))
    return conclude({ keys: unmet, needsFullModel: true });

  const { conflict, passing } = yield* atProgress(findConflict(design, failures, trials), 0.8);
  const proposal = passing && verify(original, { design: passing, change: 1 });
  if (proposal) proposals.push(proposal);
  return conclude(proposal ? null : conflict);
}
