import { limitsOf, type Design } from '../../design/design';
import { evidenceOf } from '../evidence';
import { midSentence } from '../../base/format';
import { withoutKeeping, type FullForecast } from '../models/full/fullForecast';
import { failuresOf } from './requirements';
import type { Timeline } from '../models/timeline';
import { parkingOrbit } from '../analyses/budget/budget';

/** What the mission could not meet with no burn at all. `null` when it has no requirement to judge that by. */
export function propulsionNeeds(design: Design, { orbit }: FullForecast, free: Timeline): string[] | null {
  const adrift = {
    ...withoutKeeping(design),
    disposalYears: null,
    requirements: { ...design.requirements, propellantKg: null },
  };
  const failures = failuresOf(evidenceOf(adrift, free, { orbit, timeline: free, burns: [] }));
  const needs = [
    ...(parkingOrbit(design, orbit) ? ['the transfer from parking'] : []),
    ...failures.map(({ label }) => midSentence(label)),
  ];
  return needs.length > 0 || limitsOf(adrift).length > 0 ? needs : null;
}
