import { DAYS_PER_YEAR, MINUTES_PER_DAY } from '../../astro/constants';
import { semiMajorAxisKm, type OrbitGeometry } from '../../astro/kepler';
import { CLASSIC_EARTH, CORRECTION_DAYS, SIDEREAL_DAY_S, SUN_RATE_DEG_PER_DAY } from './constants';
import { nodalRateDegPerDay } from './designAlgorithm';

export type Decay = Pick<OrbitGeometry, 'meanMotionRevPerDay' | 'periodMin' | 'semiMajorAxisKm'>;

export interface NodeDrift {
  readonly nodalRateDegPerDay: number;
  readonly driftDegPerDay: number;
  readonly nodeShiftDeg: number;
  readonly localTimeShiftMin: number;
}

export type Correction = Decay & NodeDrift;

/** Steps 1 to 3: drag raises the mean motion, which shrinks the orbit. */
export function decayAfter(orbit: OrbitGeometry, dragFactorRevPerDay2: number, days: number): Decay {
  const meanMotionRevPerDay = orbit.meanMotionRevPerDay + days * dragFactorRevPerDay2;
  const periodMin = MINUTES_PER_DAY / meanMotionRevPerDay;
  return {
    meanMotionRevPerDay,
    periodMin,
    semiMajorAxisKm: semiMajorAxisKm(periodMin, CLASSIC_EARTH.muKm3PerS2),
  };
}

/** Steps 4 to 7: the decayed orbit's node drifts relative to the Sun, at a rate held for the whole design life. */
export function nodeDrift(orbit: OrbitGeometry, decayedAxisKm: number, lifetimeYears: number): NodeDrift {
  const rateDegPerDay = nodalRateDegPerDay(decayedAxisKm, orbit.eccentricity, orbit.inclinationDeg);
  const driftDegPerDay = rateDegPerDay - SUN_RATE_DEG_PER_DAY;
  const nodeShiftDeg = lifetimeYears * driftDegPerDay * DAYS_PER_YEAR;
  return {
    nodalRateDegPerDay: rateDegPerDay,
    driftDegPerDay,
    nodeShiftDeg,
    localTimeShiftMin: (SIDEREAL_DAY_S * nodeShiftDeg) / (360 * 60),
  };
}

/**
 * The orbit correction algorithm: Somaie, Badawy and Pira, "Design of an Orbit of a Mini Satellite", section III.
 */
export function correctionAlgorithm(
  orbit: OrbitGeometry,
  dragFactorRevPerDay2: number,
  lifetimeYears: number,
): Correction {
  const decay = decayAfter(orbit, dragFactorRevPerDay2, CORRECTION_DAYS);
  return { ...decay, ...nodeDrift(orbit, decay.semiMajorAxisKm, lifetimeYears) };
}
