import { extremeOf, type Trajectory } from '../../models/trajectory';
import { eclipseMinAt } from './lighting';

export interface LongestEclipse {
  readonly minutes: number;
  readonly day: number;
}

export function longestEclipse(trajectory: Trajectory): LongestEclipse {
  const { value: minutes, day } = extremeOf(trajectory, eclipseMinAt, true);
  return { minutes, day };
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
