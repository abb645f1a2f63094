import type { Budget } from '../../../engine/analyses/budget/budget';
import type { FullForecast } from '../../../engine/models/full/fullForecast';
import { at } from '../../../base/math';
import type { ChartSpec } from '../../widgets/charts/chartSpec';

/** The Δv spent so far, from injection to the disposal burn, without the margin. */
export function budgetChart(
  { trajectory: { epochMs, endDay }, burns }: FullForecast,
  budget: Budget,
): ChartSpec {
  const spentMps = new Float64Array(Math.ceil(endDay) + 1);
  for (const { day, deltaVMps } of [
    { day: 0, deltaVMps: budget.injectionMps },
    ...burns,
    { day: endDay, deltaVMps: budget.disposalMps },
  ]) {
    spentMps[Math.ceil(day)] = at(spentMps, Math.ceil(day)) + deltaVMps;
  }
  for (let day = 1; day < spentMps.length; day++) spentMps[day] = at(spentMps, day) + at(spentMps, day - 1);
  const valueAt = (day: number): number =>
    at(spentMps, day >= endDay ? spentMps.length - 1 : Math.floor(day));
  return {
    title: 'Δv before margin',
    unit: 'm/s',
    decimals: 1,
    minSpan: 1,
    startsAtZero: true,
    epochMs,
    endDay,
    curves: [{ label: 'Spent', colour: 'burn', valueAt }],
  };
}
