/**
 * Lunisolar perturbations, for any eccentricity. The rates were derived for this project by averaging the
 * quadrupole term of the third-body potential over one revolution. The Molniya, transfer-orbit and geostationary
 * cases of tests/engine/reference.test.ts check them against Orekit.
 */
import { sinDeg } from '../../../base/math';
import type { Environment } from '../../../design/design';
import { EARTH_RADIUS_KM, SECONDS_PER_DAY } from '../../astro/constants';
import { ASTRONOMICAL_UNIT_KM, type BodyPosition } from '../../astro/sun';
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

export function addThirdBody(
  rates: ElementRates,
  { axisKm, ex, ey }: MeanState,
  plane: PlaneTrig,
  { direction, distanceKm }: BodyPosition,
  muKm3PerS2: number,
  forces: Environment['forces'],
): void {
  const body = toOrbitAxes(direction, plane);
  const k = (rateFactor(axisKm) * muKm3PerS2) / (distanceKm * distanceKm * distanceKm);
  const eSquared = ex * ex + ey * ey;
  const eta = Math.sqrt(1 - eSquared);
  const eDotBody = ex * body.node + ey * body.apex;
  const circularTerm = 1 - eSquared + tideFraction(axisKm, forces);
  const normalSquared = body.normal * body.normal;
  const exPerDay = k * eta * ((2 - normalSquared) * ey - 5 * eDotBody * body.apex);
  const eyPerDay = k * eta * (5 * eDotBody * body.node - (2 - normalSquared) * ex);
  rates.exPerDay += exPerDay;
  rates.eyPerDay += eyPerDay;
  rates.inclinationRadPerDay += (k * body.normal * (5 * eDotBody * ex + circularTerm * body.node)) / eta;
  rates.sinIRaanRateRadPerDay += (k * body.normal * (5 * eDotBody * ey + circularTerm * body.apex)) / eta;
  rates.alongTrackRadPerDay +=
    (-2 / 3) * k * (1 - 6 * eSquared - 3 * eta * eta * normalSquared + 15 * eDotBody * eDotBody) +
    (ex * eyPerDay - ey * exPerDay) / (1 + eta);
}

/** The yearly mean lunisolar part of dΩ/dt. `sunAcross` is the mean of sin²(Ω − the Sun's right ascension). */
export function meanLunisolarNodeRadPerDay(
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
  return forces.sunMoon ? rateFactor(axisKm) * (1 + tideFraction(axisKm, forces)) * cosI * (sun + moon) : 0;
}
