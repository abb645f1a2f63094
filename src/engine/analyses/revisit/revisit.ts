import { runToEnd, type Job } from '../../../base/job';
import { at, sum } from '../../../base/math';
import type { Camera, Design } from '../../../design/design';
import { targetsOf } from '../../../design/uses';
import { MINUTES_PER_DAY } from '../../astro/constants';
import { toEarthFixed } from '../../astro/ground';
import { sunPosition } from '../../astro/sun';
import { add, cross, length, ORIGIN, scale, subtract, unit } from '../../astro/vector';
import { earthFixedKmAt } from '../../models/position';
import { utcMsAt, type Trajectory } from '../../models/trajectory';
import { searchStepDays } from '../coverage/approaches';
import { findOpportunities, LONG_DWELL_FROM_KM } from '../coverage/opportunities';
import { gapsBetween, Periods, type Gaps } from '../coverage/periods';
import { flatDays, unionOf, type DayRange } from '../coverage/windows';
import { cached, satellitesOf } from '../Mission';
import { LONGITUDES, RevisitGrid, type TrackPoint } from './RevisitGrid';
import { StepQueue } from './StepQueue';

export const REVISIT_DAYS = 60;
const ROW_DEG = 5;
export const LATITUDES_DEG = Array.from({ length: 180 / ROW_DEG + 1 }, (_, row) => ROW_DEG * row - 90);
export const rowNearest = (latitudeDeg: number): number => Math.round((latitudeDeg + 90) / ROW_DEG);

const STRIDE = 1.2;
const LONGEST_STEP_DAYS = 30 / MINUTES_PER_DAY;

/** Flies every satellite over a grid, about 12° at a step. */
function* sweepOver(
  grid: RevisitGrid,
  satellites: readonly Trajectory[],
  [fromDay, toDay]: DayRange,
): Job<void> {
  const tracks = satellites.map((trajectory) => {
    const placeKm = earthFixedKmAt(trajectory, fromDay);
    return { trajectory, before: unit(placeKm), placeKm, last: undefined as TrackPoint | undefined };
  });
  const queue = satellites.length > 1 ? new StepQueue(grid) : undefined;
  grid.queue = queue;
  let [sunDay, sunward] = [-Infinity, ORIGIN];
  for (let [day, backDays, steps] = [fromDay, 0, 0]; ; steps++) {
    let stepDays = toDay - day;
    for (const { placeKm } of tracks)
      stepDays = Math.min(stepDays, STRIDE * searchStepDays(placeKm), LONGEST_STEP_DAYS);
    const utcMs = utcMsAt(at(satellites, 0), day);
    // The Sun moves under 0.01° in a quarter of an hour.
    if (day - sunDay > 0.01) [sunDay, sunward] = [day, sunPosition(utcMs).direction];
    const sun = toEarthFixed(sunward, utcMs);
    for (const track of tracks) {
      if (day > track.trajectory.endDay) continue;
      const nextKm = earthFixedKmAt(track.trajectory, day + stepDays);
      const up = unit(track.placeKm);
      // The two chords, weighted so that uneven steps still give the tangent.
      const chord = add(
        scale(subtract(up, track.before), stepDays ** 2 || 1),
        scale(subtract(unit(nextKm), up), backDays ** 2 || 1),
      );
      const left = unit(cross(up, chord));
      const stride = { day, radiusKm: length(track.placeKm), up, left, ahead: cross(left, up), sun };
      if (track.last)
        grid.sweep(
          track.last,
          stride,
          stride.radiusKm >= LONG_DWELL_FROM_KM ? 1.6 * Math.max(backDays, stepDays) : 0,
        );
      track.before = up;
      track.placeKm = nextKm;
      track.last = stride;
    }
    queue?.flush();
    if (stepDays <= 1e-9) return;
    day += backDays = stepDays;
    if (steps % 200 === 0) yield (day - fromDay) / (toDay - fromDay);
  }
}

/** Also a row of the command line's `revisit`. Both are `null` if some longitude is not seen twice. */
export interface LatitudeRevisit {
  readonly latitudeDeg: number;
  readonly longestHours: number | null;
  readonly meanHours: number | null;
}

export interface Revisit {
  readonly spanDays: DayRange;
  readonly latitudes: readonly LatitudeRevisit[];
  /** The longest wait at each degree of longitude from 180°W, a latitude at a time. Infinity where it is seen once, and NaN where never. */
  readonly mapHours: Float32Array;
}

/** The 60 days that hold a day, as far as the life allows. */
export function revisitSpan({ endDay }: Trajectory, day: number): DayRange {
  const fromDay = Math.max(0, Math.min(REVISIT_DAYS * Math.floor(day / REVISIT_DAYS), endDay - REVISIT_DAYS));
  return [fromDay, Math.min(endDay, fromDay + REVISIT_DAYS)];
}

/** The waits at either end of the span do not count. */
export function* computeRevisit(
  satellites: readonly Trajectory[],
  camera: Camera,
  spanDays: DayRange,
  latitudesDeg = LATITUDES_DEG,
): Job<Revisit> {
  const grid = new RevisitGrid(latitudesDeg, camera);
  yield* sweepOver(grid, satellites, spanDays);
  const latitudes = latitudesDeg.map((latitudeDeg, row) => {
    const cells = (values: Float64Array | Uint32Array): number[] => [
      ...values.subarray(row * LONGITUDES, (row + 1) * LONGITUDES),
    ];
    const longestDays = cells(grid.longestDays);
    return Math.min(...longestDays) < 0
      ? { latitudeDeg, longestHours: null, meanHours: null }
      : {
          latitudeDeg,
          longestHours: 24 * Math.max(...longestDays),
          meanHours: (24 * sum(cells(grid.totalDays))) / (sum(cells(grid.count)) || 1),
        };
  });
  return {
    spanDays,
    latitudes,
    mapHours: Float32Array.from(grid.longestDays, (days, cell) =>
      days >= 0 ? 24 * days : at(grid.lastDay, cell) < 0 ? NaN : Infinity,
    ),
  };
}

export interface TargetRevisit extends Gaps {
  readonly name: string;
  readonly periodDays: number;
}

/** A prime, so that the evenly spaced gaps of a repeat track cannot all fall between the longitudes that are tried. */
const EQUATOR_LONGITUDES = 359;

function* equatorRevisit(satellites: readonly Trajectory[], camera: Camera, periods: Periods): Job<Gaps> {
  const { endDay } = at(satellites, 0);
  const grid = new RevisitGrid([0], camera, EQUATOR_LONGITUDES);
  const tallies = Array.from({ length: periods.count }, () => ({ longest: 0, total: 0, count: 0 }));
  let worst = { hours: 0, fromDay: 0 };
  const note = (fromDay: number, toDay: number): void =>
    void (24 * (toDay - fromDay) > worst.hours && (worst = { hours: 24 * (toDay - fromDay), fromDay }));
  grid.onWait = (fromDay, toDay) => {
    note(fromDay, toDay);
    const tally = at(tallies, periods.indexOf(toDay));
    tally.longest = Math.max(tally.longest, toDay - fromDay);
    tally.total += toDay - fromDay;
    tally.count++;
  };
  yield* sweepOver(grid, satellites, [0, endDay]);
  note(0, Math.min(endDay, Math.max(...grid.firstDay)));
  note(Math.max(0, Math.min(...grid.lastDay)), endDay);
  return {
    longestHours: tallies.map(({ longest, count }) => (count ? 24 * longest : null)),
    meanHours: tallies.map(({ total, count }) => (count ? (24 * total) / count : null)),
    worst,
  };
}

/** The waits through the whole life at each target or, if there is none, anywhere on the equator. */
export function* computeTargetRevisits(
  design: Design,
  satellites: readonly Trajectory[],
): Job<TargetRevisit[]> {
  const { endDay } = at(satellites, 0);
  const [targets, periods] = [targetsOf(design), new Periods(endDay, REVISIT_DAYS)];
  if (targets.length === 0)
    return [
      {
        name: 'Equator',
        periodDays: periods.days,
        ...(yield* equatorRevisit(satellites, design.camera, periods)),
      },
    ];
  const all: TargetRevisit[] = [];
  for (const [index, target] of targets.entries()) {
    const opportunities: number[][] = [];
    for (const [number, trajectory] of satellites.entries()) {
      opportunities.push(
        flatDays(findOpportunities(trajectory, design.camera, target, [0, trajectory.endDay])),
      );
      yield (index + (number + 1) / satellites.length) / targets.length;
    }
    all.push({
      name: target.name,
      periodDays: periods.days,
      ...gapsBetween(unionOf(opportunities), endDay, periods),
    });
  }
  return all;
}

export const targetRevisitsOf = cached((mission): readonly TargetRevisit[] =>
  runToEnd(computeTargetRevisits(mission.design, satellitesOf(mission))),
);

/** The revisit time by latitude, in the first 60 days. */
export const initialRevisitOf = cached((mission) =>
  runToEnd(computeRevisit(satellitesOf(mission), mission.design.camera, revisitSpan(mission.trajectory, 0))),
);
