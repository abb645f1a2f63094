import { evidenceOf } from '../evidence';
import type { OrbitGeometry } from '../astro/kepler';
import { failuresOf, type Failure, type Verdict } from './requirements';
import type { Case } from './spread';

/** The requirements that the nominal flight meets, but one of the other cases does not. */
export function risksOf(
  nominal: readonly Verdict[],
  cases: readonly Case[],
  orbit: OrbitGeometry,
  hasDisposalBurn: boolean,
): Failure[] {
  const failed = cases.flatMap(({ design, timeline }) => {
    // A burn that the budget does not hold cannot be counted on.
    const judged = {
      ...design,
      disposalYears: hasDisposalBurn ? design.disposalYears : null,
      requirements: { ...design.requirements, propellantKg: null },
    };
    return failuresOf(evidenceOf(judged, timeline, { orbit, timeline, burns: [] }));
  });
  const known = nominal.filter(({ passes }) => !passes);
  return failed.filter(
    ({ key }, index) => ![...known, ...failed.slice(0, index)].some((other) => other.key === key),
  );
}
