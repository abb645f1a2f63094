import { findRoot } from '../../../base/findRoot';
import { runToEnd } from '../../../base/job';
import { asinDeg, atan2Deg, cosDeg, sinDeg, wrap } from '../../../base/math';
import { minimise } from '../../../base/minimise';
import {
  EARTH_FLATTENING,
  EARTH_RADIUS_KM,
  MEAN_SUN_RATE_DEG_PER_DAY,
  MINUTES_PER_DAY,
  OBLIQUITY_DEG,
} from '../../astro/constants';
import { meanAnomalyDeg, periodMin, planeAxes, type Elements } from '../../astro/kepler';
import { Phasor } from '../../astro/Phasor';
import { dot, type Vector } from '../../astro/vector';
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

const ECLIPTIC_POLE: Vector = [0, -sinDeg(OBLIQUITY_DEG), cosDeg(OBLIQUITY_DEG)];

/** Stretching the polar axis by this factor turns the ellipsoid into a sphere, and its shadow into a cylinder. */
const STRETCH = 1 / (1 - EARTH_FLATTENING);

/** J2 never takes an orbit this far below its mean perigee. */
const MAX_SHORT_PERIOD_KM = 20;

/** This clearance is a distance of under a millimetre from the shadow's edge. */
const TOLERANCE_KM2 = 0.01;

/**
 * Finds the arc of an orbit on which the Sun's centre is behind the WGS-84 ellipsoid, or returns `null`.
 * Derived for this project from the cylindrical shadow model (Montenbruck and Gill, "Satellite Orbits", section
 * 3.4). The lighting cases of tests/engine/reference.test.ts check it against Orekit.
 */
export function findEclipse(earth: EarthModel, elements: Elements, sun: Vector): Eclipse | null {
  const { semiMajorAxisKm, eccentricity: e, argumentOfPerigeeDeg: perigeeDeg } = elements;
  const { node, apex, normal } = planeAxes(elements);
  const polarExcess = STRETCH * STRETCH - 1;
  const rayLength = Math.sqrt(1 + polarExcess * sun[2] * sun[2]);
  const rayOnNode = dot(sun, node) / rayLength;
  const rayOnApex = (dot(sun, apex) + polarExcess * sun[2] * apex[2]) / rayLength;
  const inPlaneSquared = rayOnNode * rayOnNode + rayOnApex * rayOnApex;
  const lowestKm = semiMajorAxisKm * (1 - e) - MAX_SHORT_PERIOD_KM;
  if (lowestKm * lowestKm * (1 - inPlaneSquared) > EARTH_RADIUS_KM * EARTH_RADIUS_KM) return null;

  const midnightDeg = atan2Deg(-rayOnApex, -rayOnNode);
  const { cos: cosMidnight, sin: sinMidnight } = angle.setDeg(midnightDeg);
  const ex = e * angle.setDeg(perigeeDeg).cos;
  const ey = e * angle.sin;
  const eta = Math.sqrt(1 - e * e);
  const semiLatusKm = semiMajorAxisKm * eta * eta;
  // The squared distance from the shadow's axis, less the shadow's squared radius. The phase is the signed sin² of
  // the angle from orbit midnight. On a circular orbit the clearance is nearly linear in it, so its roots come quickly.
  const clearanceKm2 = (phase: number): number => {
    const sinSquared = Math.abs(phase);
    const cosOffset = Math.sqrt(1 - sinSquared);
    const sinOffset = Math.sign(phase) * Math.sqrt(sinSquared);
    const cos = cosMidnight * cosOffset - sinMidnight * sinOffset;
    const sin = sinMidnight * cosOffset + cosMidnight * sinOffset;
    const kappa = ex * cos + ey * sin;
    const shortPeriodKm = earth.isOblate ? shortPeriodRadiusKm(semiLatusKm, normal[2], cos, kappa, eta) : 0;
    const radiusKm = semiLatusKm / (1 + kappa) + shortPeriodKm;
    const north = sin * apex[2];
    const offAxisSquared = 1 + polarExcess * north * north - inPlaneSquared * (1 - sinSquared);
    return radiusKm * radiusKm * offAxisSquared - EARTH_RADIUS_KM * EARTH_RADIUS_KM;
  };
  let darkPhase = 0;
  let darkKm2 = clearanceKm2(darkPhase);
  // An ellipse can cross the shadow without being in it at midnight.
  if (darkKm2 > -TOLERANCE_KM2) {
    darkPhase = phaseOf(runToEnd(minimise((offsetDeg) => clearanceKm2(phaseOf(offsetDeg)), -90, 90, 14)));
    darkKm2 = clearanceKm2(darkPhase);
    if (darkKm2 > -TOLERANCE_KM2) return null;
  }
  const entryDeg = midnightDeg + offsetDegOf(findRoot(clearanceKm2, darkPhase, darkKm2, -1, TOLERANCE_KM2));
  const exitDeg = midnightDeg + offsetDegOf(findRoot(clearanceKm2, darkPhase, darkKm2, 1, TOLERANCE_KM2));
  const darkDeg = wrap(meanAnomalyDeg(exitDeg - perigeeDeg, e) - meanAnomalyDeg(entryDeg - perigeeDeg, e));
  const fixedSunMin = (darkDeg / 360) * periodMin(semiMajorAxisKm, earth.muKm3PerS2);
  // The shadow moves with the Sun during the eclipse, which adds 11 s at geostationary altitude.
  const movedDeg = (MEAN_SUN_RATE_DEG_PER_DAY * dot(normal, ECLIPTIC_POLE) * fixedSunMin) / MINUTES_PER_DAY;
  return { entryDeg, exitDeg, durationMin: fixedSunMin * (1 + movedDeg / (exitDeg - entryDeg || 1)) };
}

const phaseOf = (offsetDeg: number): number => angle.setDeg(offsetDeg).sin * Math.abs(angle.sin);

const offsetDegOf = (phase: number): number => asinDeg(Math.sign(phase) * Math.sqrt(Math.abs(phase)));
