import type { Job } from '../../../base/job';
import { asinDeg, at, sinDeg, sum } from '../../../base/math';
import type { Camera, Site } from '../../../design/design';
import { EARTH_RADIUS_KM, MINUTES_PER_DAY } from '../../astro/constants';
import { surfacePointKm, toEarthFixed, zenithOf } from '../../astro/ground';
import { planeAxes } from '../../astro/kepler';
import { sunPlace } from '../../astro/sun';
import { angleBetweenDeg, dot, subtract } from '../../astro/vector';
import { earthFixedKmAt } from '../../models/position';
import { elementsAt, utcMsAt, type Timeline } from '../../models/timeline';
import { halfFieldDeg } from './camera';
import { findPasses, type Pass } from './passes';

export interface Chance {
  readonly day: number;
  /** Positive to the right of the direction of flight. */
  readonly rollDeg: number;
  readonly sunElevationDeg: number;
}

export interface AccessRequest {
  readonly timeline: Timeline;
  readonly camera: Camera;
  readonly site: Site;
  readonly spanDays: readonly [from: number, to: number];
}

export type Access = { readonly spanDays: AccessRequest['spanDays'] } & (
  | { readonly kind: 'target'; readonly chances: readonly Chance[]; readonly longestWaitDays: number }
  | { readonly kind: 'station'; readonly passes: readonly Pass[]; readonly contactMinPerDay: number }
);

const STATION_SPAN_DAYS = 30;

/** The whole life for a target, whose light changes with the seasons. For a station, the 30 days that hold a day. */
export function accessSpanDays({ kind }: Site, { endDay }: Timeline, day: number): [number, number] {
  if (kind === 'target') return [0, endDay];
  const fromDay = STATION_SPAN_DAYS * Math.floor(Math.max(0, Math.min(day, endDay - 1)) / STATION_SPAN_DAYS);
  return [fromDay, endDay - fromDay < STATION_SPAN_DAYS + 1 ? endDay : fromDay + STATION_SPAN_DAYS];
}

function chanceAt({ timeline, camera, site }: AccessRequest, day: number): Chance[] {
  const utcMs = utcMsAt(timeline, day);
  const positionKm = earthFixedKmAt(timeline, day);
  const fromSiteKm = subtract(positionKm, surfacePointKm(site));
  const offNadirDeg = angleBetweenDeg(positionKm, fromSiteKm);
  const sunElevationDeg = asinDeg(dot(zenithOf(site), toEarthFixed(sunPlace(utcMs).direction, utcMs)));
  if (
    offNadirDeg > camera.greatestRollDeg + halfFieldDeg(camera) ||
    sunElevationDeg < camera.leastSunElevationDeg
  )
    return [];
  // The orbit normal points left. At full roll, the edge of the picture reaches a little further.
  const side = Math.sign(dot(fromSiteKm, toEarthFixed(planeAxes(elementsAt(timeline, day)).normal, utcMs)));
  return [{ day, rollDeg: side * Math.min(offNadirDeg, camera.greatestRollDeg), sunElevationDeg }];
}

/** A mask low enough that no pass within the camera's reach is too short to be found. */
function searchMaskDeg({ timeline, camera }: AccessRequest): number {
  const { semiMajorAxisKm, eccentricity } = elementsAt(timeline, 0);
  const reachDeg = Math.min(90, camera.greatestRollDeg + halfFieldDeg(camera));
  const edgeElevationDeg =
    90 - asinDeg((semiMajorAxisKm * (1 + eccentricity) * sinDeg(reachDeg)) / EARTH_RADIUS_KM);
  return Math.max(0, Math.min(40, edgeElevationDeg - 15));
}

/** A target's daylight imaging chances, each at the nearest approach, or a ground station's passes. */
export function* accessOf(request: AccessRequest): Job<Access> {
  const { timeline, site, spanDays } = request;
  const [fromDay, toDay] = spanDays;
  const passes = yield* findPasses(
    timeline,
    site,
    site.kind === 'station' ? site.maskDeg : searchMaskDeg(request),
    spanDays,
  );
  if (site.kind === 'station') {
    const contactDays = sum(passes.map(({ riseDay, setDay }) => setDay - riseDay));
    return {
      kind: 'station',
      spanDays,
      passes,
      contactMinPerDay: (MINUTES_PER_DAY * contactDays) / (toDay - fromDay),
    };
  }
  const chances = passes.flatMap(({ peakDay }) => chanceAt(request, peakDay));
  const days = [fromDay, ...chances.map(({ day }) => day), toDay];
  const longestWaitDays = days
    .slice(1)
    .reduce((longest, day, index) => Math.max(longest, day - at(days, index)), 0);
  return { kind: 'target', spanDays, chances, longestWaitDays };
}
