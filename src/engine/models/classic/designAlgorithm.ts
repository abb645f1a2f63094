import { MINUTES_PER_DAY } from '../../astro/constants';
import { periodMin, type OrbitGeometry } from '../../astro/kepler';
import { checkApsides, checkSunSynchronous } from '../limits';
import { cosDeg, RAD_PER_DEG } from '../../../base/math';
import {
  APSIDAL_FACTOR_DEG_PER_DAY,
  CLASSIC_EARTH,
  EQUATORIAL_RADIUS_KM,
  NODAL_FACTOR_DEG_PER_DAY,
  SUN_RATE_DEG_PER_DAY,
} from './constants';

export interface ClassicInputs {
  readonly altitudeKm: number;
  readonly eccentricity: number;
  readonly inclinationDeg: number | 'sun-synchronous';
}

/** q = (R/a)^3.5 / (1 − e²)², which scales the effect of the Earth's oblateness (J2) on an orbit. */
export const oblatenessFactor = (semiMajorAxisKm: number, eccentricity: number): number =>
  (EQUATORIAL_RADIUS_KM / semiMajorAxisKm) ** 3.5 / (1 - eccentricity ** 2) ** 2;

/** The paper's equation 9. */
export const nodalRateDegPerDay = (
  semiMajorAxisKm: number,
  eccentricity: number,
  inclinationDeg: number,
): number =>
  -NODAL_FACTOR_DEG_PER_DAY * oblatenessFactor(semiMajorAxisKm, eccentricity) * cosDeg(inclinationDeg);

/** The paper's equation 4. It is printed with the exponent −7/2, but the paper's own table needs +7/2. */
function sunSynchronousInclinationDeg(altitudeKm: number, eccentricity: number): number {
  const cosineAt = (trialKm: number): number =>
    SUN_RATE_DEG_PER_DAY / nodalRateDegPerDay(trialKm + CLASSIC_EARTH.radiusKm, eccentricity, 0);
  checkSunSynchronous(altitudeKm, (trialKm) => cosineAt(trialKm) >= -1);
  return Math.acos(cosineAt(altitudeKm)) / RAD_PER_DEG;
}

/** The orbit design algorithm: Somaie, Badawy and Pira, "Design of an Orbit of a Mini Satellite", section III. */
export function designAlgorithm({
  altitudeKm,
  eccentricity,
  inclinationDeg: wanted,
}: ClassicInputs): OrbitGeometry {
  checkApsides(altitudeKm, eccentricity, CLASSIC_EARTH.radiusKm);
  const semiMajorAxisKm = altitudeKm + CLASSIC_EARTH.radiusKm;
  const period = periodMin(semiMajorAxisKm, CLASSIC_EARTH.muKm3PerS2);
  const synchronous = wanted === 'sun-synchronous';
  const inclinationDeg = synchronous ? sunSynchronousInclinationDeg(altitudeKm, eccentricity) : wanted;
  const q = oblatenessFactor(semiMajorAxisKm, eccentricity);
  return {
    semiMajorAxisKm,
    eccentricity,
    inclinationDeg,
    periodMin: period,
    meanMotionRevPerDay: MINUTES_PER_DAY / period,
    nodalRateDegPerDay: synchronous
      ? SUN_RATE_DEG_PER_DAY
      : nodalRateDegPerDay(semiMajorAxisKm, eccentricity, inclinationDeg),
    apsidalRateDegPerDay: -APSIDAL_FACTOR_DEG_PER_DAY * q * (1 - 5 * cosDeg(inclinationDeg) ** 2),
  };
}
