import type { Requirements } from '../../../design/design';
import type { Assessment } from '../Assessment';
import { RULES } from '../requirements';
import type { VerdictKey } from '../verdict';

const MOST_SPREAD = 6;

export const isOfFleet = (key: VerdictKey): boolean =>
  key in RULES && Boolean(RULES[key as keyof Requirements].isOfFleet);

/** The same limits, less those that take a search of every pass. */
export const withoutFleetLimits = (requirements: Requirements): Requirements => ({
  ...requirements,
  gigabytesPerDay: null,
  contactGapHours: null,
  revisitHours: null,
});

/** The planes of a pattern that the odds fly, each by itself and the first one first: up to six evenly spread, the costliest, and any where a verdict is worst. */
export function planesToFly({ planes, verdicts }: Assessment): Assessment[] {
  if (planes.length === 1) return [];
  const needsKg = planes.map(({ budget }) => budget?.propellantKg ?? 0);
  const worst = [needsKg.indexOf(Math.max(...needsKg)), ...verdicts.map(({ plane }) => plane)];
  return planes
    .filter((_, plane) => plane % Math.ceil(planes.length / MOST_SPREAD) === 0 || worst.includes(plane))
    .map((one) =>
      one.variant({ requirements: withoutFleetLimits(one.design.requirements) }, one.fullForecast, {
        disposal: one.disposal,
      }),
    );
}
