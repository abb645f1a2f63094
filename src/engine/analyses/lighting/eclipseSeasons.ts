import { isSunSynchronous, type Trajectory } from '../../models/trajectory';
import { eclipseMinAt } from './lighting';

export interface LongestEclipse {
  readonly minutes: number;
  readonly day: number;
}

/**
 * Finds the longest eclipse of the design life. The duration changes slowly on a sun-synchronous orbit, so there
 * it is sampled weekly, and only the weeks that could hold the maximum are searched daily.
 */
export function longestEclipse(trajectory: Trajectory): LongestEclipse {
  const strideDays = isSunSynchronous(trajectory) ? 7 : 1;
  let longest = { minutes: 0, day: 0 };
  const sampleDay = (index: number): number => {
    const day = Math.min(index, trajectory.endDay);
    const minutes = eclipseMinAt(trajectory, day);
    if (minutes > longest.minutes) longest = { minutes, day };
    return minutes;
  };
  const coarseMin = Array.from({ length: Math.ceil(trajectory.endDay / strideDays) + 1 }, (_, week) =>
    sampleDay(week * strideDays),
  );
  coarseMin.forEach((_, week) => {
    const near = coarseMin.slice(Math.max(0, week - 1), week + 3);
    if (near.length === 4 && 2 * Math.max(...near) - Math.min(...near) < longest.minutes) return;
    for (let day = 1; day < strideDays; day++) sampleDay(week * strideDays + day);
  });
  return longest;
}

/** Returns the first and last day of each eclipse-free season. */
export function eclipseFreeSeasons(trajectory: Trajectory): [number, number][] {
  const seasons: [number, number][] = [];
  for (let index = 0; index <= Math.ceil(trajectory.endDay); index++) {
    const [day, season] = [Math.min(index, trajectory.endDay), seasons.at(-1)];
    if (eclipseMinAt(trajectory, day) > 0) continue;
    if (season?.[1] === index - 1) season[1] = day;
    else seasons.push([day, day]);
  }
  return seasons;
}
