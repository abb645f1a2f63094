import { at } from '../../../base/math';
import type { Budget } from '../../../engine/analyses/budget/budget';
import type { FullForecast } from '../../../engine/models/full/fullForecast';
import type { ChartSpec } from '../../widgets/charts/chartSpec';
import { timeChart } from '../timeChart';

/** Charts the cumulative Δv from injection to the disposal burn, without the margin. */
export function budgetChart({ trajectory, burns }: FullForecast, budget: Budget): ChartSpec {
  const { endDay } = trajectory;
  const spentMps = new Float64Array(Math.ceil(endDay) + 1);
  const injection = { day: 0, deltaVMps: budget.injectionMps };
  const disposal = { day: endDay, deltaVMps: budget.disposalMps };
  for (const { day, deltaVMps } of [injection, ...burns, disposal])
    spentMps[Math.ceil(day)] = at(spentMps, Math.ceil(day)) + deltaVMps;
  for (let day = 1; day < spentMps.length; day++) spentMps[day] = at(spentMps, day) + at(spentMps, day - 1);
  const valueAt = (day: number): number =>
    at(spentMps, day >= endDay ? spentMps.length - 1 : Math.floor(day));
  const curves = [{ label: 'Cumulative Δv', colour: 'burn', valueAt }] as const;
  return timeChart(trajectory, { title: 'Δv before margin', unit: 'm/s', startsAtZero: true, curves });
}
