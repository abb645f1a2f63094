import { at } from '../../../base/math';
import type { SolarDeviation } from '../../models/propagator/solarActivity';

export const RUN_COUNT = 256;

/** The unknowns of one flight, in standard deviations. */
export type Dispersions = Record<'sun' | 'drag' | 'altitude' | 'inclination' | 'nodeTime', number>;

/** The normal distribution's quantile, within 4.5e-4 (Abramowitz and Stegun, 26.2.23). */
function normalAt(share: number): number {
  const t = Math.sqrt(-2 * Math.log(Math.min(share, 1 - share)));
  return (
    Math.sign(share - 0.5) *
    (t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308))))
  );
}

/** A shifted lattice: each unknown takes each of 256 even shares once, and the first 16, 32, … members are evenly spread too. */
export function dispersionsOf(index: number): Dispersions {
  const reversed = parseInt([...index.toString(2).padStart(8, '0')].reverse().join(''), 2);
  const draw = (stride: number, shift: number): number =>
    normalAt((((reversed * stride + shift) % RUN_COUNT) + 0.5) / RUN_COUNT);
  return {
    sun: draw(1, 139),
    drag: draw(99, 85),
    altitude: draw(67, 180),
    inclination: draw(117, 107),
    nodeTime: draw(45, 44),
  };
}

/** A seeded number from 0 to 1 for any pair of whole numbers, by MurmurHash3's last mix. */
function hashed(member: number, month: number): number {
  let bits = Math.imul(member + 1, 0x9e3779b1) ^ Math.imul(month, 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32;
}

/** The Sun forgets how far it was from the forecast in about four years. */
const MEMORY = Math.exp(-1 / 48);

/** A member's Sun: its draw in the first month that is asked for, and a random walk from there. */
export function solarDeviationPath(index: number): SolarDeviation {
  const path = [dispersionsOf(index).sun];
  let firstMonth: number | undefined;
  return (month) => {
    const age = Math.max(0, month - (firstMonth ??= month));
    while (path.length <= age)
      path.push(
        MEMORY * at(path, path.length - 1) +
          Math.sqrt(1 - MEMORY ** 2) * normalAt(hashed(index, path.length)),
      );
    return at(path, age);
  };
}
