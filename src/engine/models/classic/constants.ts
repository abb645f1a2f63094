/** The constants of Somaie, Badawy and Pira, "Design of an Orbit of a Mini Satellite", ICEENG 2006. */
import type { EarthModel } from '../trajectory';

/** The paper's Earth has the mean radius, and μ = G × M. */
export const CLASSIC_EARTH: EarthModel = {
  radiusKm: 6371,
  muKm3PerS2: (6.672e-11 * 5.974e24) / 1e9,
  isOblate: false,
};
export const EQUATORIAL_RADIUS_KM = 6378;
export const SUN_RATE_DEG_PER_DAY = 0.9856;
export const NODAL_FACTOR_DEG_PER_DAY = 9.95;
export const APSIDAL_FACTOR_DEG_PER_DAY = 4.97;
export const SIDEREAL_DAY_S = 86164;
/** The paper always evaluates the correction after one year, whatever the design life. */
export const CORRECTION_DAYS = 365;
