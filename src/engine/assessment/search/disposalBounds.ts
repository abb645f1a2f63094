import type { Design } from '../../../design/design';
import type { RequirementKey } from '../../../design/inputs/requirements';
import { computeBudget } from '../../analyses/budget/budget';
import { applicableRuleOf, deadlineOf, plannedDisposalYears } from '../../analyses/lifetime/deadline';
import { graveyardFor } from '../../analyses/lifetime/disposal';
import { disposalDaysAfter, hasChaoticDecay } from '../../analyses/lifetime/lifetime';
import type { Mission } from '../../analyses/Mission';
import { deltaVFromMps } from '../../astro/burns';

/** A bound decides only by this factor, which is well above the error of coarse steps. */
const SAFETY_FACTOR = 1.2;

/**
 * Returns a requirement that the disposal clearly violates, from at most two propagations. Sizing the burn takes about ten.
 * The bounds need a larger burn to give an earlier re-entry, so they apply only to an impulsive burn from a low orbit.
 */
export function evidentDisposalFailure(
  { coarse: mission }: Mission,
  { propellantKg: limitKg }: Design['requirements'],
): RequirementKey | undefined {
  const { design, full } = mission;
  const { massKg, ispS, thrustMillinewtons } = design.spacecraft;
  if (!full || thrustMillinewtons !== null || hasChaoticDecay(mission)) return undefined;
  const plannedYears = plannedDisposalYears(design, applicableRuleOf(mission));
  if (plannedYears === null || graveyardFor(mission.conditions, full.trajectory)) return undefined;
  const isLate = (deltaVMps: number, years: number): boolean =>
    disposalDaysAfter(mission, deltaVMps, SAFETY_FACTOR * years) === Infinity;

  // A burn that is sized for the median run uses all of the planned time.
  const deadlineYears = deadlineOf(mission)?.limitYears ?? Infinity;
  const isPlannedLate =
    design.disposalConfidencePercent <= 50 && plannedYears > SAFETY_FACTOR * deadlineYears;
  if (isPlannedLate && isLate(0, deadlineYears)) return 'disposalYears';

  if (limitKg === null || limitKg >= massKg) return undefined;
  const spareMps =
    SAFETY_FACTOR * deltaVFromMps(limitKg, massKg, ispS) - computeBudget(design, full, null).totalMps;
  return spareMps < 0 || isLate(spareMps, plannedYears) ? 'propellantKg' : undefined;
}
