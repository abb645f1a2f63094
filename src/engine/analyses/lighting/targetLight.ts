import { asinDeg, at, atan2Deg, cosDeg, sinDeg, wrapSigned } from '../../../base/math';
import type { Camera } from '../../../design/design';
import { EARTH_RADIUS_KM, MINUTES_PER_DAY } from '../../astro/constants';
import { surfacePointKm, type GeodeticPoint } from '../../astro/ground';
import { periodMin, radiusKm } from '../../astro/kepler';
import { length, unit } from '../../astro/vector';
import { elementsAt, type Quantity, type Trajectory } from '../../models/trajectory';
import { groundAngleDeg } from '../coverage/camera';
import { findOpportunities, fieldOfRegardDeg } from '../coverage/opportunities';
import { sunAt } from './lighting';

/** The Sun's elevation that stands for a target which the camera cannot reach. */
export const OUT_OF_REACH_DEG = -90;
/** Above this, an orbit turns too few times a day to pass over every longitude. */
const SLOW_FROM_KM = EARTH_RADIUS_KM + 10_000;
/** From such an orbit, a target that has not been seen for this long is out of reach. */
const LOST_AFTER_DAYS = 30;

/** The Sun's elevation at a latitude, on the best lit pass of the day from which the camera reaches it. */
export const reachedSunDeg = (camera: Camera, latitudeDeg: number): Quantity => {
  const [sinLatitude, cosLatitude] = [sinDeg(latitudeDeg), cosDeg(latitudeDeg)];
  const [groundKm, [, , sinCentral]] = [
    length(surfacePointKm({ latitudeDeg, longitudeDeg: 0 })),
    unit(surfacePointKm({ latitudeDeg, longitudeDeg: 0 })),
  ];
  const farthestDeg = fieldOfRegardDeg(camera);
  return (trajectory, day) => {
    const elements = elementsAt(trajectory, day);
    const [sunX, sunY, sinDeclination] = sunAt(trajectory, day);
    const noonDeg = atan2Deg(sunY, sunX) - elements.raanDeg;
    const [sinI, cosI] = [Math.max(1e-9, sinDeg(elements.inclinationDeg)), cosDeg(elements.inclinationDeg)];
    const across = Math.max(1e-12, Math.sqrt(1 - sinCentral ** 2) * sinI);
    const halfSpacingDeg =
      (180 * periodMin(elements.semiMajorAxisKm, trajectory.earth.muKm3PerS2)) / MINUTES_PER_DAY;
    let fromNoonDeg = Infinity;
    for (const side of [0, 180]) {
      const mirrored = (angleDeg: number): number => (side ? 180 - angleDeg : angleDeg);
      const heightKm =
        radiusKm(elements, mirrored(asinDeg(sinCentral / sinI)) - elements.argumentOfPerigeeDeg) - groundKm;
      const sinReach = sinDeg(groundAngleDeg(farthestDeg, heightKm));
      // The longitudes from the node at which the latitude is within reach of the plane.
      const [west, east] = [(sinCentral * cosI - sinReach) / across, (sinCentral * cosI + sinReach) / across];
      if (west > 1 || east < -1) continue;
      const awayDeg = (fromDeg: number, toDeg: number): number =>
        Math.max(0, Math.abs(wrapSigned(noonDeg - mirrored((fromDeg + toDeg) / 2))) - (toDeg - fromDeg) / 2);
      const underDeg = asinDeg((sinCentral * cosI) / across);
      // Where several passes in a row reach it, one falls within half their spacing of any time in that arc.
      const [firstDeg, lastDeg] = [
        Math.min(underDeg, asinDeg(west) + halfSpacingDeg),
        Math.max(underDeg, asinDeg(east) - halfSpacingDeg),
      ];
      fromNoonDeg = Math.min(
        fromNoonDeg,
        awayDeg(underDeg, underDeg),
        awayDeg(firstDeg, lastDeg) + halfSpacingDeg,
      );
    }
    return fromNoonDeg === Infinity
      ? OUT_OF_REACH_DEG
      : asinDeg(
          sinLatitude * sinDeclination +
            cosLatitude * Math.sqrt(1 - sinDeclination ** 2) * cosDeg(fromNoonDeg),
        );
  };
};

/** The light of a target on each day, by its real chances where the orbit is slow. */
export function targetSunDeg(trajectory: Trajectory, camera: Camera, target: GeodeticPoint): Quantity {
  if (at(trajectory.columns.semiMajorAxisKm, 0) < SLOW_FROM_KM)
    return reachedSunDeg(camera, target.latitudeDeg);
  const opportunities = [
    ...findOpportunities(trajectory, { ...camera, leastSunElevationDeg: -90 }, target, [
      0,
      trajectory.endDay,
    ]),
  ];
  const bestDeg = new Float64Array(Math.ceil(trajectory.endDay) + 1).fill(OUT_OF_REACH_DEG);
  opportunities.forEach(({ peakDay }, index) => {
    // The best within a day either side stands until the next chance.
    const near = opportunities
      .slice(Math.max(0, index - 6), index + 7)
      .filter((other) => Math.abs(other.peakDay - peakDay) < 1);
    bestDeg.fill(
      Math.max(...near.map(({ sunElevationDeg }) => sunElevationDeg)),
      index === 0 && peakDay < LOST_AFTER_DAYS ? 0 : Math.floor(peakDay),
      Math.ceil(peakDay) + LOST_AFTER_DAYS,
    );
  });
  return (_, day) => at(bestDeg, Math.floor(day));
}

const MONTH_DAYS = 30;
/** A target must have a real chance in any three months running: a track that nearly repeats can miss a longitude for years. */
const MONTHS_JUDGED = 3;

/** The least, over those spans, of the best light that a real chance has in one. A span is not searched past `enoughDeg`. */
export function leanestLight(
  trajectory: Trajectory,
  camera: Camera,
  target: GeodeticPoint,
  enoughDeg: number,
): { sunDeg: number; fromDay: number } {
  const months = Math.max(1, Math.round(trajectory.endDay / MONTH_DAYS));
  const dayOf = (month: number): number => (trajectory.endDay * month) / months;
  const known = new Map<number, number>();
  const bestIn = (month: number): number => {
    let bestDeg = known.get(month) ?? OUT_OF_REACH_DEG;
    if (known.has(month)) return bestDeg;
    for (const { sunElevationDeg } of findOpportunities(
      trajectory,
      { ...camera, leastSunElevationDeg: -90 },
      target,
      [dayOf(month), dayOf(month + 1)],
    )) {
      bestDeg = Math.max(bestDeg, sunElevationDeg);
      if (bestDeg >= enoughDeg) break;
    }
    known.set(month, bestDeg);
    return bestDeg;
  };
  let leanest = { sunDeg: enoughDeg, fromDay: 0 };
  for (
    let first = 0;
    first <= Math.max(0, months - MONTHS_JUDGED) && leanest.sunDeg > OUT_OF_REACH_DEG;
    first++
  ) {
    const span = [2, 1, 0].map((later) => Math.min(first + later, months - 1));
    if (
      span.some((month) => (known.get(month) ?? -Infinity) >= enoughDeg) ||
      span.some((month) => bestIn(month) >= enoughDeg)
    )
      continue;
    const sunDeg = Math.max(...span.map(bestIn));
    if (sunDeg < leanest.sunDeg) leanest = { sunDeg, fromDay: dayOf(first) };
  }
  return leanest;
}
