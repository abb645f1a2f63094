import { clockToHours, formatNumber } from '../../../base/format';
import { InputError } from '../../../base/InputError';
import { bisect, cosDeg, RAD_PER_DEG, sinDeg } from '../../../base/math';
import { memoise } from '../../../base/memoise';
import type { Design, RepeatCycle } from '../../../design/design';
import { MAX_APOGEE_KM, MIN_PERIGEE_KM } from '../../../design/inputs/mission';
import {
  EARTH_MU_KM3_PER_S2,
  EARTH_RADIUS_KM,
  EARTH_SPIN_RAD_PER_S,
  MEAN_SUN_RATE_DEG_PER_DAY,
  MINUTES_PER_DAY,
  SECONDS_PER_DAY,
} from '../../astro/constants';
import { periodMin, type OrbitGeometry } from '../../astro/kepler';
import { addInclinationBias, checkApsides, checkSunSynchronous } from '../limits';
import { meanLunisolarNodeRadPerDay } from '../propagator/thirdBody';
import { frozenEy, zonalRates } from '../propagator/zonal';

/** The frozen-orbit theory does not hold above this eccentricity. */
const MAX_FROZEN_ECCENTRICITY = 0.01;

/** The mean of sin²(Ω − the Sun's right ascension). It is kept, because the solvers below ask for it a thousand times. */
const sunAcrossOf = memoise((orbit: Design['orbit']) =>
  orbit.inclinationDeg === 'sun-synchronous' ? sinDeg(15 * clockToHours(orbit.ltan)) ** 2 : 0.5,
);

/** The yearly mean of dΩ/dt, from the zonal harmonics and the lunisolar perturbations. */
function nodeRateDegPerDay(
  { orbit, forces }: Design,
  axisKm: number,
  eccentricity: number,
  cosI: number,
): number {
  const zonal = zonalRates(axisKm, eccentricity ** 2, cosI).nodeRadPerDay;
  return (zonal + meanLunisolarNodeRadPerDay(axisKm, cosI, sunAcrossOf(orbit), forces)) / RAD_PER_DEG;
}

/** Solves the eccentricity and inclination for a semi-major axis. If no sun-synchronous orbit exists, i is 180°. */
function solveShape(design: Design, axisKm: number): { eccentricity: number; inclinationDeg: number } {
  const wanted = design.orbit;
  const given = wanted.eccentricity === 'frozen' ? 0.001 : wanted.eccentricity;
  const isTooSlow = (trialDeg: number): boolean =>
    nodeRateDegPerDay(design, axisKm, given, cosDeg(trialDeg)) < MEAN_SUN_RATE_DEG_PER_DAY;
  const inclinationDeg =
    wanted.inclinationDeg === 'sun-synchronous' ? bisect(90, 180, isTooSlow) : wanted.inclinationDeg;
  const eccentricity =
    wanted.eccentricity === 'frozen'
      ? Math.min(MAX_FROZEN_ECCENTRICITY, Math.abs(frozenEy(axisKm, inclinationDeg)))
      : given;
  return { eccentricity, inclinationDeg };
}

/**
 * Revolutions per rotation of the Earth relative to the orbit plane.
 * The ground track repeats when this is rational.
 */
export function revolutionsPerNodalDay(design: Design, altitudeKm: number): number {
  const axisKm = EARTH_RADIUS_KM + altitudeKm;
  const { eccentricity, inclinationDeg } = solveShape(design, axisKm);
  const cosI = cosDeg(inclinationDeg);
  const groundRadPerDay =
    EARTH_SPIN_RAD_PER_S * SECONDS_PER_DAY -
    nodeRateDegPerDay(design, axisKm, eccentricity, cosI) * RAD_PER_DEG;
  return zonalRates(axisKm, eccentricity ** 2, cosI).latitudeArgumentRadPerDay / groundRadPerDay;
}

function repeatAltitudeKm(design: Design, { revolutions, days }: RepeatCycle): number {
  const isTooLow = (altitudeKm: number): boolean =>
    revolutionsPerNodalDay(design, altitudeKm) > revolutions / days;
  if (isTooLow(MIN_PERIGEE_KM) && !isTooLow(MAX_APOGEE_KM))
    return bisect(MIN_PERIGEE_KM, MAX_APOGEE_KM, isTooLow);
  const where = isTooLow(MIN_PERIGEE_KM) ? `above ${formatNumber(MAX_APOGEE_KM)}` : `below ${MIN_PERIGEE_KM}`;
  throw new InputError(
    'orbit.repeat',
    `${revolutions} revolutions in ${days} days would need an orbit ${where} km.`,
  );
}

/** The full model's orbit at launch. Throws an InputError when the design asks for one that cannot exist. */
export function fullOrbit(design: Design): OrbitGeometry {
  const { repeat, altitudeKm: givenKm = 0 } = design.orbit;
  const altitudeKm = repeat ? repeatAltitudeKm(design, repeat) : givenKm;
  const axisKm = EARTH_RADIUS_KM + altitudeKm;
  const shape = solveShape(design, axisKm);
  const inclinationDeg = addInclinationBias(shape.inclinationDeg, design.orbit.inclinationBiasDeg);
  const isFrozen = design.orbit.eccentricity === 'frozen';
  const eccentricity = isFrozen ? Math.abs(frozenEy(axisKm, inclinationDeg)) : shape.eccentricity;
  if (isFrozen && !(eccentricity <= MAX_FROZEN_ECCENTRICITY))
    throw new InputError(
      'orbit.eccentricity',
      `No frozen orbit exists at ${formatNumber(inclinationDeg, 2)}°, which is too near the critical inclination of ${inclinationDeg < 90 ? '63.4' : '116.6'}°.`,
      'The perigee hardly precesses at this inclination, so give a number for the eccentricity instead.',
    );
  checkApsides(altitudeKm, eccentricity, EARTH_RADIUS_KM, repeat ? 'orbit.repeat' : 'orbit.altitudeKm');
  if (design.orbit.inclinationDeg === 'sun-synchronous') {
    checkSunSynchronous(
      altitudeKm,
      (trialKm) =>
        nodeRateDegPerDay(design, EARTH_RADIUS_KM + trialKm, eccentricity, -1) >= MEAN_SUN_RATE_DEG_PER_DAY,
      repeat && 'orbit.repeat',
    );
  }
  const period = periodMin(axisKm, EARTH_MU_KM3_PER_S2);
  return {
    semiMajorAxisKm: axisKm,
    eccentricity,
    inclinationDeg,
    periodMin: period,
    meanMotionRevPerDay: MINUTES_PER_DAY / period,
    nodalRateDegPerDay: nodeRateDegPerDay(design, axisKm, eccentricity, cosDeg(inclinationDeg)),
    apsidalRateDegPerDay:
      zonalRates(axisKm, eccentricity ** 2, cosDeg(inclinationDeg)).perigeeRadPerDay / RAD_PER_DEG,
  };
}
