import type { Design } from '../../../design/design';
import { DISPOSAL_RULES, type DisposalRuleId } from '../../../design/disposalRules';
import { perigeeKmAt, rangeOf, type Trajectory } from '../../models/trajectory';
import { cached, Mission, type Analysis } from '../Mission';

/** The named rules concern low orbits only. */
export const RULES_APPLY_BELOW_KM = 2000;

/** The time by which the satellite must have re-entered. */
export interface DisposalDeadline {
  readonly limitYears: number;
  readonly countedFrom: 'endOfMission' | 'injection';
  /** The rule that sets the deadline, or `null` if the design's own requirement does. */
  readonly rule: DisposalRuleId | null;
  readonly yearsFromLaunch: number;
}

export function ruleDeadline({ spacecraft, lifetimeYears }: Design, rule: DisposalRuleId): DisposalDeadline {
  const { limitYears, countsUnpoweredFromInjection } = DISPOSAL_RULES[rule];
  return countsUnpoweredFromInjection && !spacecraft.hasPropulsion
    ? { limitYears, rule, countedFrom: 'injection', yearsFromLaunch: limitYears }
    : { limitYears, rule, countedFrom: 'endOfMission', yearsFromLaunch: lifetimeYears + limitYears };
}

/** Returns the earlier of the rule's deadline and the design's own, which is the one with the smaller margin. */
export function disposalDeadline(design: Design, rule = design.disposalRule): DisposalDeadline | null {
  const limitYears = design.requirements.disposalYears;
  const ruled = rule && ruleDeadline(design, rule);
  if (limitYears === null) return ruled;
  const yearsFromLaunch = design.lifetimeYears + limitYears;
  return ruled && ruled.yearsFromLaunch <= yearsFromLaunch
    ? ruled
    : { limitYears, rule: null, countedFrom: 'endOfMission', yearsFromLaunch };
}

export const isAboveRules = (trajectory: Trajectory): boolean =>
  perigeeKmAt(trajectory, 0) > RULES_APPLY_BELOW_KM &&
  rangeOf(trajectory, perigeeKmAt)[0] > RULES_APPLY_BELOW_KM;

/** The design's rule, or `null` if it has none or its perigee stays above the orbits that the rules concern. */
export const applicableRuleOf: Analysis<DisposalRuleId | null> = cached((mission) => {
  const { design, options } = mission;
  if (options.nominal) return applicableRuleOf(options.nominal);
  return design.disposalRule && !isAboveRules((mission.full ?? mission).trajectory)
    ? design.disposalRule
    : null;
});

export const deadlineOf = (mission: Mission): DisposalDeadline | null =>
  disposalDeadline(mission.design, applicableRuleOf(mission));

/** Returns the time that the disposal burn is sized for, or `null` if there is no burn. */
export function plannedDisposalYears(
  { disposalYears, spacecraft }: Design,
  rule: DisposalRuleId | null,
): number | null {
  if (disposalYears === null || !spacecraft.hasPropulsion) return null;
  return Math.min(disposalYears, rule ? DISPOSAL_RULES[rule].limitYears : Infinity);
}
