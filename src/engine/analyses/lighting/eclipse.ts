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
import { Phasor } from '../../astro/Phasor';
import { dot, unit, type Vector } from '../../astro/vector';
import { shortPeriodRadiusKm } from '../../models/propagator/zonal';
import type { EarthModel } from '../../models/trajectory';

/** The beta angle: the Sun's elevation above the orbit plane, positive on the side of the orbit normal. */
export const betaDeg = (elements: Elements, sun: Vector): number =>
  asinDeg(dot(planeAxes(elements).normal, sun));

export interface Eclipse {
  /** The arguments of latitude of shadow entry and exit. */
  readonly entryDeg: number;
  readonly exitDeg: number;
  readonly durationMin: number;
}

const angle = new Phasor();

const ECLIPTIC_POLE: Vector = [0, -sinDeg(23.44), cosDeg(23.44)];

/** Stretching the polar axis turns the ellipsoid into a sphere, and its shadow into a cylinder. */
const stretched = ([x, y, z]: Vector): Vector => [x, y, z / (1 - EARTH_FLATTENING)];

/**
 * Finds the arc of an orbit on which the Sun's centre is behind the WGS-84 ellipsoid, or returns `null`.
 * Derived for this project from the cylindrical shadow model (Montenbruck and Gill, "Satellite Orbits", section
 * 3.4). The lighting cases of tests/engine/reference.test.ts check it against Orekit.
 */
export function findEclipse(earth: EarthModel, elements: Elements, sun: Vector): Eclipse | null {
  const axes = planeAxes(elements);
  const [node, apex] = [stretched(axes.node), stretched(axes.apex)];
  const ray = unit(stretched(sun));
  const [rayOnNode, rayOnApex, apexSquared] = [dot(ray, node), dot(ray, apex), dot(apex, apex)];
  const perigeeDeg = elements.argumentOfPerigeeDeg;
  const { semiMajorAxisKm, eccentricity: e } = elements;
  const cosI = axes.normal[2];
  const eta = Math.sqrt(1 - e * e);
  const [ex, ey] = [e * cosDeg(perigeeDeg), e * sinDeg(perigeeDeg)];
  const semiLatusKm = semiMajorAxisKm * eta * eta;
  const offAxisKm = (argumentOfLatitudeDeg: number): number => {
    const { cos, sin } = angle.setDeg(argumentOfLatitudeDeg);
    const along = cos * rayOnNode + sin * rayOnApex;
    const across = cos * cos + apexSquared * sin * sin - along * along;
    const kappa = ex * cos + ey * sin;
    const shortPeriodKm = earth.isOblate ? shortPeriodRadiusKm(semiLatusKm, cosI, cos, kappa, eta) : 0;
    return (semiLatusKm / (1 + kappa) + shortPeriodKm) * Math.sqrt(Math.max(0, across));
  };
  const isDark = (argumentOfLatitudeDeg: number): boolean =>
    offAxisKm(argumentOfLatitudeDeg) < EARTH_RADIUS_KM;

  const midnightDeg = atan2Deg(-rayOnApex, -rayOnNode);
  const deepestDeg = isDark(midnightDeg)
    ? midnightDeg
    : runToEnd(minimise(offAxisKm, midnightDeg - 90, midnightDeg + 90, 14));
  if (!isDark(deepestDeg)) return null;
  const entryDeg = bisect(deepestDeg, midnightDeg - 90, isDark, 15);
  const exitDeg = bisect(deepestDeg, midnightDeg + 90, isDark, 15);
  const meanDeg = (argumentOfLatitudeDeg: number): number =>
    meanAnomalyDeg(argumentOfLatitudeDeg - perigeeDeg, elements.eccentricity);
  const fraction = wrap(meanDeg(exitDeg) - meanDeg(entryDeg)) / 360;
  const fixedSunMin = fraction * periodMin(elements.semiMajorAxisKm, earth.muKm3PerS2);
  // The shadow moves with the Sun during the eclipse, which adds 11 s at geostationary altitude.
  const movedDeg =
    (MEAN_SUN_RATE_DEG_PER_DAY * dot(axes.normal, ECLIPTIC_POLE) * fixedSunMin) / MINUTES_PER_DAY;
  return { entryDeg, exitDeg, durationMin: fixedSunMin * (1 + movedDeg / (exitDeg - entryDeg || 1)) };
}
