import { budgetOf } from '../../analyses/budget/budget';
import { disposalOf } from '../../analyses/lifetime/lifetime';
import { Mission } from '../../analyses/Mission';
import { withoutPassSearches } from '../requirements';
import { verdictsOf } from '../verdict';

const MOST_SPREAD = 6;

/** The planes of a pattern that the odds fly, each by itself and the first one first: up to six evenly spread, the costliest, and any where a verdict is worst. */
export function planesToFly(mission: Mission): Mission[] {
  const { planes } = mission;
  if (planes.length === 1) return [];
  const needsKg = planes.map((plane) => budgetOf(plane)?.propellantKg ?? 0);
  const worst = [needsKg.indexOf(Math.max(...needsKg)), ...verdictsOf(mission).map(({ plane }) => plane)];
  return planes
    .filter((_, plane) => plane % Math.ceil(planes.length / MOST_SPREAD) === 0 || worst.includes(plane))
    .map((one) =>
      one
        .variant({ requirements: withoutPassSearches(one.design.requirements) }, one.fullForecast)
        .given(disposalOf, disposalOf(one)),
    );
}
