import type { Job } from '../../../base/job';
import { at, sum } from '../../../base/math';
import type { Camera, Design } from '../../../design/design';
import { targetsOf } from '../../../design/uses';
import { MINUTES_PER_DAY } from '../../astro/constants';
import { toEarthFixed } from '../../astro/ground';
import { sunPlace } from '../../astro/sun';
import { add, cross, length, ORIGIN, scale, subtract, unit } from '../../astro/vector';
import { earthFixedKmAt } from '../../models/position';
import { utcMsAt, type Timeline } from '../../models/timeline';
import { searchStepDays } from '../coverage/approaches';
import { chancesOver, LINGERING_FROM_KM } from '../coverage/chances';
import { Periods, waitsBetween, type Waits } from '../coverage/periods';
import { flatDays, unionOf, type Stretch } from '../coverage/windows';
import { StepQueue } from './StepQueue';
import { LONGITUDES, WaitGrid, type Stride } from './WaitGrid';

export const REVISIT_DAYS = 60;
const ROW_DEG = 5;
export const LATITUDES_DEG = Array.from({ length: 180 / ROW_DEG + 1 }, (_, row) => ROW_DEG * row - 90);
export const rowNearest = (latitudeDeg: number): number => Math.round((latitudeDeg + 90) / ROW_DEG);

const STRIDE = 1.2;
const LONGEST_STEP_DAYS = 30 / MINUTES_PER_DAY;

/** Flies every satellite over a grid, about 12° at a step. */
function* sweepOver(grid: WaitGrid, fleet: readonly Timeline[], [fromDay, toDay]: Stretch): Job<void> {
  const tracks = fleet.map((timeline) => {
    const placeKm = earthFixedKmAt(timeline, fromDay);
    return { timeline, before: unit(placeKm), placeKm, last: undefined as Stride | undefined };
  });
  if (fleet.length > 1) grid.queue = new StepQueue(grid);
  let [sunDay, sunward] = [-Infinity, ORIGIN];
  for (let [day, backDays, steps] = [fromDay, 0, 0]; ; steps++) {
    let stepDays = toDay - day;
    for (const { placeKm } of tracks)
      stepDays = Math.min(stepDays, STRIDE * searchStepDays(placeKm), LONGEST_STEP_DAYS);
    const utcMs = utcMsAt(at(fleet, 0), day);
    // The Sun moves under 0.01° in a quarter of an hour.
    if (day - sunDay > 0.01) [sunDay, sunward] = [day, sunPlace(utcMs).direction];
    const sun = toEarthFixed(sunward, utcMs);
    for (const track of tracks) {
      if (day > track.timeline.endDay) continue;
      const nextKm = earthFixedKmAt(track.timeline, day + stepDays);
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
          stride.radiusKm >= LINGERING_FROM_KM ? 1.6 * Math.max(backDays, stepDays) : 0,
        );
      track.before = up;
      track.placeKm = nextKm;
      track.last = stride;
    }
    grid.queue?.flush();
    if (stepDays <= 1e-9) return;
    day += backDays = stepDays;
    if (steps % 200 === 0) yield (day - fromDay) / (toDay - fromDay);
  }
}

/** Also a row of the command line's `revisit`. Both are `null` if some longitude is not seen twice. */
export interface LatitudeWait {
  readonly latitudeDeg: number;
  readonly longestHours: number | null;
  readonly meanHours: number | null;
}

export interface Revisit {
  readonly spanDays: Stretch;
  readonly latitudes: readonly LatitudeWait[];
  /** The longest wait at each degree of longitude from 180°W, a latitude at a time. Infinity where it is seen once, and NaN where never. */
  readonly mapHours: Float32Array;
}

/** The 60 days that hold a day, as far as the life allows. */
export function revisitSpan({ endDay }: Timeline, day: number): Stretch {
  const fromDay = Math.max(0, Math.min(REVISIT_DAYS * Math.floor(day / REVISIT_DAYS), endDay - REVISIT_DAYS));
  return [fromDay, Math.min(endDay, fromDay + REVISIT_DAYS)];
}

/** The waits at either end of the span do not count. */
export function* revisitOf(
  fleet: readonly Timeline[],
  camera: Camera,
  spanDays: Stretch,
  latitudesDeg = LATITUDES_DEG,
): Job<Revisit> {
  const grid = new WaitGrid(latitudesDeg, camera);
  yield* sweepOver(grid, fleet, spanDays);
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

export interface PlaceWaits extends Waits {
  readonly name: string;
  readonly periodDays: number;
}

/** A prime, so that the evenly spaced gaps of a repeat track cannot all fall between the longitudes that are tried. */
const EQUATOR_LONGITUDES = 359;

function* equatorWaits(fleet: readonly Timeline[], camera: Camera, periods: Periods): Job<Waits> {
  const { endDay } = at(fleet, 0);
  const grid = new WaitGrid([0], camera, EQUATOR_LONGITUDES);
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
  yield* sweepOver(grid, fleet, [0, endDay]);
  note(0, Math.min(endDay, Math.max(...grid.firstDay)));
  note(Math.max(0, Math.min(...grid.lastDay)), endDay);
  return {
    longestHours: tallies.map(({ longest, count }) => (count ? 24 * longest : null)),
    meanHours: tallies.map(({ total, count }) => (count ? (24 * total) / count : null)),
    worst,
  };
}

/** The waits through the whole life at each target or, if there is none, anywhere on the equator. */
export function* waitsOf(design: Design, fleet: readonly Timeline[]): Job<PlaceWaits[]> {
  const { endDay } = at(fleet, 0);
  const [targets, periods] = [targetsOf(design), new Periods(endDay, REVISIT_DAYS)];
  if (targets.length === 0)
    return [
      { name: 'Equator', periodDays: periods.days, ...(yield* equatorWaits(fleet, design.camera, periods)) },
    ];
  const all: PlaceWaits[] = [];
  for (const [index, target] of targets.entries()) {
    const chances: number[][] = [];
    for (const [number, timeline] of fleet.entries()) {
      chances.push(flatDays(chancesOver(timeline, design.camera, target, [0, timeline.endDay])));
      yield (index + (number + 1) / fleet.length) / targets.length;
    }
    all.push({
      name: target.name,
      periodDays: periods.days,
      ...waitsBetween(unionOf(chances), endDay, periods),
    });
  }
  return all;
}
