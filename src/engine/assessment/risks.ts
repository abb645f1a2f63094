import { limitsOf } from '../../design/design';
import { Assessment } from './Assessment';
import type { VerdictKey } from './requirements';
import { hasBands } from './spread';

/** The requirements that the nominal flight meets, but one of the other cases does not. */
export function risksOf(nominal: Assessment): VerdictKey[] {
  const { design } = nominal;
  if (!hasBands(design) || limitsOf(design).length === 0 || !nominal.cases) return [];
  // A burn that the budget does not hold cannot be counted on.
  const changes = {
    disposalYears: nominal.budget?.disposalMps ? design.disposalYears : null,
    requirements: { ...design.requirements, propellantKg: null },
  };
  const failed = Object.values(nominal.cases)
    .flat()
    .flatMap((one) => one.variant(changes, one.fullForecast).failures);
  return [...new Set(failed)].filter((key) => !nominal.failures.includes(key));
}
