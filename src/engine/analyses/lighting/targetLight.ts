import { asinDeg, atan2Deg, cosDeg, sinDeg, wrap, wrapSigned } from '../../../base/math';
import type { Camera } from '../../../design/design';
import { EARTH_RADIUS_KM, MINUTES_PER_DAY, MS_PER_DAY } from '../../astro/constants';
import { surfacePointKm, type GeodeticPoint } from '../../astro/ground';
import { periodMin } from '../../astro/kepler';
import { length, unit } from '../../astro/vector';
import { osculatingRadiusKm } from '../../models/position';
import { elementsAt, valueAt, type Quantity, type Trajectory } from '../../models/trajectory';
import { groundAngleDeg } from '../coverage/camera';
import { fieldOfRegardDeg, findOpportunities, type Opportunity } from '../coverage/opportunities';
import type { DayRange } from '../coverage/windows';
import { sunAt } from './lighting';

/** The Sun elevation that stands for a target outside the field of regard. */
export const OUT_OF_REACH_DEG = -90;

/** Above this radius, an orbit makes too few revolutions a day for its passes to stand for every longitude. */
const HIGH_ORBIT_FROM_KM = EARTH_RADIUS_KM + 10_000;

export const isHighOrbit = (trajectory: Trajectory): boolean =>
  valueAt(trajectory, 'semiMajorAxisKm', 0) >= HIGH_ORBIT_FROM_KM;

/**
 * Returns the lowest Sun elevation on the stretch of a parallel that is within the field of regard, on the
 * better-lit pass of a day. Of a stretch longer than the spacing of successive tracks, only the best-lit part of that
 * length counts, because one of the day's passes reaches the target there.
 */
export function parallelSunElevationDeg(camera: Camera, latitudeDeg: number): Quantity {
  const surfaceKm = surfacePointKm({ latitudeDeg, longitudeDeg: 0 });
  const [surfaceRadiusKm, [cosGeocentric, , sinGeocentric]] = [length(surfaceKm), unit(surfaceKm)];
  const regardDeg = fieldOfRegardDeg(camera);
  return (trajectory, day) => {
    const elements = elementsAt(trajectory, day);
    const [sunX, sunY, sinDeclination] = sunAt(trajectory, day);
    const noonDeg = atan2Deg(sunY, sunX) - elements.raanDeg;
    const [sinI, cosI] = [Math.max(1e-9, sinDeg(elements.inclinationDeg)), cosDeg(elements.inclinationDeg)];
    const crossingDeg = asinDeg(sinGeocentric / sinI);
    // A point at longitude L from the node is within λ of the plane where |sin φ cos i − cos φ sin i sin L| ≤ sin λ.
    const sinesWithinReach = (argumentOfLatitudeDeg: number): [number, number] => {
      const heightKm = osculatingRadiusKm(trajectory, elements, argumentOfLatitudeDeg) - surfaceRadiusKm;
      const [sinReach, across] = [
        sinDeg(groundAngleDeg(regardDeg, heightKm)),
        Math.max(1e-12, cosGeocentric * sinI),
      ];
      return [(sinGeocentric * cosI - sinReach) / across, (sinGeocentric * cosI + sinReach) / across];
    };
    const [up, down] = [sinesWithinReach(crossingDeg), sinesWithinReach(180 - crossingDeg)];
    const [upFrom, upTo] = [asinDeg(up[0]), asinDeg(up[1])];
    const [downFrom, downTo] = [180 - asinDeg(down[1]), 180 - asinDeg(down[0])];
    // A prograde satellite must catch up with the turning Earth, which spaces its passes further apart than its period.
    const periodDays = periodMin(elements.semiMajorAxisKm, trajectory.earth.muKm3PerS2) / MINUTES_PER_DAY;
    const halfSpacingDeg = (180 * periodDays) / Math.max(1e-3, 1 - periodDays * Math.max(0, cosI));
    const hourAngleDeg = (fromDeg: number, toDeg: number): number => {
      const [halfDeg, offsetDeg] = [
        (toDeg - fromDeg) / 2,
        Math.abs(wrapSigned(noonDeg - (fromDeg + toDeg) / 2)),
      ];
      const keptDeg = Math.min(halfDeg, halfSpacingDeg);
      return Math.min(180, Math.max(0, offsetDeg - (halfDeg - keptDeg)) + keptDeg);
    };
    // Near the track's highest latitude, the ascending and descending stretches join into one.
    const [joinsEast, joinsWest] = [up[1] >= 1 && down[1] >= 1, up[0] <= -1 && down[0] <= -1];
    const bestDeg = Math.min(
      up[0] > 1 || up[1] < -1
        ? Infinity
        : hourAngleDeg(joinsWest ? downFrom - 360 : upFrom, joinsEast ? downTo : upTo),
      down[0] > 1 || down[1] < -1
        ? Infinity
        : hourAngleDeg(joinsEast ? upFrom : downFrom, joinsWest ? upTo + 360 : downTo),
    );
    return bestDeg === Infinity
      ? OUT_OF_REACH_DEG
      : asinDeg(
          sinDeg(latitudeDeg) * sinDeclination +
            cosDeg(latitudeDeg) * Math.sqrt(1 - sinDeclination ** 2) * cosDeg(bestDeg),
        );
  };
}

/** Returns the quantity that the Sun elevation requirement limits on each day, at a target or else at the equator. */
export function dailySunElevationDeg(camera: Camera, target: GeodeticPoint | null): Quantity {
  const alongParallel = parallelSunElevationDeg(camera, target?.latitudeDeg ?? 0);
  let opportunities: Opportunity[] | undefined;
  return (trajectory, day) => {
    if (!target || !isHighOrbit(trajectory)) return alongParallel(trajectory, day);
    opportunities ??= bestDailyOpportunities(trajectory, camera, target);
    return (
      opportunities.find(({ peakDay }) => Math.abs(peakDay - day) <= 0.55)?.sunElevationDeg ??
      OUT_OF_REACH_DEG
    );
  };
}

/** Returns the best-lit real opportunity of each whole day, from midnight to midnight at the target, that has one. */
export function bestDailyOpportunities(
  trajectory: Trajectory,
  camera: Camera,
  target: GeodeticPoint,
): Opportunity[] {
  const { epochMs, endDay } = trajectory;
  const firstMidnightDay = wrap(-epochMs / MS_PER_DAY - target.longitudeDeg / 360, 1);
  const days = Array.from(
    { length: Math.max(0, Math.floor(endDay - firstMidnightDay)) },
    (_, index): DayRange => [firstMidnightDay + index, firstMidnightDay + index + 1],
  );
  const anyLight = { ...camera, leastSunElevationDeg: -90 };
  return (days.length > 0 ? days : [[0, endDay] as const]).flatMap((span) =>
    [...findOpportunities(trajectory, anyLight, target, span)]
      .sort((a, b) => b.sunElevationDeg - a.sunElevationDeg)
      .slice(0, 1),
  );
}
