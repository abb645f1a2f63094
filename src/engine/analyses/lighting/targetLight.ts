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

/** The sentinel Sun elevation for a target outside the field of regard. */
export const OUT_OF_REACH_DEG = -90;
/** Above this radius, an orbit makes too few revolutions a day to pass over every longitude. */
const SLOW_FROM_KM = EARTH_RADIUS_KM + 10_000;
/** From such an orbit, a target counts as out of reach after this long without an imaging opportunity. */
const LOST_AFTER_DAYS = 30;

const inAnyLight = (camera: Camera): Camera => ({ ...camera, leastSunElevationDeg: -90 });

/** The Sun elevation at a latitude on the day's best-lit pass that has the latitude in its field of regard. */
export const bestPassSunDeg = (camera: Camera, latitudeDeg: number): Quantity => {
  const [sinLatitude, cosLatitude] = [sinDeg(latitudeDeg), cosDeg(latitudeDeg)];
  const siteKm = surfacePointKm({ latitudeDeg, longitudeDeg: 0 });
  const [groundKm, sinCentral] = [length(siteKm), unit(siteKm)[2]];
  const halfAngleDeg = fieldOfRegardDeg(camera);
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
      const sinReach = sinDeg(groundAngleDeg(halfAngleDeg, heightKm));
      // These are the sines of the longitudes from the node between which the latitude is in the field of regard.
      const [west, east] = [(sinCentral * cosI - sinReach) / across, (sinCentral * cosI + sinReach) / across];
      if (west > 1 || east < -1) continue;
      const awayDeg = (fromDeg: number, toDeg: number): number =>
        Math.max(0, Math.abs(wrapSigned(noonDeg - mirrored((fromDeg + toDeg) / 2))) - (toDeg - fromDeg) / 2);
      const underDeg = asinDeg((sinCentral * cosI) / across);
      // If consecutive passes cover the latitude, one of them comes within half
      // their spacing of any point of that arc.
      const firstDeg = Math.min(underDeg, asinDeg(west) + halfSpacingDeg);
      const lastDeg = Math.max(underDeg, asinDeg(east) - halfSpacingDeg);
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

/**
 * The daily Sun elevation at a target.
 * A low orbit uses only the latitude, and a high orbit the actual opportunities.
 */
export function targetSunDeg(trajectory: Trajectory, camera: Camera, target: GeodeticPoint): Quantity {
  if (at(trajectory.columns.semiMajorAxisKm, 0) < SLOW_FROM_KM)
    return bestPassSunDeg(camera, target.latitudeDeg);
  const opportunities = [
    ...findOpportunities(trajectory, inAnyLight(camera), target, [0, trajectory.endDay]),
  ];
  const bestDeg = new Float64Array(Math.ceil(trajectory.endDay) + 1).fill(OUT_OF_REACH_DEG);
  opportunities.forEach(({ peakDay }, index) => {
    // The best elevation within a day either side applies until the next opportunity.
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
/**
 * A target needs an opportunity in any three consecutive months.
 * A near-repeating track can miss a longitude for years.
 */
const SPAN_MONTHS = 3;

/**
 * Finds the three-month span whose best imaging opportunity has the lowest Sun elevation. The search of a span
 * stops as soon as an opportunity reaches `enoughDeg`.
 */
export function findWorstLitSpan(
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
    const span = [dayOf(month), dayOf(month + 1)] as const;
    for (const { sunElevationDeg } of findOpportunities(trajectory, inAnyLight(camera), target, span)) {
      bestDeg = Math.max(bestDeg, sunElevationDeg);
      if (bestDeg >= enoughDeg) break;
    }
    known.set(month, bestDeg);
    return bestDeg;
  };
  let worst = { sunDeg: enoughDeg, fromDay: 0 };
  const lastStart = Math.max(0, months - SPAN_MONTHS);
  for (let first = 0; first <= lastStart && worst.sunDeg > OUT_OF_REACH_DEG; first++) {
    const span = [2, 1, 0].map((later) => Math.min(first + later, months - 1));
    if (
      span.some((month) => (known.get(month) ?? -Infinity) >= enoughDeg) ||
      span.some((month) => bestIn(month) >= enoughDeg)
    )
      continue;
    const sunDeg = Math.max(...span.map(bestIn));
    if (sunDeg < worst.sunDeg) worst = { sunDeg, fromDay: dayOf(first) };
  }
  return worst;
}
