import { followsSun, type Timeline } from '../../models/timeline';
import { eclipseMinAt } from './lighting';

export interface LongestEclipse {
  readonly minutes: number;
  readonly day: number;
}

/** The length changes smoothly, so where the plane keeps near the Sun only the weeks that could hold the peak are searched. */
export function longestEclipse(timeline: Timeline): LongestEclipse {
  const strideDays = followsSun(timeline) ? 7 : 1;
  let longest = { minutes: 0, day: 0 };
  const look = (index: number): number => {
    const day = Math.min(index, timeline.endDay);
    const minutes = eclipseMinAt(timeline, day);
    if (minutes > longest.minutes) longest = { minutes, day };
    return minutes;
  };
  const rough = Array.from({ length: Math.ceil(timeline.endDay / strideDays) + 1 }, (_, week) =>
    look(week * strideDays),
  );
  rough.forEach((_, week) => {
    const near = rough.slice(Math.max(0, week - 1), week + 3);
    if (near.length === 4 && 2 * Math.max(...near) - Math.min(...near) < longest.minutes) return;
    for (let day = 1; day < strideDays; day++) look(week * strideDays + day);
  });
  return longest;
}

/** The first and last day of each run of days with no eclipse. */
export function eclipseFreeSeasons(timeline: Timeline): [number, number][] {
  const seasons: [number, number][] = [];
  for (let index = 0; index <= Math.ceil(timeline.endDay); index++) {
    const [day, season] = [Math.min(index, timeline.endDay), seasons.at(-1)];
    if (eclipseMinAt(timeline, day) > 0) continue;
    if (season?.[1] === index - 1) season[1] = day;
    else seasons.push([day, day]);
  }
  return seasons;
}
