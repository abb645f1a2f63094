import { formatNumber } from '../base/format';
import type { BudgetLine } from '../engine/analyses/budget/budget';
import { type DisposalBurn } from '../engine/analyses/budget/disposal';
import { DECAY_HORIZON_YEARS } from '../engine/analyses/budget/fall';
import type { Need } from '../engine/assessment/need';
import { DAYS_PER_YEAR } from '../engine/astro/constants';
import { formatDays, formatList, midSentence } from './format';
import { labelOf } from './requirements';

export const BUDGET_LINES: readonly (readonly [key: BudgetLine, label: string])[] = [
  ['transferMps', 'Transfer from parking'],
  ['injectionCorrectionMps', 'Injection errors'],
  ['altitudeKeepingMps', 'Altitude keeping'],
  ['inclinationKeepingMps', 'Inclination keeping'],
  ['disposalMps', 'Disposal'],
  ['marginMps', 'Margin'],
  ['totalMps', 'Total'],
];

export const formatMps = (speedMps: number): string => `${formatNumber(speedMps, 1)} m/s`;
export const formatKg = (massKg: number): string =>
  `${formatNumber(massKg, massKg < 1 ? 3 : massKg < 100 ? 2 : 0)} kg`;
export const formatDecay = (days: number | null): string =>
  days === null ? `over ${DECAY_HORIZON_YEARS} years` : formatDays(days);

export function needSentence(needs: readonly Need[] | null): string {
  if (!needs) return 'Set some Requirements to see whether it can fly without propulsion.';
  return needs.length > 0
    ? `With no burns at all it would fail on ${formatList(needs.map((need) => (need === 'transfer' ? 'the transfer from parking' : midSentence(labelOf(need)))))}.`
    : 'Without propulsion it meets every requirement on the nominal flight.';
}

/** What a disposal does, for the budget's line. */
export function disposalText({ kind, perigeeKm, years }: DisposalBurn): string {
  if (perigeeKm === null)
    return kind === 'graveyard'
      ? 'already in a graveyard orbit'
      : `no burn needed for ${formatDays(years * DAYS_PER_YEAR)}`;
  return kind === 'graveyard'
    ? `to a graveyard at ${formatNumber(perigeeKm)} km`
    : `down within ${formatDays(years * DAYS_PER_YEAR)}`;
}
