import { sum } from '../../base/math';
import { limitsOf } from '../../design/design';
import { parkingBurnsMps } from '../analyses/budget/parking';
import { cachedFromFull } from '../analyses/Mission';
import type { RequirementKey } from '../analyses/requirement';
import { withoutStationKeeping } from '../models/full/fullForecast';
import { failuresOf } from './verdict';

export type PropulsionNeed = RequirementKey | 'transfer';

/** Lists what the mission would fail without any burn. It is `null` with no requirement to check. */
export const propulsionNeeds = cachedFromFull((mission, full): PropulsionNeed[] | null => {
  const { design, uncontrolled } = mission;
  const unpowered = mission.variant(
    {
      ...withoutStationKeeping(design),
      disposalYears: null,
      requirements: { ...design.requirements, propellantKg: null },
    },
    { ...full, trajectory: uncontrolled ?? full.trajectory, burns: [] },
  );
  const hasTransfer = sum(parkingBurnsMps(design, full.orbit)) > 0;
  const needs = [...(hasTransfer ? (['transfer'] as const) : []), ...failuresOf(unpowered)];
  return needs.length > 0 || limitsOf(unpowered.design).length > 0 ? needs : null;
});
