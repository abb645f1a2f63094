import type { Trajectory } from '../../engine/models/trajectory';
import type { ChartLimit, ChartSpec } from '../widgets/charts/chartSpec';

type ChartOptions = Partial<ChartSpec> & Pick<ChartSpec, 'title' | 'unit' | 'curves'>;

/** Builds a chart that by default spans the trajectory and shows one decimal. */
export const timeChart = ({ epochMs, endDay }: Trajectory, options: ChartOptions): ChartSpec => ({
  epochMs,
  endDay,
  decimals: 1,
  minSpan: 1,
  ...options,
});

/** A limit of `null` is not set, and is not drawn. */
export const atLeast = (value: number | null): ChartLimit[] =>
  value === null ? [] : [{ value, direction: 'minimum' }];

export const atMost = (value: number | null): ChartLimit[] =>
  value === null ? [] : [{ value, direction: 'maximum' }];

export const windowLimits = (halfWidth: number | null, centre = 0): ChartLimit[] =>
  halfWidth === null ? [] : [...atLeast(centre - halfWidth), ...atMost(centre + halfWidth)];
