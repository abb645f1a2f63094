import { limitsOf } from '../../design/design';
import { parkingOrbit } from '../analyses/budget/parking';
import { withoutKeeping, type FullForecast } from '../models/full/fullForecast';
import { Assessment } from './Assessment';
import type { VerdictKey } from './requirements';

export type Need = VerdictKey | 'transfer';

/** What the mission could not meet with no burn at all. `null` when it has no requirement to judge that by. */
export function propulsionNeeds(assessment: Assessment, { orbit, timeline }: FullForecast): Need[] | null {
  const { design, free } = assessment;
  const adrift = assessment.variant(
    {
      ...withoutKeeping(design),
      disposalYears: null,
      requirements: { ...design.requirements, propellantKg: null },
    },
    { orbit, timeline: free ?? timeline, burns: [] },
  );
  const needs = [...(parkingOrbit(design, orbit) ? (['transfer'] as const) : []), ...adrift.failures];
  return needs.length > 0 || limitsOf(adrift.design).length > 0 ? needs : null;
}
