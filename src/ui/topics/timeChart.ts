import type { Trajectory } from '../../engine/models/trajectory';
import type { ChartSpec } from '../widgets/charts/chartSpec';

type ChartOptions = Omit<Partial<ChartSpec>, 'limits'> &
  Pick<ChartSpec, 'title' | 'unit' | 'curves'> & {
    /** A limit of `null` is not set, and is not drawn. */
    readonly limits?: readonly (number | null)[];
  };

/** Builds a chart that by default spans the trajectory and shows one decimal. */
export const timeChart = (
  { epochMs, endDay }: Trajectory,
  { limits = [], ...options }: ChartOptions,
): ChartSpec => ({
  epochMs,
  endDay,
  decimals: 1,
  minSpan: 1,
  limits: limits.filter((limit) => limit !== null),
  ...options,
});

/** Returns both edges of a window around zero. */
export const windowLimits = (halfWidth: number | null): number[] =>
  halfWidth === null ? [] : [-halfWidth, halfWidth];
