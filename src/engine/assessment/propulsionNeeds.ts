import { sum } from '../../base/math';
import type { RequirementKey } from '../../design/inputs/requirements';
import { parkingBurnsMps } from '../analyses/budget/parking';
import { cachedFromFull, Mission } from '../analyses/Mission';
import { hasStationKeeping, withoutStationKeeping } from '../models/full/fullForecast';
import { applicableLimits, REQUIREMENTS } from './requirements';
import { meetsLimit } from './verdict';

export type PropulsionNeed = RequirementKey | 'transfer';

/** Lists what the mission would fail without any burn. It is `null` with no requirement to check. */
export const propulsionNeeds = cachedFromFull((mission, { orbit }): PropulsionNeed[] | null => {
  const { design } = mission;
  const changes = { ...withoutStationKeeping(design), model: 'full', disposalYears: null } as const;
  const unpowered = hasStationKeeping(design) ? new Mission(changes) : mission.variant(changes);
  const limits = applicableLimits(unpowered).filter(({ key }) => !REQUIREMENTS[key].isForPropulsion);
  const needs = [
    ...(sum(parkingBurnsMps(design, orbit)) > 0 ? (['transfer'] as const) : []),
    ...limits.filter((applied) => !meetsLimit(unpowered, applied)).map(({ key }) => key),
  ];
  return needs.length > 0 || limits.some(({ isImplicit }) => !isImplicit) ? needs : null;
});
