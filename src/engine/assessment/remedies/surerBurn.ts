import type { Design } from '../../../design/design';
import { daysAfterBurn } from '../../analyses/budget/disposal';
import { lastOrbitOf } from '../../analyses/budget/fall';
import { DAYS_PER_YEAR } from '../../astro/constants';
import { Assessment } from '../Assessment';
import { Ensemble } from '../odds/Ensemble';
import { ALL_MEMBERS } from '../odds/odds';

/** The first members are evenly spread, and a quarter of them is enough to size a burn. */
const SOME_MEMBERS = ALL_MEMBERS.slice(0, 64);

/** A burn sized for its deadline is in time on half of the flights. This plans the earlier date that is in time on about nine in ten. */
export function withSurerBurn(design: Design): Design | undefined {
  const assessment = new Assessment(design);
  const { full, disposal } = assessment;
  if (!full || disposal?.kind !== 'reentry' || design.requirements.disposalYears === null) return undefined;
  const ensemble = new Ensemble(assessment);
  const burnMps = ensemble.safeBurnMps(SOME_MEMBERS.map((index) => ensemble.member(index)));
  if (burnMps === null || burnMps < 1.02 * disposal.deltaVMps) return undefined;
  const years = daysAfterBurn(design, lastOrbitOf(full.timeline), burnMps) / DAYS_PER_YEAR;
  const disposalYears = Math.max(1, Math.floor(10 * years)) / 10;
  return disposalYears < disposal.years ? { ...design, disposalYears } : undefined;
}
