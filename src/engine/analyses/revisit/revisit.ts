import { runToEnd, type Job } from '../../../base/job';
import { at, sum } from '../../../base/math';
import type { Camera, Design } from '../../../design/design';
import { targetsOf } from '../../../design/uses';
import { MINUTES_PER_DAY } from '../../astro/constants';
import { toEarthFixed } from '../../astro/ground';
import { sunPosition } from '../../astro/sun';
import { cross, dot, length, ORIGIN, unit, type Vector } from '../../astro/vector';
import { earthFixedKmAt } from '../../models/position';
import { utcMsAt, type Trajectory } from '../../models/trajectory';
import { satellitesOf } from '../constellation/satellites';
import { searchStepDays } from '../coverage/approaches';
import { findOpportunities, LONG_DWELL_FROM_KM } from '../coverage/opportunities';
import { gapsBetween, Periods, type Gaps } from '../coverage/periods';
import { findSiteIntervals, type DayRange } from '../coverage/windows';
import { cached } from '../Mission';
import { LONGITUDES, RevisitGrid, type TrackPoint } from './RevisitGrid';
import { StepQueue } from './StepQueue';

export const REVISIT_DAYS = 60;
const ROW_DEG = 5;
export const LATITUDES_DEG = Array.from({ length: 180 / ROW_DEG + 1 }, (_, row) => ROW_DEG * row - 90);
export const rowNearest = (latitudeDeg: number): number => Math.round((latitudeDeg + 90) / ROW_DEG);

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

/** Sweeps every satellite's field of regard over a grid, in steps of about 12° of the orbit. */
function* sweepOver(
  grid: RevisitGrid,
  satellites: readonly Trajectory[],
  [fromDay, toDay]: DayRange,
): Job<void> {
  const tracks = satellites.map((trajectory) => {
    const positionKm = earthFixedKmAt(trajectory, fromDay);
    return { trajectory, beforeKm: positionKm, positionKm, last: undefined as TrackPoint | undefined };
  });
  const queue = satellites.length > 1 ? new StepQueue(grid) : undefined;
  grid.queue = queue;
  let [sunDay, sunward] = [-Infinity, ORIGIN];
  for (let [day, backDays, steps] = [fromDay, 0, 0]; ; steps++) {
    let lowestKm = at(tracks, 0).positionKm;
    for (const { positionKm } of tracks)
      if (dot(positionKm, positionKm) < dot(lowestKm, lowestKm)) lowestKm = positionKm;
    const stepDays = Math.min(toDay - day, STEP_FACTOR * searchStepDays(lowestKm), MAX_STEP_DAYS);
    const utcMs = utcMsAt(at(satellites, 0), day);
    // The Sun moves under 0.01° in a quarter of an hour.
    if (day - sunDay > 0.01) [sunDay, sunward] = [day, sunPosition(utcMs).direction];
    const sun = toEarthFixed(sunward, utcMs);
    for (const track of tracks) {
      if (day > track.trajectory.endDay) continue;
      const { beforeKm, positionKm, last } = track;
      const nextKm = earthFixedKmAt(track.trajectory, day + stepDays);
      track.beforeKm = positionKm;
      track.positionKm = nextKm;
      // A grid of one latitude is out of reach for most of the orbit.
      const isNextInReach = grid.mayReach(positionKm, nextKm);
      if (!last && !isNextInReach) continue;
      const up = unit(positionKm);
      const left = leftOfTrack(beforeKm, up, nextKm, backDays, stepDays);
      const point = { day, radiusKm: length(positionKm), up, left, ahead: cross(left, up), sun };
      const joinDays = point.radiusKm >= LONG_DWELL_FROM_KM ? 1.6 * Math.max(backDays, stepDays) : 0;
      if (last) grid.sweep(last, point, joinDays);
      track.last = isNextInReach ? point : undefined;
    }
    queue?.flush();
    if (stepDays <= 1e-9) return;
    day += backDays = stepDays;
    if (steps % 200 === 0) yield (day - fromDay) / (toDay - fromDay);
  }
}

/**
 * A row of `revisit` in the command line's JSON.
 * Both times are `null` if any longitude is seen fewer than two times.
 */
export interface LatitudeRevisit {
  readonly latitudeDeg: number;
  readonly longestHours: number | null;
  readonly meanHours: number | null;
}

export interface Revisit {
  readonly spanDays: DayRange;
  readonly latitudes: readonly LatitudeRevisit[];
  /**
   * The longest revisit time for each latitude and each degree of longitude from 180°W, row by row. It is Infinity
   * for a cell that is seen once, and NaN for one that is never seen.
   */
  readonly mapHours: Float32Array;
}

/** Returns the 60-day span that contains a day, shifted to fit within the design life. */
export function revisitSpan({ endDay }: Trajectory, day: number): DayRange {
  const fromDay = Math.max(0, Math.min(REVISIT_DAYS * Math.floor(day / REVISIT_DAYS), endDay - REVISIT_DAYS));
  return [fromDay, Math.min(endDay, fromDay + REVISIT_DAYS)];
}

/** Computes the revisit time by latitude and longitude. Partial gaps at the ends of the span are ignored. */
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
  const records: Gaps['worst'][] = [];
  const trackWorst = (fromDay: number, toDay: number): void => {
    const hours = 24 * (toDay - fromDay);
    if (hours > worst.hours || fromDay === 0) records.push({ hours, fromDay });
    if (hours > worst.hours) worst = { hours, fromDay };
  };
  grid.onGap = (fromDay, toDay) => {
    trackWorst(fromDay, toDay);
    const tally = at(tallies, periods.indexOf(toDay));
    tally.longest = Math.max(tally.longest, toDay - fromDay);
    tally.total += toDay - fromDay;
    tally.count++;
  };
  yield* sweepOver(grid, satellites, [0, endDay]);
  trackWorst(0, Math.min(endDay, Math.max(...grid.firstDay)));
  trackWorst(Math.max(0, Math.min(...grid.lastDay)), endDay);
  return {
    longestHours: tallies.map(({ longest, count }) => (count ? 24 * longest : null)),
    meanHours: tallies.map(({ total, count }) => (count ? (24 * total) / count : null)),
    worst,
    records,
  };
}

/** Computes the revisit times over the design life at each target, or along the equator if there is no target. */
export function* computeTargetRevisits(
  design: Design,
  satellites: readonly Trajectory[],
): Job<TargetRevisit[]> {
  const { endDay } = at(satellites, 0);
  const [targets, periods] = [targetsOf(design), new Periods(endDay, REVISIT_DAYS)];
  const named = (name: string, gaps: Gaps): TargetRevisit => ({ name, periodDays: periods.days, ...gaps });
  if (targets.length === 0)
    return [named('Equator', yield* equatorRevisit(satellites, design.camera, periods))];
  const byTarget = yield* findSiteIntervals(targets, satellites, (trajectory, target, span) => [
    ...findOpportunities(trajectory, design.camera, target, span),
  ]);
  return targets.map(({ name }, index) => named(name, gapsBetween(at(byTarget, index), endDay, periods)));
}

export const targetRevisitsOf = cached((mission): readonly TargetRevisit[] =>
  runToEnd(computeTargetRevisits(mission.design, satellitesOf(mission))),
);

/** The revisit time by latitude, in the first 60 days. */
export const initialRevisitOf = cached((mission) =>
  runToEnd(computeRevisit(satellitesOf(mission), mission.design.camera, revisitSpan(mission.trajectory, 0))),
);
