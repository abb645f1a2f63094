import { formatClock, formatNumber, withUnit } from '../../../base/format';
import { clamp, lerp } from '../../../base/math';
import type { Quantity, Trajectory } from '../../../engine/models/trajectory';
import type { Colour } from '../../../store/palette';

export interface Curve {
  readonly label: string;
  readonly colour: Colour;
  /** `null` where there is no value, as after re-entry. */
  readonly valueAt: (day: number) => number | null;
  /** Where it stops, if that is not the end of the chart. */
  readonly endDay?: number;
  readonly style?: 'dashed' | 'dotted';
  readonly isThin?: boolean;
}

export interface Band {
  readonly label: string;
  readonly rangeAt: (day: number) => readonly [low: number, high: number];
}

interface Point {
  readonly day: number;
  readonly value: number;
}

/** A chart of something against date, as plain data. The first curve is the one that the clock reads. */
export interface ChartSpec {
  readonly title: string;
  /** "h" is a time of day. */
  readonly unit: string;
  readonly decimals: number;
  readonly epochMs: number;
  readonly endDay: number;
  readonly curves: readonly Curve[];
  /** Drawn in the first curve's colour. Each lies inside the next. */
  readonly bands?: readonly Band[];
  readonly measured?: readonly Point[];
  /** The values of a requirement. */
  readonly limits?: readonly number[];
  /** The axis never spans less, so that noise is not blown up into a trend. */
  readonly minSpan: number;
  readonly startsAtZero?: boolean;
  /** For an angle: its curves break where they pass this, and do not cross the chart. */
  readonly wrapsAt?: number;
  /** For a chart against something else than the date. Its "days" are then only steps, which `xOf` turns into that. */
  readonly axis?: {
    readonly label: string;
    readonly xOf: (step: number) => number;
    readonly marks?: readonly number[];
  };
}

export const valueText = ({ unit, decimals }: ChartSpec, value: number): string =>
  unit === 'h' ? formatClock(value) : withUnit(formatNumber(value, decimals), unit);

const MOST_POINTS = 1900;

/** Whole days where the life is long enough, with the last moment of each curve and the day of each measurement. */
export function chartDays({ endDay, curves, measured = [] }: ChartSpec, mostPoints = MOST_POINTS): number[] {
  const stepDays = endDay < 20 ? endDay / 40 : Math.max(1, Math.ceil(endDay / mostPoints));
  const even = Array.from({ length: Math.ceil(endDay / stepDays) }, (_, index) => index * stepDays);
  const special = [
    endDay,
    ...curves.map((curve) => curve.endDay ?? endDay),
    ...measured.map(({ day }) => day),
  ];
  return [...new Set([...even, ...special])].filter((day) => day >= 0 && day <= endDay).sort((a, b) => a - b);
}

/** A quantity along a timeline, for as long as that lasts. */
export const along = (trajectory: Trajectory, quantity: Quantity): Pick<Curve, 'valueAt' | 'endDay'> => ({
  valueAt: (day) => (day > trajectory.endDay ? null : quantity(trajectory, day)),
  endDay: trajectory.endDay,
});

export interface Column {
  readonly label: string;
  readonly values: (number | null)[];
}

/** All that a chart draws, as columns: the two edges of each band, the curves, then any measurements. */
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

/** Takes in the limits that are near enough not to flatten the curves. */
export function valueRange(
  least: number | null,
  greatest: number | null,
  { minSpan, limits = [], startsAtZero }: ChartSpec,
): [number, number] {
  const values = [least ?? 0, greatest ?? 0];
  const reach = 2 * Math.max(minSpan, (greatest ?? 0) - (least ?? 0));
  const shown = [
    ...values,
    ...limits.filter((limit) => values.some((value) => Math.abs(limit - value) < reach)),
  ];
  const [low, high] = [Math.min(...shown), Math.max(...shown)];
  const padding = Math.max(0.06 * (high - low), (minSpan - (high - low)) / 2);
  return startsAtZero ? [0, Math.max(minSpan, 1.05 * high)] : [low - padding, high + padding];
}

/** A value for each equal period of a life, as a line through their middles. */
export const byPeriod = (
  values: readonly (number | null)[],
  periodDays: number,
): Pick<Curve, 'valueAt' | 'endDay'> => ({
  endDay: periodDays * values.length,
  valueAt(day) {
    const place = clamp(day / periodDays - 0.5, 0, values.length - 1);
    const [before = null, after = null] = [values[Math.floor(place)], values[Math.ceil(place)]];
    return day > periodDays * values.length + 1e-6 || before === null || after === null
      ? null
      : lerp(before, after, place % 1);
  },
});
