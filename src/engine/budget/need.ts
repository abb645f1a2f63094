import { limitsOf, type Design } from '../design';
import { evidenceOf } from '../evidence';
import { midSentence } from '../format';
import { withoutKeeping, type FullForecast } from '../full/fullForecast';
import { failuresOf } from '../requirements';
import type { Timeline } from '../timeline';
import { parkingOrbit } from './budget';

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
