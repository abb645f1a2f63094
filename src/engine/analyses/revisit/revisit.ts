import { runToEnd, type Job } from '../../../base/job';
import { at, sum } from '../../../base/math';
import type { Camera, Design } from '../../../design/design';
import { targetsOf } from '../../../design/uses';
import type { Trajectory } from '../../models/trajectory';
import { satellitesOf } from '../constellation/satellites';
import { findOpportunities } from '../coverage/opportunities';
import { gapsBetween, Periods, type Gaps } from '../coverage/periods';
import { findSiteIntervals, type DayRange } from '../coverage/windows';
import { cached } from '../Mission';
import { LONGITUDES, RevisitGrid } from './RevisitGrid';
import { sweepOver } from './sweep';

export const REVISIT_DAYS = 60;
const ROW_DEG = 5;
export const LATITUDES_DEG = Array.from({ length: 180 / ROW_DEG + 1 }, (_, row) => ROW_DEG * row - 90);
export const rowNearest = (latitudeDeg: number): number => Math.round((latitudeDeg + 90) / ROW_DEG);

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
  const byTarget = yield* findSiteIntervals(targets, satellites, (trajectory, target, span, visit) => {
    for (const opportunity of findOpportunities(trajectory, design.camera, target, span)) visit(opportunity);
  });
  return targets.map(({ name }, index) => named(name, gapsBetween(at(byTarget, index), endDay, periods)));
}

export const targetRevisitsOf = cached((mission): readonly TargetRevisit[] =>
  runToEnd(computeTargetRevisits(mission.design, satellitesOf(mission))),
);

/** The revisit time by latitude, in the first 60 days. */
export const initialRevisitOf = cached((mission) =>
  runToEnd(computeRevisit(satellitesOf(mission), mission.design.camera, revisitSpan(mission.trajectory, 0))),
);
