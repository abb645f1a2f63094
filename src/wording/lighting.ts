import { formatDate, formatNumber } from '../base/format';
import { sum } from '../base/math';
import type { Findings } from '../engine/assessment/parts';
import { utcMsAt, type Timeline } from '../engine/models/timeline';

const SEASONS_NAMED = 3;

export function eclipseSentences(
  { longestEclipse: { minutes: longestMin, day: longestDay }, eclipseFreeSeasons: freeSeasons }: Findings,
  timeline: Timeline,
): string[] {
  if (longestMin === 0) return ['The satellite is never in eclipse.'];
  const date = (day: number): string => formatDate(utcMsAt(timeline, day));
  const named = freeSeasons.slice(0, SEASONS_NAMED).map(([from, to]) => `${date(from)} to ${date(to)}`);
  const more = freeSeasons.length > SEASONS_NAMED ? `; and ${freeSeasons.length - SEASONS_NAMED} more` : '';
  const sharePercent = Math.min(
    100,
    (100 * sum(freeSeasons.map(([from, to]) => to - from + 1))) / timeline.endDay,
  );
  return [
    `The longest eclipse is ${formatNumber(longestMin, 1)} min, on ${date(longestDay)}.`,
    named.length > 0
      ? `Free of eclipses for ${formatNumber(sharePercent)}% of the life: ${named.join('; ')}${more}.`
      : 'There is no eclipse-free season.',
  ];
}
