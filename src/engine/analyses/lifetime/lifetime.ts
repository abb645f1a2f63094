import { cachedFromFull } from '../Mission';
import { naturalDecayDays } from './decay';
import { planDisposalBurn, graveyardFor } from './disposal';

/** The time limits of the usual debris mitigation rules. */
export const DISPOSAL_RULES_YEARS = [5, 25];

/** The days from the end of life to natural re-entry, or `null` beyond the horizon. */
export const naturalDecayDaysOf = cachedFromFull(({ design }, { trajectory }) =>
  naturalDecayDays(design, trajectory),
);

/** The planned disposal burn, or `null` if the design plans none. */
export const disposalOf = cachedFromFull(({ design }, { trajectory }) =>
  design.disposalYears === null ? null : planDisposalBurn(design, trajectory, design.disposalYears),
);

/** Whether the satellite ends its life in a graveyard orbit without any burn. */
export const endsInGraveyard = cachedFromFull(
  ({ design }, { trajectory }) => graveyardFor(design, trajectory)?.deltaVMps === 0,
);

/** The disposal burn that each of the usual rules would need. */
export const disposalOptionsOf = cachedFromFull((mission, { trajectory }) =>
  DISPOSAL_RULES_YEARS.map((withinYears) => ({
    withinYears,
    ...((withinYears === mission.design.disposalYears && disposalOf(mission)) ||
      planDisposalBurn(mission.design, trajectory, withinYears)),
  })),
);
