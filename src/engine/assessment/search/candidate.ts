import type { Design } from '../../../design/design';
import type { RequirementKey } from '../../../design/inputs/requirements';
import { disposalOf } from '../../analyses/lifetime/lifetime';
import { Mission } from '../../analyses/Mission';
import type { Cost } from '../../analyses/requirement';
import { passProbabilitiesOf } from '../monteCarlo/monteCarlo';
import { lowestProbability, SAFE_PERCENT } from '../monteCarlo/probability';
import { applicableLimits, costOf, REQUIREMENTS } from '../requirements';
import { failsEarly, meetsLimit } from '../verdict';
import { evidentDisposalFailure } from './disposalBounds';
import { canRaiseConfidence } from './parameters';
import { withSafeSail } from './sail';
import type { Trial } from './Trials';

/** A design that the search has tried. */
export interface Candidate {
  readonly design: Design;
  readonly passes: boolean;
  /** The first requirement that fails or, if all pass, that is at risk. */
  readonly problem: RequirementKey | 'impossibleOrbit' | null;
  /** The size of the change: one for each parameter, and one more for each 100 km or each hour. */
  readonly change: number;
  /** The lowest probability among the requirements. */
  readonly percent: number;
}

/** Lower is better. A probability under 85% counts as a larger change, so that a gamble never comes first. */
export const rankOf = ({ change, percent }: Pick<Candidate, 'change' | 'percent'>): number =>
  change + Math.max(0, 85 - percent) / 10;

/** Returns the first requirement of one cost that fails. */
const firstFailure = (
  mission: Mission,
  cost: Cost,
  requirements?: Design['requirements'],
): RequirementKey | undefined =>
  applicableLimits(mission, requirements).find(
    (applied) => costOf(applied.key, mission) === cost && !meetsLimit(mission, applied),
  )?.key;

/** Returns the mission with its disposal burn or drag sail sized to be safe, if that is a change and still passes. */
function withSafeDisposal(mission: Mission): Mission {
  if (!mission.design.spacecraft.hasPropulsion) return new Mission(withSafeSail(mission.design)).coarse;
  if (!canRaiseConfidence(mission.design)) return mission;
  const safe = new Mission({ ...mission.design, disposalConfidencePercent: SAFE_PERCENT }).coarse;
  const isLarger = (disposalOf(safe)?.deltaVMps ?? 0) > (disposalOf(mission)?.deltaVMps ?? 0);
  return isLarger && !firstFailure(safe, 'decay') ? safe : mission;
}

/** Evaluates a design. With `risk`, it also estimates the probabilities from a few coarse runs. */
export function evaluateCandidate(
  { orbit, withDisposal }: Trial,
  requirements: Design['requirements'],
  change: number,
  risk?: { mayResizeDisposal: boolean },
): Candidate {
  // Long steps and the first weeks reveal most failures for an eighth of the cost. What passes them is then checked in full.
  const failure =
    firstFailure(orbit.coarse, 'daily', requirements) ??
    applicableLimits(orbit.coarse, requirements).find((applied) => failsEarly(orbit, applied))?.key ??
    evidentDisposalFailure(withDisposal(), requirements) ??
    firstFailure(orbit, 'daily', requirements) ??
    firstFailure(withDisposal(), 'decay', requirements) ??
    firstFailure(orbit, 'passSearch', requirements);
  if (failure) return { design: orbit.design, change, passes: false, problem: failure, percent: 0 };
  // The Monte Carlo runs belong to a mission of their own, so that they are not kept with the trial.
  const mission = withDisposal().variant({ requirements });
  const { design } = mission;
  if (!risk || !mission.full) return { design, change, passes: true, problem: null, percent: 100 };
  const chosen = risk.mayResizeDisposal ? withSafeDisposal(mission.coarse) : mission.coarse;
  const ownRisk = applicableLimits(chosen).find(({ key }) => REQUIREMENTS[key].hasOwnRisk?.(chosen));
  const lowest = lowestProbability(passProbabilitiesOf(chosen));
  const percent = lowest?.passPercent ?? 100;
  return {
    design: chosen.design,
    change,
    passes: true,
    problem: lowest && percent < SAFE_PERCENT ? lowest.key : (ownRisk?.key ?? null),
    percent,
  };
}
