import { isSunSynchronous, type Trajectory } from '../../models/trajectory';
import { eclipseMinAt } from './lighting';

export interface LongestEclipse {
  readonly minutes: number;
  readonly day: number;
}

/** The length changes smoothly, so where the plane keeps near the Sun only the weeks that could hold the peak are searched. */
export function longestEclipse(trajectory: Trajectory): LongestEclipse {
  const strideDays = isSunSynchronous(trajectory) ? 7 : 1;
  let longest = { minutes: 0, day: 0 };
  const look = (index: number): number => {
    const day = Math.min(index, trajectory.endDay);
    const minutes = eclipseMinAt(trajectory, day);
    if (minutes > longest.minutes) longest = { minutes, day };
    return minutes;
  };
  const rough = Array.from({ length: Math.ceil(trajectory.endDay / strideDays) + 1 }, (_, week) =>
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
