import { sum } from '../../base/math';
import { limitsOf } from '../../design/design';
import { parkingBurnsMps } from '../analyses/budget/parking';
import { withoutKeeping, type FullForecast } from '../models/full/fullForecast';
import type { Assessment } from './Assessment';
import type { VerdictKey } from './verdict';

export type Need = VerdictKey | 'transfer';

/** What the mission could not meet with no burn at all. `null` when it has no requirement to judge that by. */
export function propulsionNeeds(
  assessment: Assessment,
  { orbit, timeline, strain }: FullForecast,
): Need[] | null {
  const { design, free } = assessment;
  const adrift = assessment.variant(
    {
      ...withoutKeeping(design),
      disposalYears: null,
      requirements: { ...design.requirements, propellantKg: null },
    },
    { orbit, timeline: free ?? timeline, burns: [], strain },
  );
  const needs = [
    ...(sum(parkingBurnsMps(design, orbit)) > 0 ? (['transfer'] as const) : []),
    ...adrift.failures,
  ];
  return needs.length > 0 || limitsOf(adrift.design).length > 0 ? needs : null;
}
