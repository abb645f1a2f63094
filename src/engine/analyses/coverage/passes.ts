import { clamp, cosDeg, RAD_PER_DEG, sinDeg } from '../../../base/math';
import { SECONDS_PER_DAY } from '../../astro/constants';
import { elevationDeg, surfacePointKm, zenithOf, type GeodeticPoint } from '../../astro/ground';
import { length } from '../../astro/vector';
import { earthFixedKmAt } from '../../models/position';
import type { Trajectory } from '../../models/trajectory';
import { approachesTo, isPredictable, searchStepDays, type Approach } from './approaches';
import { peakOf, findWindows, type TimeWindow, type DayRange } from './windows';

const SECOND_DAYS = 1 / SECONDS_PER_DAY;

/** Finds where a margin is positive around an approach, by fitting parabolas until their roots converge. */
function windowAround(marginAt: (day: number) => number, approach: Approach): TimeWindow | null {
  let peakDay = approach.day;
  let halfDays = approach.halfDays;
  for (let round = 0; round < 6; round++) {
    const stepDays = Math.max(halfDays, (round ? 2 : 12) * SECOND_DAYS);
    const before = marginAt(peakDay - stepDays);
    const middle = marginAt(peakDay);
    const after = marginAt(peakDay + stepDays);
    const curvature = middle - (before + after) / 2;
    if (!(curvature > 0)) return null;
    const shift = clamp((after - before) / (4 * curvature), -8, 8);
    const halfSquared = middle / curvature + shift * shift;
    peakDay += shift * stepDays;
    halfDays = stepDays * Math.sqrt(Math.max(0, halfSquared));
    if (halfSquared <= 0 && Math.abs(shift) < 0.7) return null;
    const changeDays = Math.abs(shift) * stepDays + Math.abs(halfDays - stepDays);
    if (changeDays < Math.max(0.04 * stepDays, 2 * SECOND_DAYS)) break;
  }
  return halfDays > 0 ? { fromDay: peakDay - halfDays, peakDay, toDay: peakDay + halfDays } : null;
}

/** Visits, in order, each window in which the satellite is above an elevation mask. Windows are clipped to the span. */
export function visitPasses(
  trajectory: Trajectory,
  site: GeodeticPoint,
  maskDeg: number,
  span: DayRange,
  visit: (window: TimeWindow) => void,
): void {
  const [siteKm, zenith] = [surfacePointKm(site), zenithOf(site)];
  const [sinMask, groundKm] = [sinDeg(maskDeg), length(siteKm) * cosDeg(maskDeg)];
  const [siteRadiusKm, last] = [length(siteKm), { positionKm: siteKm, rangeKm: NaN }];
  const clearanceKm = (day: number): number => {
    const positionKm = earthFixedKmAt(trajectory, day);
    const x = positionKm[0] - siteKm[0];
    const y = positionKm[1] - siteKm[1];
    const z = positionKm[2] - siteKm[2];
    last.positionKm = positionKm;
    last.rangeKm = Math.sqrt(x * x + y * y + z * z);
    return x * zenith[0] + y * zenith[1] + z * zenith[2] - sinMask * last.rangeKm;
  };
  const search = (within: DayRange): void => {
    for (const window of findWindows(clearanceKm, () => searchStepDays(last.positionKm), within, -1500))
      visit(window);
  };
  if (!isPredictable(trajectory)) return search(span);

  const reachRadAt = (radiusKm: number): number =>
    Math.acos(Math.min(1, groundKm / radiusKm)) - maskDeg * RAD_PER_DEG;
  // One step of Newton's method from each predicted end is enough for all but a grazing pass.
  const endsOf = ({ day, halfDays, edgePerDay }: Approach): TimeWindow | undefined => {
    if (halfDays < 60 * SECOND_DAYS) return undefined;
    const riseKm = clearanceKm(day - halfDays);
    const setKm = clearanceKm(day + halfDays);
    const kmPerDay = edgePerDay * length(last.positionKm) * (1 + (sinMask * siteRadiusKm) / last.rangeKm);
    if (Math.max(Math.abs(riseKm), Math.abs(setKm)) > 0.05 * halfDays * kmPerDay) return undefined;
    return {
      fromDay: day - halfDays - riseKm / kmPerDay,
      peakDay: day,
      toDay: day + halfDays + setKm / kmPerDay,
    };
  };

  approachesTo(trajectory, site, reachRadAt, span, (approach) => {
    const fromDay = approach.day - approach.halfDays - 0.003;
    const toDay = approach.day + approach.halfDays + 0.003;
    if (toDay <= span[0] || fromDay >= span[1]) return;
    if (fromDay < span[0] || toDay > span[1])
      return search([Math.max(span[0], fromDay), Math.min(span[1], toDay)]);
    const pass = endsOf(approach) ?? windowAround(clearanceKm, approach);
    if (pass) visit(pass);
  });
}

export interface Pass {
  readonly riseDay: number;
  readonly peakDay: number;
  readonly setDay: number;
  readonly peakElevationDeg: number;
}

/** Returns the passes of `visitPasses`, each with the time and elevation of its culmination. */
export function findPasses(
  trajectory: Trajectory,
  site: GeodeticPoint,
  maskDeg: number,
  span: DayRange,
): Pass[] {
  const [siteKm, zenith] = [surfacePointKm(site), zenithOf(site)];
  const siteElevationDeg = (day: number): number =>
    elevationDeg(siteKm, zenith, earthFixedKmAt(trajectory, day));
  const windows: TimeWindow[] = [];
  visitPasses(trajectory, site, maskDeg, span, (window) => windows.push(window));
  return windows.map((pass) => {
    const peakDay = peakOf(
      siteElevationDeg,
      Math.max(pass.fromDay, pass.peakDay - 0.03),
      Math.min(pass.toDay, pass.peakDay + 0.03),
    );
    return {
      riseDay: pass.fromDay,
      peakDay,
      setDay: pass.toDay,
      peakElevationDeg: siteElevationDeg(peakDay),
    };
  });
}
