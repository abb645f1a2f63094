import { at, clamp } from '../../../base/math';
import type { Trajectory } from '../../models/trajectory';
import type { WorstCase } from '../requirement';

/** Divides the design life into equal periods of about `aboutDays`. */
export class Periods {
  readonly count: number;
  readonly days: number;

  constructor(endDay: number, aboutDays: number) {
    this.count = Math.max(1, Math.round(endDay / aboutDays));
    this.days = endDay / this.count;
  }

  indexOf(day: number): number {
    return clamp(Math.floor(day / this.days), 0, this.count - 1);
  }
}

/** Statistics of the gaps between the intervals in which a site is in view. */
export interface Gaps {
  /** One value per period. It is `null` if no complete gap overlaps the period. */
  readonly longestHours: readonly (number | null)[];
  readonly meanHours: readonly (number | null)[];
  /** The longest gap of the design life. It counts the partial gaps at the start and the end. */
  readonly worst: { readonly hours: number; readonly fromDay: number };
  /** Each gap that was longer than all those found before it. */
  readonly records: readonly Gaps['worst'][];
}

export function gapsBetween(intervals: ArrayLike<number>, endDay: number, periods: Periods): Gaps {
  const longestHours = Array<number | null>(periods.count).fill(null);
  const [totals, counts] = [new Float64Array(periods.count), new Float64Array(periods.count)];
  let worst = { hours: 0, fromDay: 0 };
  const records: Gaps['worst'][] = [];
  let fromDay = 0;
  for (let index = 0; index <= intervals.length; index += 2) {
    const startDay = index < intervals.length ? (intervals[index] ?? 0) : endDay;
    const stopDay = index < intervals.length ? (intervals[index + 1] ?? 0) : endDay;
    const hours = 24 * (startDay - fromDay);
    if (hours > worst.hours) records.push((worst = { hours, fromDay }));
    if (index > 0 && index < intervals.length) {
      for (let period = periods.indexOf(fromDay); period <= periods.indexOf(startDay); period++) {
        longestHours[period] = Math.max(longestHours[period] ?? 0, hours);
        totals[period] = (totals[period] ?? 0) + hours;
        counts[period] = (counts[period] ?? 0) + 1;
      }
    }
    // A period that is in view throughout has a gap of zero.
    for (
      let period = Math.ceil(startDay / periods.days - 1e-9);
      period + 1 <= stopDay / periods.days + 1e-9;
      period++
    )
      longestHours[period] = 0;
    fromDay = stopDay;
  }
  return {
    longestHours,
    meanHours: longestHours.map((hours, period) => hours && at(totals, period) / at(counts, period)),
    worst,
    records,
  };
}

/** A site is never seen if its longest gap is the whole design life. */
export const isNeverSeen = ({ hours }: Gaps['worst'], endDay: number): boolean => hours >= 24 * endDay - 1e-6;

/** Returns the worst case of a limit on the longest gap. */
export function longestGap({ worst, records }: Gaps, limit: number, { endDay }: Trajectory): WorstCase {
  if (isNeverSeen(worst, endDay)) return { worst: worst.hours, brokenDay: 0, note: 'neverSeen' };
  const brokenDay = Math.min(...records.filter(({ hours }) => hours > limit).map(({ fromDay }) => fromDay));
  return { worst: worst.hours, worstDay: worst.fromDay, brokenDay: worst.hours > limit ? brokenDay : null };
}
