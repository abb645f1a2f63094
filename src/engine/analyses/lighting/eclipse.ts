import { runToEnd } from '../../../base/job';
import { asinDeg, atan2Deg, bisect, cosDeg, sinDeg, wrap } from '../../../base/math';
import { minimise } from '../../../base/minimise';
import {
  EARTH_FLATTENING,
  EARTH_RADIUS_KM,
  MEAN_SUN_RATE_DEG_PER_DAY,
  MINUTES_PER_DAY,
} from '../../astro/constants';
import { meanAnomalyDeg, periodMin, planeAxes, type Elements } from '../../astro/kepler';
import { dot, unit, type Vector } from '../../astro/vector';
import { shortPeriodRadiusKm } from '../../models/propagator/zonal';
import type { EarthModel } from '../../models/trajectory';

/** The Sun's height above the orbit plane, positive on the side of the normal. */
export const betaDeg = (elements: Elements, sun: Vector): number =>
  asinDeg(dot(planeAxes(elements).normal, sun));

export interface Eclipse {
  /** Angles from the ascending node. */
  readonly entryDeg: number;
  readonly exitDeg: number;
  readonly durationMin: number;
}

const ECLIPTIC_POLE: Vector = [0, -sinDeg(23.44), cosDeg(23.44)];

/** Stretching the polar axis turns the ellipsoid into a sphere, and its shadow into a cylinder. */
const stretched = ([x, y, z]: Vector): Vector => [x, y, z / (1 - EARTH_FLATTENING)];

/** The part of an orbit on which the Sun's centre is behind the WGS-84 ellipsoid, if there is one. */
export function findEclipse(earth: EarthModel, elements: Elements, sun: Vector): Eclipse | null {
  const axes = planeAxes(elements);
  const [node, apex] = [stretched(axes.node), stretched(axes.apex)];
  const ray = unit(stretched(sun));
  const [rayOnNode, rayOnApex, apexSquared] = [dot(ray, node), dot(ray, apex), dot(apex, apex)];
  const perigeeDeg = elements.argumentOfPerigeeDeg;
  const { semiMajorAxisKm, eccentricity: e } = elements;
  const [cosI, eta, ex, ey] = [
    axes.normal[2],
    Math.sqrt(1 - e * e),
    e * cosDeg(perigeeDeg),
    e * sinDeg(perigeeDeg),
  ];
  const semiLatusKm = semiMajorAxisKm * eta * eta;
  const offAxisKm = (argumentOfLatitudeDeg: number): number => {
    const [cos, sin] = [cosDeg(argumentOfLatitudeDeg), sinDeg(argumentOfLatitudeDeg)];
    const across = cos * cos + apexSquared * sin * sin - (cos * rayOnNode + sin * rayOnApex) ** 2;
    const kappa = ex * cos + ey * sin;
    const liftKm = earth.isOblate ? shortPeriodRadiusKm(semiLatusKm, cosI, cos, kappa, eta) : 0;
    return (semiLatusKm / (1 + kappa) + liftKm) * Math.sqrt(Math.max(0, across));
  };
  const isDark = (argumentOfLatitudeDeg: number): boolean =>
    offAxisKm(argumentOfLatitudeDeg) < EARTH_RADIUS_KM;

  const midnightDeg = atan2Deg(-rayOnApex, -rayOnNode);
  const deepestDeg = isDark(midnightDeg)
    ? midnightDeg
    : runToEnd(minimise(offAxisKm, midnightDeg - 90, midnightDeg + 90, 14));
  if (!isDark(deepestDeg)) return null;
  const [entryDeg, exitDeg] = [
    bisect(deepestDeg, midnightDeg - 90, isDark, 15),
    bisect(deepestDeg, midnightDeg + 90, isDark, 15),
  ];
  const meanDeg = (argumentOfLatitudeDeg: number): number =>
    meanAnomalyDeg(argumentOfLatitudeDeg - perigeeDeg, elements.eccentricity);
  const share = wrap(meanDeg(exitDeg) - meanDeg(entryDeg)) / 360;
  const stillMin = share * periodMin(elements.semiMajorAxisKm, earth.muKm3PerS2);
  // Meanwhile the shadow moves on with the Sun, which adds 11 s to a geostationary eclipse.
  const movedDeg = (MEAN_SUN_RATE_DEG_PER_DAY * dot(axes.normal, ECLIPTIC_POLE) * stillMin) / MINUTES_PER_DAY;
  return { entryDeg, exitDeg, durationMin: stillMin * (1 + movedDeg / (exitDeg - entryDeg || 1)) };
}
