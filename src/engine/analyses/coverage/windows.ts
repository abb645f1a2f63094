import { runToEnd, type Job } from '../../../base/job';
import { bisect, sum } from '../../../base/math';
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

/**
 * Returns the union of several lists of intervals. Each list is flat, with start and end days alternating, because
 * a design life can hold 100,000 passes.
 */
export function unionOf(lists: readonly (readonly number[])[]): number[] {
  const count = sum(lists.map((list) => list.length / 2));
  const [starts, ends] = [new Float64Array(count), new Float64Array(count)];
  let filled = 0;
  for (const list of lists) {
    for (let index = 0; index < list.length; index += 2) {
      starts[filled] = list[index] ?? 0;
      ends[filled++] = list[index + 1] ?? 0;
    }
  }
  if (lists.length > 1) [starts, ends].forEach((days) => days.sort());
  const union: number[] = [];
  for (let index = 0, lastDay = -Infinity; index < count; index++) {
    const startDay = starts[index] ?? 0;
    const isJoined = startDay <= lastDay;
    lastDay = ends[index] ?? 0;
    if (isJoined) union[union.length - 1] = lastDay;
    else union.push(startDay, lastDay);
  }
  return union;
}

/** For each site, returns the union of the windows of all satellites, as a flat list of start and end days. */
export function* findSiteIntervals(
  sites: readonly Site[],
  satellites: readonly Trajectory[],
  windowsOf: (trajectory: Trajectory, site: Site, span: DayRange) => Iterable<TimeWindow>,
): Job<number[][]> {
  const bySite: number[][] = [];
  for (const site of sites) {
    const bySatellite: number[][] = [];
    for (const trajectory of satellites) {
      const days: number[] = [];
      for (const { fromDay, toDay } of windowsOf(trajectory, site, [0, trajectory.endDay]))
        days.push(fromDay, toDay);
      bySatellite.push(days);
      yield (bySite.length + bySatellite.length / satellites.length) / sites.length;
    }
    bySite.push(unionOf(bySatellite));
  }
  return bySite;
}
