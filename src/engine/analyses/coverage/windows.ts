import { finish } from '../../../base/job';
import { at, bisect } from '../../../base/math';
import { minimise } from '../../../base/minimise';

export type Stretch = readonly [fromDay: number, toDay: number];

/** A stretch in which something holds, and a day near its best. */
export interface Opening {
  readonly fromDay: number;
  readonly peakDay: number;
  readonly toDay: number;
}

/** Every stretch in which a smooth margin is positive, cut at the ends of the span.
 * One that falls between two samples is found from the peak that they show, if that is above `hopeless`. */
export function* windowsOf(
  marginAt: (day: number) => number,
  stepDaysAt: (day: number) => number,
  [fromDay, toDay]: Stretch,
  hopeless = -Infinity,
): Generator<Opening> {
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
  finish(minimise((day) => -valueOn(day), fromDay, toDay, 16));

/** The stretches that any of some windows cover. */
export function unionOf(windows: readonly Pick<Opening, 'fromDay' | 'toDay'>[]): [number, number][] {
  const starts = Float64Array.from(windows, ({ fromDay }) => fromDay).sort();
  const ends = Float64Array.from(windows, ({ toDay }) => toDay).sort();
  const spans: [number, number][] = [];
  starts.forEach((start, index) => {
    const last = spans.at(-1);
    if (last && start <= last[1]) last[1] = at(ends, index);
    else spans.push([start, at(ends, index)]);
  });
  return spans;
}
