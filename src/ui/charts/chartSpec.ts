import type { Timeline } from '../../engine/timeline';
import type { Colour } from '../../store/palette';

export type Values = readonly (number | null)[];

export interface Curve {
  readonly label: string;
  readonly colour: Colour;
  /** `null` where there is no value, as after re-entry. */
  readonly valueAt: (day: number) => number | null;
  readonly dashed?: boolean;
}

/** A chart of something against date, as plain data. The first curve is the one that the clock reads. */
export interface ChartSpec {
  readonly title: string;
  readonly unit: string;
  readonly decimals: number;
  readonly epochMs: number;
  readonly endDay: number;
  readonly curves: readonly Curve[];
  /** The axis never spans less, so that noise is not blown up into a trend. */
  readonly leastSpan: number;
}

const MOST_POINTS = 1200;

/** Whole days where the life is long enough, and always its last moment. */
export function chartDays({ endDay }: ChartSpec): number[] {
  const stepDays = endDay < 20 ? endDay / 40 : Math.ceil(endDay / MOST_POINTS);
  return Array.from({ length: Math.ceil(endDay / stepDays) + 1 }, (_, index) =>
    Math.min(index * stepDays, endDay),
  );
}

/** A quantity along a timeline, for as long as that lasts. */
export const along =
  (timeline: Timeline, quantity: (timeline: Timeline, day: number) => number): Curve['valueAt'] =>
  (day) =>
    day > timeline.endDay ? null : quantity(timeline, day);
