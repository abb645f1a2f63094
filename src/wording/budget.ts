import { formatNumber } from '../base/format';
import type { Budget, BudgetLine } from '../engine/analyses/budget/budget';
import { DECAY_HORIZON_YEARS } from '../engine/analyses/lifetime/decay';
import type { DisposalBurn } from '../engine/analyses/lifetime/disposal';
import { DAYS_PER_YEAR } from '../engine/astro/constants';
import { formatDays } from './format';
import type { RequirementText } from './requirementText';
import type { LabelledValue, TopicSummary } from './topicSummary';

export const BUDGET_LINES: readonly (readonly [key: BudgetLine, label: string])[] = [
  ['transferMps', 'Orbit transfer'],
  ['injectionCorrectionMps', 'Injection correction'],
  ['altitudeKeepingMps', 'Altitude maintenance'],
  ['inclinationKeepingMps', 'Inclination maintenance'],
  ['collisionAvoidanceMps', 'Collision avoidance'],
  ['disposalMps', 'Disposal'],
  ['marginMps', 'Margin'],
  ['totalMps', 'Total Δv'],
];

export const NO_PROPULSION_SENTENCE =
  'The spacecraft has no propulsion, so it makes no burns and has no Δv budget.';

/** The collision avoidance line is listed only for a design that has an allowance. */
export const budgetLinesOf = (budget: Budget): typeof BUDGET_LINES =>
  BUDGET_LINES.filter(([key]) => key !== 'collisionAvoidanceMps' || budget[key] > 0);

export const formatMps = (speedMps: number): string => `${formatNumber(speedMps, 1)} m/s`;
export const formatKg = (massKg: number): string =>
  `${formatNumber(massKg, massKg < 1 ? 3 : massKg < 100 ? 2 : 0)} kg`;
export const formatDecay = (days: number | null): string =>
  days === null ? `over ${DECAY_HORIZON_YEARS} years` : formatDays(days);

/** Describes the planned disposal in a few words, for its line in the budget. */
export function disposalText({ kind, perigeeKm, years }: DisposalBurn): string {
  if (kind === 'graveyard')
    return perigeeKm === null
      ? 'already in a graveyard orbit'
      : `graveyard orbit at ${formatNumber(perigeeKm)} km`;
  return `${perigeeKm === null ? 'natural ' : ''}re-entry within ${formatDays(years * DAYS_PER_YEAR)}`;
}

export const BUDGET_TEXT = {
  thrustMillinewtons: {
    label: 'Required mean thrust',
    fieldLabel: 'Thrust',
    explanation:
      'An electric thruster’s mean thrust must exceed the drag, and complete every manoeuvre within the design life.',
    trade: { label: 'Required mean thrust', format: (thrust) => `${formatNumber(thrust, 2)} mN` },
    describe({ note, passes }, { worst, date }) {
      if (passes) return undefined;
      return note === 'drag'
        ? `Drag reaches ${worst}, and exceeds the thrust from ${date}`
        : `Completing the manoeuvres within the design life needs ${worst}`;
    },
  },
  propellantKg: {
    label: 'Propellant',
    fieldLabel: 'Propellant on board',
    explanation: 'The propellant must cover the whole Δv budget, including its margin.',
    trade: { label: 'Total Δv', format: formatMps },
    advice: (_, { injection, stationKeeping }) =>
      injection.corrected &&
      !(stationKeeping.altitude && stationKeeping.inclination) &&
      'The budget includes propellant to correct injection errors. That can be turned off under Δv, in Injection.',
  },
} satisfies Record<string, RequirementText>;

export const BUDGET_SUMMARY: TopicSummary = {
  tableRows(assessment) {
    const budget = assessment.design.model === 'full' && assessment.budget;
    if (!budget) return [];
    const decay: LabelledValue = [
      'Natural decay after end of life',
      formatDecay(assessment.naturalDecayDays),
    ];
    if (!assessment.design.spacecraft.hasPropulsion) return [['Propulsion', 'none'], decay];
    const rows = budgetLinesOf(budget).map(([key, label]): LabelledValue => [
      key === 'disposalMps' && budget.disposal === 'graveyard' ? 'Disposal to a graveyard orbit' : label,
      formatMps(budget[key]),
    ]);
    rows.push(['Propellant', formatKg(budget.propellantKg)]);
    if (budget.transferDays) rows.push(['Low-thrust transfer time', formatDays(budget.transferDays)]);
    return [...rows, decay];
  },
  comparisonRows: (_, data) => [
    ['Natural decay time', data?.budget ? formatDecay(data.naturalDecayDays) : '–'],
    [
      'Δv and propellant',
      data?.budget ? `${formatMps(data.budget.totalMps)}, ${formatKg(data.budget.propellantKg)}` : '–',
    ],
  ],
};
