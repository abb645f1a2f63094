import { runToEnd } from '../../../base/job';
import { bisect, sum } from '../../../base/math';
import { minimise } from '../../../base/minimise';

export type DayRange = readonly [fromDay: number, toDay: number];

/** A stretch in which something holds, and a day near its best. */
export interface TimeWindow {
  readonly fromDay: number;
  readonly peakDay: number;
  readonly toDay: number;
}

/** Every stretch in which a smooth margin is positive, cut at the ends of the span.
 * One that falls between two samples is found from the peak that they show, if that is above `hopeless`. */
export function* findWindows(
  marginAt: (day: number) => number,
  stepDaysAt: (day: number) => number,
  [fromDay, toDay]: DayRange,
  hopeless = -Infinity,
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
    } else if (margin > earlier && margin >= next && margin > hopeless) {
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

export const peakOf = (valueOn: (day: number) => number, fromDay: number, toDay: number): number =>
  runToEnd(minimise((day) => -valueOn(day), fromDay, toDay, 16));

/** The stretches that any of some others cover. All are flat lists of a start and an end in turn, since a life has 100,000 passes. */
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

export function flatDays(openings: Iterable<TimeWindow>): number[] {
  const days: number[] = [];
  for (const { fromDay, toDay } of openings) days.push(fromDay, toDay);
  return days;
}
