import { at, clamp, lerp } from '../../../base/math';
import { DECAY_HORIZON_YEARS } from '../../../engine/analyses/lifetime/decay';
import { DISPOSAL_RULES_YEARS } from '../../../engine/analyses/lifetime/lifetime';
import type { MonteCarloResult } from '../../../engine/assessment/monteCarlo/statistics';
import type { Forecast } from '../../../engine/assessment/parts';
import { DAYS_PER_YEAR } from '../../../engine/astro/constants';
import { monteCarloRows } from '../../../wording/monteCarlo';
import { shareText } from '../../../wording/requirements';
import type { ChartSpec } from '../../widgets/charts/chartSpec';
import type { TableSpec } from '../../widgets/DataTable';

const STEPS = 200;

/** The share of flights that are down by each year after the end of life, with no burn. */
export function reentryChart({ design, trajectory }: Forecast, { reentryDays }: MonteCarloResult): ChartSpec {
  const years = reentryDays.map((day) => day / DAYS_PER_YEAR - design.lifetimeYears);
  const [from, to] = [
    Math.min(0, at(years, 0)),
    clamp(1.1 * at(years, Math.floor(0.98 * years.length)), 28, DECAY_HORIZON_YEARS),
  ];
  const xOf = (step: number): number => lerp(from, to, step / STEPS);
  return {
    title: 'Down with no burn',
    unit: '%',
    decimals: 0,
    minSpan: 100,
    startsAtZero: true,
    epochMs: trajectory.epochMs,
    endDay: STEPS,
    axis: { label: 'years after the end of life', xOf, marks: DISPOSAL_RULES_YEARS },
    curves: [
      {
        label: 'Share of flights',
        colour: 'orbit',
        valueAt: (step) => (100 * years.filter((one) => one <= xOf(step)).length) / years.length,
      },
    ],
  };
}

/** That chart, unless no flight comes down. */
export const reentryCharts = (forecast: Forecast, monteCarlo: MonteCarloResult): ChartSpec[] =>
  monteCarlo.reentryDays.some(Number.isFinite) ? [reentryChart(forecast, monteCarlo)] : [];

export function rulesSentence({ design }: Forecast, { reentryDays }: MonteCarloResult): string {
  if (!reentryDays.some(Number.isFinite))
    return `With no burn, no flight is down within ${DECAY_HORIZON_YEARS} years of the end of life.`;
  const within = (years: number): string =>
    shareText(
      (100 * reentryDays.filter((day) => day <= (design.lifetimeYears + years) * DAYS_PER_YEAR).length) /
        reentryDays.length,
    );
  return `With no burn, ${within(5)} of flights are down within 5 years of the end of life, and ${within(25)} within 25.`;
}

export const monteCarloTable = ({ trajectory }: Forecast, monteCarlo: MonteCarloResult): TableSpec => ({
  label: 'Odds',
  head: ['At the end', 'Median', '90% of flights', 'Matters most'],
  rows: monteCarloRows(monteCarlo, trajectory),
});
