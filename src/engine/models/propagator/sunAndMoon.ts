/** The pull of the Sun and the Moon on the plane of a near-circular orbit, averaged over one revolution. */
import { sinDeg } from '../../../base/math';
import type { Environment } from '../../../design/design';
import { EARTH_RADIUS_KM, SECONDS_PER_DAY } from '../../astro/constants';
import { ASTRONOMICAL_UNIT_KM, type BodyPlace } from '../../astro/sun';
import type { Attitude } from './state';
import { meanMotionRadPerDay } from './zonal';

const SUN_MU_KM3_PER_S2 = 1.32712440018e11;
const MOON_MU_KM3_PER_S2 = 4902.8;
const MOON_DISTANCE_KM = 384_400;
/** An effective Love number for land and ocean together, chosen from flown orbits. */
const LOVE_K2 = 0.22;

/** K without the body's μ/d³. The k2 term is the tide that the same body raises in the Earth. */
function leverage(axisKm: number, forces: Environment['forces']): number {
  if (!forces.sunMoon) return 0;
  const ratio = EARTH_RADIUS_KM / axisKm;
  const tide = forces.tides ? LOVE_K2 * ratio * ratio * ratio * ratio * ratio : 0;
  return (1.5 * SECONDS_PER_DAY * SECONDS_PER_DAY * (1 + tide)) / meanMotionRadPerDay(axisKm);
}

export interface Tilt {
  inclinationRadPerDay: number;
  /** sin i × dΩ/dt, which stays finite on the equator. */
  swingRadPerDay: number;
}

function addPull(
  tilt: Tilt,
  strength: number,
  { direction, distanceKm }: BodyPlace,
  { sinI, cosI, sinRaan, cosRaan }: Attitude,
): void {
  const alongNode = direction[0] * cosRaan + direction[1] * sinRaan;
  const eastOfNode = direction[1] * cosRaan - direction[0] * sinRaan;
  const alongNormal = cosI * direction[2] - sinI * eastOfNode;
  const pull = (strength * alongNormal) / (distanceKm * distanceKm * distanceKm);
  tilt.inclinationRadPerDay += pull * alongNode;
  tilt.swingRadPerDay += pull * (cosI * eastOfNode + sinI * direction[2]);
}

export function tiltRates(
  axisKm: number,
  attitude: Attitude,
  sun: BodyPlace,
  moon: BodyPlace,
  forces: Environment['forces'],
): Tilt {
  const tilt = { inclinationRadPerDay: 0, swingRadPerDay: 0 };
  const lever = leverage(axisKm, forces);
  addPull(tilt, lever * SUN_MU_KM3_PER_S2, sun, attitude);
  addPull(tilt, lever * MOON_MU_KM3_PER_S2, moon, attitude);
  return tilt;
}

/** The yearly mean of their share of dΩ/dt. `sunAcross` is the mean of sin²(Ω − the Sun's right ascension). */
export function meanNodeShareRadPerDay(
  axisKm: number,
  cosI: number,
  sunAcross: number,
  forces: Environment['forces'],
): number {
  const meanSinSquaredDeclination = sinDeg(23.44) ** 2 / 2;
  const geometry = (across: number): number =>
    meanSinSquaredDeclination - (1 - meanSinSquaredDeclination) * across;
  const sun = (SUN_MU_KM3_PER_S2 / ASTRONOMICAL_UNIT_KM ** 3) * geometry(sunAcross);
  const moon = (MOON_MU_KM3_PER_S2 / MOON_DISTANCE_KM ** 3) * geometry(0.5);
  return leverage(axisKm, forces) * cosI * (sun + moon);
}
