import type { Requirements } from '../../design/design';
import type { RequirementKey } from '../../design/inputs/requirements';
import { BUDGET_REQUIREMENTS } from '../analyses/budget/budgetRequirements';
import { CONTACT_REQUIREMENTS } from '../analyses/contact/contactRequirements';
import { COVERAGE_REQUIREMENTS } from '../analyses/coverage/coverageRequirements';
import { DRIFT_REQUIREMENTS } from '../analyses/drift/driftRequirements';
import { LIFETIME_REQUIREMENTS } from '../analyses/lifetime/lifetimeRequirements';
import { LIGHTING_REQUIREMENTS } from '../analyses/lighting/lightingRequirements';
import { Mission } from '../analyses/Mission';
import { POWER_REQUIREMENTS } from '../analyses/power/powerRequirements';
import type { Cost, Requirement } from '../analyses/requirement';
import { REVISIT_REQUIREMENTS } from '../analyses/revisit/revisitRequirements';

/** Every requirement, by key. A topic declares its own beside its analysis and adds one line here. */
export const REQUIREMENTS: Record<RequirementKey, Requirement> = {
  ...DRIFT_REQUIREMENTS,
  ...LIFETIME_REQUIREMENTS,
  ...BUDGET_REQUIREMENTS,
  ...COVERAGE_REQUIREMENTS,
  ...LIGHTING_REQUIREMENTS,
  ...POWER_REQUIREMENTS,
  ...CONTACT_REQUIREMENTS,
  ...REVISIT_REQUIREMENTS,
};

export const REQUIREMENT_KEYS = Object.keys(REQUIREMENTS) as RequirementKey[];

export function costOf(key: RequirementKey, mission: Pick<Mission, 'design' | 'trajectory'>): Cost {
  const { cost } = REQUIREMENTS[key];
  return typeof cost === 'function' ? cost(mission) : cost;
}

export interface Limit {
  readonly key: RequirementKey;
  readonly limit: number;
  /** It comes from physics, not from the user. */
  readonly isImplicit?: boolean;
}

/** Returns every limit that applies: those that a user cannot set, the user's own, then the other implicit ones. */
export function applicableLimits(mission: Mission, requirements = mission.design.requirements): Limit[] {
  const own = (Object.keys(requirements) as (keyof Requirements)[]).flatMap((key) => {
    const { limitOf } = REQUIREMENTS[key];
    const limit = limitOf ? limitOf(mission) : requirements[key];
    return limit === null ? [] : [{ key, limit }];
  });
  const implicit = REQUIREMENT_KEYS.flatMap((key) => {
    if (own.some((one) => one.key === key)) return [];
    const limit = mission.planes
      .map((plane) => REQUIREMENTS[key].implicitLimit?.(plane) ?? null)
      .find((one) => one !== null);
    return limit === undefined ? [] : [{ key, limit, isImplicit: true }];
  });
  const canBeSet = ({ key }: Limit): boolean => key in mission.design.requirements;
  return [...implicit.filter((one) => !canBeSet(one)), ...own, ...implicit.filter(canBeSet)];
}
