import { formatClock, formatExactClock, formatNumber, withUnit } from '../../../base/format';
import { clamp, lerp, wrap } from '../../../base/math';
import type { Direction } from '../../../engine/analyses/requirement';
import { MS_PER_DAY } from '../../../engine/astro/constants';
import type { Quantity, Trajectory } from '../../../engine/models/trajectory';
import type { Colour } from '../../../store/palette';

export interface Curve {
  readonly label: string;
  readonly colour: Colour;
  /** `null` where there is no value, as after re-entry. */
  readonly valueAt: (day: number) => number | null;
  /** The first and last days of the curve, where those are within the chart. */
  readonly startDay?: number;
  readonly endDay?: number;
  readonly style?: 'dashed' | 'dotted';
  readonly isThin?: boolean;
}

export interface Band {
  readonly label: string;
  readonly rangeAt: (day: number) => readonly [low: number, high: number];
}

export interface ChartLimit {
  readonly value: number;
  readonly direction: Direction;
}

interface Point {
  readonly day: number;
  readonly value: number;
}

/**
 * A chart of a quantity against date, as plain data. The first curve's value at the clock's date is shown in
 * the heading.
 */
export interface ChartSpec {
  readonly title: string;
  /** A plain explanation of the quantity, for the title's tooltip. */
  readonly help?: string;
  /** The unit "h" means a time of day. */
  readonly unit: string;
  readonly decimals: number;
  readonly epochMs: number;
  readonly endDay: number;
  readonly curves: readonly Curve[];
  /** Bands are drawn in the first curve's colour. Each band lies inside the next. */
  readonly bands?: readonly Band[];
  readonly measured?: readonly Point[];
  /** The limits of a requirement. The side that violates each is shaded. */
  readonly limits?: readonly ChartLimit[];
  /** The minimum span of the value axis, which keeps noise from looking like a trend. */
  readonly minSpan: number;
  readonly startsAtZero?: boolean;
  /** The period of an angle. Curves break where they wrap, instead of crossing the chart. */
  readonly wrapsAt?: number;
  /**
   * An x axis other than the date. The chart's "days" are then step numbers, which `xOf` converts to x
   * values.
   */
  readonly axis?: {
    readonly label: string;
    readonly xOf: (step: number) => number;
  };
  /** Vertical lines, such as a deadline. */
  readonly marks?: readonly { readonly day: number; readonly label: string }[];
  /** A shaded period from the start of the chart. */
  readonly shaded?: { readonly untilDay: number; readonly label: string };
  /** The chart gets twice the height of the others in its stack. */
  readonly isMain?: boolean;
}

/** A curve may run past the end of its period to stay continuous, but its values are shown within the period. */
export const shownValue = ({ wrapsAt }: ChartSpec, value: number): number =>
  wrapsAt ? wrap(value, wrapsAt) : value;

export const valueText = (spec: ChartSpec, value: number): string =>
  spec.unit === 'h'
    ? formatClock(value)
    : withUnit(formatNumber(shownValue(spec, value), spec.decimals), spec.unit);

export const chartLimitText = ({ unit }: ChartSpec, { value, direction }: ChartLimit): string =>
  unit === 'h'
    ? `${direction === 'maximum' ? 'Latest' : 'Earliest'} allowed: ${formatExactClock(value)}`
    : `Limit: ${direction === 'maximum' ? '≤' : '≥'} ${withUnit(String(Number(value.toPrecision(5))).replace('-', '−'), unit.replace(/ .*/, ''))}`;

/** Returns the x value of a day: the axis's own, or else seconds since 1970. */
export const xValueOf = ({ axis, epochMs }: ChartSpec, day: number): number =>
  axis?.xOf(day) ?? (epochMs + day * MS_PER_DAY) / 1000;

const MAX_POINTS = 1900;

/** Returns the days to sample: equal steps, the last day of each curve and the day of each measurement. */
export function chartDays({ endDay, curves, measured = [] }: ChartSpec, maxPoints = MAX_POINTS): number[] {
  const stepDays = endDay < 20 ? endDay / 40 : Math.max(1, Math.ceil(endDay / maxPoints));
  const even = Array.from({ length: Math.ceil(endDay / stepDays) }, (_, index) => index * stepDays);
  const special = [
    endDay,
    ...curves.map((curve) => curve.endDay ?? endDay),
    // A curve that starts late may be shorter than a step, so it has samples of its own.
    ...curves.flatMap(({ startDay, endDay: lastDay = endDay }) =>
      startDay === undefined
        ? []
        : Array.from({ length: 24 }, (_, step) => lerp(startDay, lastDay, step / 24)),
    ),
    ...measured.map(({ day }) => day),
  ];
  return [...new Set([...even, ...special])].filter((day) => day >= 0 && day <= endDay).sort((a, b) => a - b);
}

/** Returns the curve of a quantity over a trajectory, which ends where the trajectory ends. */
export const trajectoryCurve = (
  trajectory: Trajectory,
  quantity: Quantity,
): Pick<Curve, 'valueAt' | 'endDay'> => ({
  valueAt: (day) => (day > trajectory.endDay ? null : quantity(trajectory, day)),
  endDay: trajectory.endDay,
});

export interface Column {
  readonly label: string;
  readonly values: (number | null)[];
}

/** Returns a chart's data as columns: the two edges of each band, the curves, then any measurements. */
export function chartColumns({ bands = [], curves, measured = [] }: ChartSpec, days: number[]): Column[] {
  const measuredByDay = new Map(measured.map(({ day, value }) => [day, value]));
  return [
    ...bands.flatMap(({ label, rangeAt }) => {
      const ranges = days.map(rangeAt);
      return [
        { label: `${label} low`, values: ranges.map(([low]) => low) },
        { label: `${label} high`, values: ranges.map(([, high]) => high) },
      ];
    }),
    ...curves.map(({ label, valueAt }) => ({ label, values: days.map(valueAt) })),
    ...(measured.length > 0
      ? [{ label: 'Measured', values: days.map((day) => measuredByDay.get(day) ?? null) }]
      : []),
  ];
}

/**
 * Returns the range of the value axis. It includes the limits that are near enough not to flatten the
 * curves.
 */
export function valueRange(
  dataMin: number | null,
  dataMax: number | null,
  { minSpan, limits = [], startsAtZero }: ChartSpec,
): [number, number] {
  const values = [dataMin ?? 0, dataMax ?? 0];
  const maxLimitDistance = 2 * Math.max(minSpan, (dataMax ?? 0) - (dataMin ?? 0));
  const shown = [
    ...values,
    ...limits
      .map(({ value }) => value)
      .filter((limit) => values.some((value) => Math.abs(limit - value) < maxLimitDistance)),
  ];
  const [low, high] = [Math.min(...shown), Math.max(...shown)];
  // The shaded side of a limit needs room for its label.
  const padding = Math.max(
    (shown.length > values.length ? 0.17 : 0.08) * (high - low),
    (minSpan - (high - low)) / 2,
  );
  return startsAtZero
    ? [0, Math.max(minSpan, (shown.length > values.length ? 1.17 : 1.05) * high)]
    : [low - padding, high + padding];
}

/** Returns the non-null values of some columns, the axis range that fits them, and the limits within it. */
export function fitValues(
  columns: readonly Pick<Column, 'values'>[],
  spec: ChartSpec,
): { values: number[]; limits: ChartLimit[]; low: number; high: number } {
  const values = columns.flatMap((column) => column.values.filter((value) => value !== null));
  const [low, high] = valueRange(Math.min(...values), Math.max(...values), spec);
  return {
    values,
    low,
    high,
    limits: (spec.limits ?? []).filter(({ value }) => value >= low && value <= high),
  };
}

/** Returns a curve through values for equal periods, with each value at the middle of its period. */
export const periodCurve = (
  values: readonly (number | null)[],
  periodDays: number,
): Pick<Curve, 'valueAt' | 'endDay'> => ({
  endDay: periodDays * values.length,
  valueAt(day) {
    const position = clamp(day / periodDays - 0.5, 0, values.length - 1);
    const [before = null, after = null] = [values[Math.floor(position)], values[Math.ceil(position)]];
    return day > periodDays * values.length + 1e-6 || before === null || after === null
      ? null
      : lerp(before, after, position % 1);
  },
});
