import type { Job } from '../../../base/job';
import { at } from '../../../base/math';
import { MINUTES_PER_DAY } from '../../astro/constants';
import { toEarthFixed } from '../../astro/ground';
import { sunPosition } from '../../astro/sun';
import { cross, length, ORIGIN, unit, type Vector } from '../../astro/vector';
import { earthFixedKmAt } from '../../models/position';
import { utcMsAt, type Trajectory } from '../../models/trajectory';
import { searchStepDays } from '../coverage/approaches';
import { LONG_DWELL_FROM_KM } from '../coverage/opportunities';
import type { DayRange } from '../coverage/windows';
import { nextImagingSpan } from './imagingSpan';
import type { RevisitGrid, TrackPoint } from './RevisitGrid';
import { StepQueue } from './StepQueue';

const STEP_FACTOR = 1.2;
const MAX_STEP_DAYS = 30 / MINUTES_PER_DAY;

/** Returns the unit vector to the left of the ground track at `up`, from the positions a step before and after. */
function leftOfTrack(
  beforeKm: Vector,
  up: Vector,
  nextKm: Vector,
  backDays: number,
  stepDays: number,
): Vector {
  // The chords before and after the point are weighted so that unequal steps still give the tangent.
  const behind = backDays === 0 ? 0 : (stepDays * stepDays || 1) / length(beforeKm);
  const on = (backDays * backDays || 1) / length(nextKm);
  // The parts of the chords along `up` drop out of the cross product.
  return unit(
    cross(up, [
      on * nextKm[0] - behind * beforeKm[0],
      on * nextKm[1] - behind * beforeKm[1],
      on * nextKm[2] - behind * beforeKm[2],
    ]),
  );
}

/** One satellite's progress through the sweep. It is followed only while it may see a sunlit cell. */
class Track {
  /** The current or the next span in which it may. */
  fromDay = -Infinity;
  toDay = -Infinity;
  /** Its point at the previous step, if it is being followed. */
  last: TrackPoint | undefined = undefined;
  positionKm = ORIGIN;
  beforeKm = ORIGIN;

  constructor(readonly trajectory: Trajectory) {}

  /** Finds the next span once the current one is over. */
  plan(grid: RevisitGrid, day: number, sunward: Vector): void {
    const { endDay } = this.trajectory;
    if (day > endDay) {
      this.fromDay = this.toDay = Infinity;
      this.last = undefined;
      return;
    }
    const span = nextImagingSpan(this.trajectory, grid, day, sunward);
    this.fromDay = span[0];
    this.toDay = Math.min(endDay, span[1]);
  }
}

/** Sweeps every satellite's field of regard over a grid, in steps of about 12° of the orbit. */
export function* sweepOver(
  grid: RevisitGrid,
  satellites: readonly Trajectory[],
  [fromDay, toDay]: DayRange,
): Job<void> {
  const tracks = satellites.map((trajectory) => new Track(trajectory));
  const queue = satellites.length > 1 ? new StepQueue(grid) : undefined;
  grid.queue = queue;
  let [sunDay, sunward] = [-Infinity, ORIGIN];
  for (let [day, steps] = [fromDay, 0]; ; steps++) {
    if (steps % 200 === 199) yield (day - fromDay) / (toDay - fromDay);
    const utcMs = utcMsAt(at(satellites, 0), day);
    // The Sun moves under 0.01° in a quarter of an hour.
    if (day - sunDay > 0.01) [sunDay, sunward] = [day, sunPosition(utcMs).direction];

    let stepDays = Math.min(toDay - day, MAX_STEP_DAYS);
    let nextDay = Infinity;
    for (const track of tracks) {
      if (day >= track.toDay) track.plan(grid, day, sunward);
      if (track.last) {
        nextDay = day;
        stepDays = Math.min(stepDays, STEP_FACTOR * searchStepDays(track.positionKm));
      } else if (track.fromDay < nextDay) nextDay = track.fromDay;
    }
    if (nextDay > day) {
      if (nextDay >= toDay) return;
      day = nextDay;
      continue;
    }
    for (const track of tracks) {
      if (track.last || track.fromDay > day + stepDays) continue;
      track.positionKm = earthFixedKmAt(track.trajectory, day);
      stepDays = Math.min(stepDays, STEP_FACTOR * searchStepDays(track.positionKm));
    }

    const sun = toEarthFixed(sunward, utcMs);
    for (const track of tracks) {
      const { trajectory, positionKm, last } = track;
      const isNextNeeded = track.fromDay <= day + stepDays;
      if (!last && !isNextNeeded) continue;
      const backDays = last ? day - last.day : Math.min(stepDays, day);
      const beforeKm = last ? track.beforeKm : earthFixedKmAt(trajectory, day - backDays);
      const nextKm = earthFixedKmAt(trajectory, day + stepDays);
      const up = unit(positionKm);
      const left = leftOfTrack(beforeKm, up, nextKm, backDays, stepDays);
      const point = { day, radiusKm: length(positionKm), up, left, ahead: cross(left, up), sun };
      const joinDays = point.radiusKm >= LONG_DWELL_FROM_KM ? 1.6 * Math.max(backDays, stepDays) : 0;
      if (last) grid.sweep(last, point, joinDays);
      track.last = isNextNeeded ? point : undefined;
      track.beforeKm = positionKm;
      track.positionKm = nextKm;
    }
    queue?.flush();
    if (stepDays <= 1e-9) return;
    day += stepDays;
  }
}
