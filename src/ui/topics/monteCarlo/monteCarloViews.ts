import { at, clamp, lerp } from '../../../base/math';
import { disposalDeadline } from '../../../engine/analyses/lifetime/deadline';
import { DECAY_HORIZON_YEARS } from '../../../engine/analyses/lifetime/decay';
import { DISPOSAL_RULES_YEARS } from '../../../engine/analyses/lifetime/lifetime';
import type { MonteCarloResult } from '../../../engine/assessment/monteCarlo/monteCarlo';
import type { ReentryStatistics } from '../../../engine/assessment/monteCarlo/reentry';
import type { Forecast } from '../../../engine/assessment/parts';
import { DAYS_PER_YEAR } from '../../../engine/astro/constants';
import { deadlineName } from '../../../wording/disposalRule';
import { monteCarloRows } from '../../../wording/monteCarlo';
import { formatProbability } from '../../../wording/requirements';
import type { ChartSpec } from '../../widgets/charts/chartSpec';
import type { TableSpec } from '../../widgets/DataTable';
import { timeChart } from '../timeChart';

const STEPS = 200;

/** Charts the probability of natural re-entry against the years after the end of life. */
function reentryChart({ design, trajectory }: Forecast, { reentryDays }: ReentryStatistics): ChartSpec {
  const years = reentryDays.map((day) => day / DAYS_PER_YEAR - design.lifetimeYears);
  const from = Math.min(0, at(years, 0));
  const to = clamp(1.1 * at(years, Math.floor(0.98 * years.length)), 28, DECAY_HORIZON_YEARS);
  const xOf = (step: number): number => lerp(from, to, step / STEPS);
  const valueAt = (step: number): number =>
    (100 * years.filter((one) => one <= xOf(step)).length) / years.length;
  const deadline = disposalDeadline(design);
  const limits = deadline?.rule
    ? [{ years: deadline.yearsFromLaunch - design.lifetimeYears, label: deadlineName(deadline) }]
    : DISPOSAL_RULES_YEARS.map((limitYears) => ({ years: limitYears, label: `${limitYears} years` }));
  return timeChart(trajectory, {
    title: 'Natural re-entry probability',
    unit: '%',
    decimals: 0,
    minSpan: 100,
    startsAtZero: true,
    endDay: STEPS,
    axis: { label: 'years after the end of life', xOf },
    marks: limits
      .map(({ years: limitYears, label }) => ({ day: (STEPS * (limitYears - from)) / (to - from), label }))
      .filter(({ day }) => day >= 0),
    curves: [{ label: 'Probability', colour: 'orbit', valueAt }],
  });
}

/** Returns the re-entry chart, or no chart if no run re-enters. */
export const reentryCharts = (forecast: Forecast, reentry: ReentryStatistics): ChartSpec[] =>
  reentry.reentryDays.some(Number.isFinite) ? [reentryChart(forecast, reentry)] : [];

export function naturalReentrySentence({ design }: Forecast, { reentryDays }: ReentryStatistics): string {
  if (!reentryDays.some(Number.isFinite))
    return `No run re-enters naturally within ${DECAY_HORIZON_YEARS} years of the end of life.`;
  const within = (years: number, startYears = design.lifetimeYears): string => {
    const count = reentryDays.filter((day) => day <= (startYears + years) * DAYS_PER_YEAR).length;
    return formatProbability((100 * count) / reentryDays.length, reentryDays.length);
  };
  const deadline = disposalDeadline(design);
  if (deadline?.countedFrom === 'injection')
    return `The probability of natural re-entry is ${within(deadline.limitYears, 0)} within ${deadline.limitYears} years of injection.`;
  return `The probability of natural re-entry is ${within(5)} within 5 years of the end of life, and ${within(25)} within 25 years.`;
}

export const monteCarloTable = (
  { trajectory }: Forecast,
  monteCarlo: MonteCarloResult,
  reentry: ReentryStatistics,
): TableSpec => ({
  label: 'Monte Carlo results',
  head: ['Result', 'Median', '90% interval', 'Dominant uncertainty'],
  rows: monteCarloRows(monteCarlo, reentry, trajectory),
});
