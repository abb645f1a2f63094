import { runToEnd, type Job } from '../../../base/job';
import { bisect } from '../../../base/math';
import { minimise } from '../../../base/minimise';
import type { Site } from '../../../design/design';
import type { Trajectory } from '../../models/trajectory';

export type DayRange = readonly [fromDay: number, toDay: number];

/** An interval in which a condition holds. Its margin is largest near `peakDay`. */
export interface TimeWindow {
  readonly fromDay: number;
  readonly peakDay: number;
  readonly toDay: number;
}

/**
 * Yields each window in which a smooth margin is positive, clipped to the span. To catch a window that falls
 * between two samples, each sampled peak above `minPeakMargin` is refined.
 */
export function* findWindows(
  marginAt: (day: number) => number,
  stepDaysAt: (day: number) => number,
  [fromDay, toDay]: DayRange,
  minPeakMargin = -Infinity,
): Generator<TimeWindow> {
  const holds = (day: number): boolean => marginAt(day) > 0;
  const edge = (insideDay: number, outsideDay: number): number => bisect(insideDay, outsideDay, holds, 11);
  let [earlierDay, earlier] = [fromDay, -Infinity];
  let [day, margin] = [fromDay, marginAt(fromDay)];
  let open = margin > 0 ? { fromDay, peakDay: fromDay, best: margin } : null;
  for (let isLast = false; !isLast;) {
    isLast = day >= toDay;
    const nextDay = Math.min(toDay, day + stepDaysAt(day));
    const next = isLast ? -Infinity : marginAt(nextDay);
    if (next > 0) {
      open ??= { fromDay: edge(nextDay, day), peakDay: nextDay, best: next };
      if (next > open.best) Object.assign(open, { peakDay: nextDay, best: next });
    } else if (open) {
      yield { fromDay: open.fromDay, peakDay: open.peakDay, toDay: edge(day, nextDay) };
      open = null;
    } else if (margin > earlier && margin >= next && margin > minPeakMargin) {
      const peakDay = peakOf(marginAt, earlierDay, nextDay);
      if (holds(peakDay))
        yield { fromDay: edge(peakDay, earlierDay), peakDay, toDay: edge(peakDay, nextDay) };
    }
    earlierDay = day;
    earlier = margin;
    day = nextDay;
    margin = next;
  }
}

/** Returns the day on which a function with a single peak has its maximum. */
export const peakOf = (valueOn: (day: number) => number, fromDay: number, toDay: number): number =>
  runToEnd(minimise((day) => -valueOn(day), fromDay, toDay, 16));

/** A flat list, in order, with start and end days alternating, because a design life can hold 100,000 passes. */
export type Intervals = Float64Array;

export const NO_INTERVALS: Intervals = new Float64Array(0);

/** Merges two lists in one pass. */
export function unionOfTwo(one: Intervals, other: Intervals): Intervals {
  const union = new Float64Array(one.length + other.length);
  let filled = 0;
  for (let inOne = 0, inOther = 0, lastDay = -Infinity; inOne < one.length || inOther < other.length;) {
    const isOneNext =
      inOther >= other.length || (inOne < one.length && (one[inOne] ?? 0) <= (other[inOther] ?? 0));
    const fromDay = isOneNext ? (one[inOne++] ?? 0) : (other[inOther++] ?? 0);
    const toDay = isOneNext ? (one[inOne++] ?? 0) : (other[inOther++] ?? 0);
    if (fromDay > lastDay) {
      union[filled] = fromDay;
      filled += 2;
    }
    if (toDay > lastDay) lastDay = toDay;
    union[filled - 1] = lastDay;
  }
  return union.subarray(0, filled);
}

export function unionOf(lists: readonly Intervals[]): Intervals {
  if (lists.length <= 2) return unionOfTwo(lists[0] ?? NO_INTERVALS, lists[1] ?? NO_INTERVALS);
  const half = lists.length >> 1;
  return unionOfTwo(unionOf(lists.slice(0, half)), unionOf(lists.slice(half)));
}

/** For each site, returns the union of the windows of all satellites. */
export function* findSiteIntervals(
  sites: readonly Site[],
  satellites: readonly Trajectory[],
  visitWindows: (
    trajectory: Trajectory,
    site: Site,
    span: DayRange,
    visit: (window: TimeWindow) => void,
  ) => void,
): Job<Intervals[]> {
  const bySite: Intervals[] = [];
  for (const site of sites) {
    const bySatellite: Intervals[] = [];
    for (const trajectory of satellites) {
      const days: number[] = [];
      visitWindows(trajectory, site, [0, trajectory.endDay], ({ fromDay, toDay }) =>
        days.push(fromDay, toDay),
      );
      bySatellite.push(new Float64Array(days));
      yield (bySite.length + bySatellite.length / satellites.length) / sites.length;
    }
    bySite.push(unionOf(bySatellite));
  }
  return bySite;
}
