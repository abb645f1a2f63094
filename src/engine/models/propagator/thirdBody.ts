/**
 * Lunisolar perturbations, for any eccentricity. The rates were derived for this project by averaging the
 * quadrupole term of the third-body potential over one revolution. The Molniya, transfer-orbit and geostationary
 * cases of tests/engine/reference.test.ts check them against Orekit.
 */
import { sinDeg } from '../../../base/math';
import type { Environment } from '../../../design/design';
import { EARTH_RADIUS_KM, SECONDS_PER_DAY, OBLIQUITY_DEG } from '../../astro/constants';
import { ASTRONOMICAL_UNIT_KM } from '../../astro/sun';
import type { Sky } from './sky';
import { toOrbitAxes, type PlaneTrig, type ElementRates, type MeanState } from './state';
import { meanMotionRadPerDay } from './zonal';

export const SUN_MU_KM3_PER_S2 = 1.32712440018e11;
export const MOON_MU_KM3_PER_S2 = 4902.8;
const MOON_DISTANCE_KM = 384_400;
/**
 * Effective Love numbers k2 for the solid Earth and oceans together, fitted to the measured drift of real
 * satellites. The second value was fitted without solar radiation pressure, and partly compensates for it.
 */
const LOVE_K2 = { withRadiation: 0.3, without: 0.22 };

/**
 * The effect on the orbit plane of the tide that a body raises, as a fraction k2 (R/a)⁵ of its direct effect.
 * Derived from the degree-2 tidal potential (IERS Conventions 2010, section 6.2). The flight-drift cases of
 * tests/engine/reference.test.ts check it, but k2 was fitted to those same satellites.
 */
function tideFraction(axisKm: number, { tides, radiation }: Environment['forces']): number {
  const ratio = EARTH_RADIUS_KM / axisKm;
  return tides
    ? (radiation ? LOVE_K2.withRadiation : LOVE_K2.without) * ratio * ratio * ratio * ratio * ratio
    : 0;
}

/** The factor 3 / (2 n), which turns a body's μ/d³ in s⁻² into a rate per day. */
const rateFactor = (axisKm: number): number =>
  (1.5 * SECONDS_PER_DAY * SECONDS_PER_DAY) / meanMotionRadPerDay(axisKm);

export function addSunAndMoon(
  rates: ElementRates,
  { axisKm, ex, ey }: MeanState,
  plane: PlaneTrig,
  { sun, moon }: Sky,
  forces: Environment['forces'],
): void {
  const factor = rateFactor(axisKm);
  const eSquared = ex * ex + ey * ey;
  const eta = Math.sqrt(1 - eSquared);
  const circularTerm = 1 - eSquared + tideFraction(axisKm, forces);
  let exSum = 0;
  let eySum = 0;
  let inclinationSum = 0;
  let nodeSum = 0;
  let alongSum = 0;
  for (let index = 0; index < 2; index++) {
    const { direction, distanceKm } = index === 0 ? sun : moon;
    const { node, apex, normal } = toOrbitAxes(direction, plane);
    const k = (index === 0 ? SUN_MU_KM3_PER_S2 : MOON_MU_KM3_PER_S2) / (distanceKm * distanceKm * distanceKm);
    const eDotBody = ex * node + ey * apex;
    const normalSquared = normal * normal;
    exSum += k * ((2 - normalSquared) * ey - 5 * eDotBody * apex);
    eySum += k * (5 * eDotBody * node - (2 - normalSquared) * ex);
    inclinationSum += k * normal * (5 * eDotBody * ex + circularTerm * node);
    nodeSum += k * normal * (5 * eDotBody * ey + circularTerm * apex);
    alongSum += k * (1 - 6 * eSquared - 3 * eta * eta * normalSquared + 15 * eDotBody * eDotBody);
  }
  rates.exPerDay += factor * eta * exSum;
  rates.eyPerDay += factor * eta * eySum;
  rates.inclinationRadPerDay += (factor / eta) * inclinationSum;
  rates.sinIRaanRateRadPerDay += (factor / eta) * nodeSum;
  rates.alongTrackRadPerDay += factor * ((-2 / 3) * alongSum + (eta / (1 + eta)) * (ex * eySum - ey * exSum));
}

/** The yearly mean lunisolar part of dΩ/dt. `sunAcross` is the mean of sin²(Ω − the Sun's right ascension). */
export function meanLunisolarNodeRadPerDay(
  axisKm: number,
  cosI: number,
  sunAcross: number,
  forces: Environment['forces'],
): number {
  const meanSinSquaredDeclination = sinDeg(OBLIQUITY_DEG) ** 2 / 2;
  const geometry = (across: number): number =>
    meanSinSquaredDeclination - (1 - meanSinSquaredDeclination) * across;
  const sun = (SUN_MU_KM3_PER_S2 / ASTRONOMICAL_UNIT_KM ** 3) * geometry(sunAcross);
  const moon = (MOON_MU_KM3_PER_S2 / MOON_DISTANCE_KM ** 3) * geometry(0.5);
  return forces.sunMoon ? rateFactor(axisKm) * (1 + tideFraction(axisKm, forces)) * cosI * (sun + moon) : 0;
}
