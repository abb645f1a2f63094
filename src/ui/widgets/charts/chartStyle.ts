import { formatClock, formatExactClock, formatNumber } from '../../../base/format';
import { decimalsOf } from '../figures/axes';
import { chartLimitText, shownValue, type ChartSpec, type Curve } from './chartSpec';

/** What the live charts and the vector charts have in common. */

export const CLOCK_STEPS_HOURS = [0.05, 0.1, 0.25, 0.5, 1, 2, 3, 6, 12, 30, 78, 198, 510, 1230, 4830, 24_006];

export const DASHES_PX = { solid: [], dashed: [5, 4], dotted: [1.5, 3] };

export const curveWidthPx = ({ isThin, style }: Curve): number => (isThin ? 0.8 : style ? 1.4 : 2);

export const tickText = (spec: ChartSpec, value: number, step: number): string =>
  spec.unit === 'h' ? formatClock(value) : formatNumber(shownValue(spec, value), decimalsOf(step));

/** Inserts a gap wherever an angle wraps around. */
export const breakAtWraps = (
  values: readonly (number | null)[],
  { wrapsAt = Infinity }: ChartSpec,
): (number | null)[] =>
  values.map((value, index) =>
    Math.abs((value ?? 0) - (values[index - 1] ?? value ?? 0)) > wrapsAt / 2 ? null : value,
  );

/** Names a chart's limits, for when they are too far from the curves to be on the value axis. */
export function offScaleText(spec: ChartSpec): string {
  const { limits = [], unit } = spec;
  const text =
    unit === 'h'
      ? `Window: ${limits.map(({ value }) => formatExactClock(value)).join(' to ')}`
      : limits.map((limit) => chartLimitText(spec, limit)).join(', ');
  return limits.length > 0 ? `${text} (off scale)` : '';
}
