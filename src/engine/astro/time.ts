import { wrap } from '../../base/math';
import { MEAN_SUN_RATE_DEG_PER_DAY, MS_PER_DAY } from './constants';

const J2000_MS = Date.UTC(2000, 0, 1, 12);
const MEAN_SUN_AT_J2000_DEG = 280.46061837;

/** UTC stands in for UT1, from which it differs by under a second. */
export const daysSinceJ2000 = (utcMs: number): number => (utcMs - J2000_MS) / MS_PER_DAY;

export const meanSunRightAscensionDeg = (utcMs: number): number =>
  wrap(MEAN_SUN_AT_J2000_DEG + MEAN_SUN_RATE_DEG_PER_DAY * daysSinceJ2000(utcMs));

/** Greenwich mean sidereal time: the linear terms of Meeus, "Astronomical Algorithms", equation 12.4. */
export const siderealAngleDeg = (utcMs: number): number =>
  wrap(meanSunRightAscensionDeg(utcMs) + 360 * daysSinceJ2000(utcMs));

/** The same angle without its wraps, which an inner loop that only takes its sine can do without. */
export const siderealTurnsDeg = (utcMs: number): number =>
  MEAN_SUN_AT_J2000_DEG + ((360 + MEAN_SUN_RATE_DEG_PER_DAY) / MS_PER_DAY) * (utcMs - J2000_MS);

/** The mean local solar time at a right ascension. For the RAAN, this is the LTAN. */
export const localTimeHours = (rightAscensionDeg: number, utcMs: number): number =>
  wrap(12 + (rightAscensionDeg - meanSunRightAscensionDeg(utcMs)) / 15, 24);

export const rightAscensionDeg = (localHours: number, utcMs: number): number =>
  wrap(meanSunRightAscensionDeg(utcMs) + 15 * (localHours - 12));

export type NodeName = 'ascending' | 'descending';

/** Converts the LTAN to a node's local time, or back again. The two nodes are 12 hours apart. */
export const atNode = (hours: number, node: NodeName): number =>
  wrap(hours + (node === 'descending' ? 12 : 0), 24);

export const daylightNode = (ltanHours: number): NodeName =>
  ltanHours >= 6 && ltanHours <= 18 ? 'ascending' : 'descending';
