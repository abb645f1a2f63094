import type { Design } from '../../../design/design';
import { finalOrbit } from '../../analyses/lifetime/decay';
import { decayDaysAfterBurn } from '../../analyses/lifetime/disposal';
import { DAYS_PER_YEAR } from '../../astro/constants';
import { Assessment } from '../Assessment';
import { MonteCarlo } from '../monteCarlo/MonteCarlo';
import { ALL_RUNS } from '../monteCarlo/statistics';

/** The first members are evenly spread, and a quarter of them is enough to size a burn. */
const SOME_MEMBERS = ALL_RUNS.slice(0, 64);

/** A burn sized for its deadline is in time on half of the flights. This plans the earlier date that is in time on about nine in ten. */
export function withSurerBurn(design: Design): Design | undefined {
  const assessment = new Assessment(design);
  const { full, disposal } = assessment;
  if (!full || disposal?.kind !== 'reentry' || design.requirements.disposalYears === null) return undefined;
  const simulation = new MonteCarlo(assessment);
  const burnMps = simulation.safeBurnMps(SOME_MEMBERS.map((index) => simulation.simulate(index)));
  if (burnMps === null || burnMps < 1.02 * disposal.deltaVMps) return undefined;
  const years = decayDaysAfterBurn(design, finalOrbit(full.trajectory), burnMps) / DAYS_PER_YEAR;
  const disposalYears = Math.max(1, Math.floor(10 * years)) / 10;
  return disposalYears < disposal.years ? { ...design, disposalYears } : undefined;
}
