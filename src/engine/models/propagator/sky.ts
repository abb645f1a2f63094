import { MS_PER_DAY } from '../../astro/constants';
import { moonPosition } from '../../astro/moon';
import { sunPosition, type BodyPosition } from '../../astro/sun';

export interface Sky {
  readonly utcMs: number;
  readonly sun: BodyPosition;
  readonly moon: BodyPosition;
}

/** There is a slot for each half day of 22 years, and later dates reuse the slots. */
const SLOTS = 2 ** 14;
const remembered = Array<Sky | undefined>(SLOTS).fill(undefined);

/**
 * Returns the Sun and the Moon on a day of a propagation. The Monte Carlo runs and the searches all take their
 * regular steps on the same dates, so those dates are remembered.
 */
export function skyOn(epochMs: number, day: number): Sky {
  const utcMs = epochMs + day * MS_PER_DAY;
  const slot = (utcMs * (2 / MS_PER_DAY)) & (SLOTS - 1);
  const known = remembered[slot];
  if (known !== undefined && known.utcMs === utcMs) return known;
  const sky = { utcMs, sun: sunPosition(utcMs), moon: moonPosition(utcMs) };
  if (Number.isInteger(2 * day)) remembered[slot] = sky;
  return sky;
}
