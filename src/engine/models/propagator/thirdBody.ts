/** The pull of the Sun and the Moon on an orbit of any shape, averaged over one revolution. */
import { sinDeg } from '../../../base/math';
import type { Environment } from '../../../design/design';
import { EARTH_RADIUS_KM, SECONDS_PER_DAY } from '../../astro/constants';
import { ASTRONOMICAL_UNIT_KM, type BodyPosition } from '../../astro/sun';
import { inPlane, type PlaneTrig, type ElementRates, type MeanState } from './state';
import { meanMotionRadPerDay } from './zonal';

export const SUN_MU_KM3_PER_S2 = 1.32712440018e11;
export const MOON_MU_KM3_PER_S2 = 4902.8;
const MOON_DISTANCE_KM = 384_400;
/** Effective Love numbers for land and ocean together, chosen from flown orbits. The lower one makes up for missing radiation. */
const LOVE_K2 = { withRadiation: 0.3, without: 0.22 };

/** The tide that a body raises in the Earth, as a share of its own pull on the plane. */
function tideShare(axisKm: number, { tides, radiation }: Environment['forces']): number {
  const ratio = EARTH_RADIUS_KM / axisKm;
  return tides
    ? (radiation ? LOVE_K2.withRadiation : LOVE_K2.without) * ratio * ratio * ratio * ratio * ratio
    : 0;
}

/** K = 3 μ / (2 n d³), without the body's μ/d³. */
const leverage = (axisKm: number): number =>
  (1.5 * SECONDS_PER_DAY * SECONDS_PER_DAY) / meanMotionRadPerDay(axisKm);

export function addThirdBody(
  drift: ElementRates,
  { axisKm, ex, ey }: MeanState,
  plane: PlaneTrig,
  { direction, distanceKm }: BodyPosition,
  muKm3PerS2: number,
  forces: Environment['forces'],
): void {
  const body = inPlane(direction, plane);
  const k = (leverage(axisKm) * muKm3PerS2) / (distanceKm * distanceKm * distanceKm);
  const eSquared = ex * ex + ey * ey;
  const eta = Math.sqrt(1 - eSquared);
  const toward = ex * body[0] + ey * body[1];
  const round = 1 - eSquared + tideShare(axisKm, forces);
  const normalSquared = body[2] * body[2];
  const exPerDay = k * eta * ((2 - normalSquared) * ey - 5 * toward * body[1]);
  const eyPerDay = k * eta * (5 * toward * body[0] - (2 - normalSquared) * ex);
  drift.exPerDay += exPerDay;
  drift.eyPerDay += eyPerDay;
  drift.inclinationRadPerDay += (k * body[2] * (5 * toward * ex + round * body[0])) / eta;
  drift.sinIRaanRateRadPerDay += (k * body[2] * (5 * toward * ey + round * body[1])) / eta;
  drift.alongTrackRadPerDay +=
    (-2 / 3) * k * (1 - 6 * eSquared - 3 * eta * eta * normalSquared + 15 * toward * toward) +
    (ex * eyPerDay - ey * exPerDay) / (1 + eta);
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
  return forces.sunMoon ? leverage(axisKm) * (1 + tideShare(axisKm, forces)) * cosI * (sun + moon) : 0;
}
