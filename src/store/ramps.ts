import { at, clamp, lerp } from '../base/math';
import type { Revisit } from '../engine/analyses/revisit/revisit';
import { formatHours } from '../wording/format';

export type Rgb = readonly number[];
export type Ramp = readonly Rgb[];

/** Stops of viridis, which keeps its order in grey and for colour-blind viewers. */
export const SEQUENTIAL: Ramp = [
  [68, 1, 84],
  [59, 82, 139],
  [33, 145, 140],
  [94, 201, 98],
  [253, 231, 37],
];
/** Blue below the middle, orange above it. */
export const DIVERGING: Ramp = [
  [20, 90, 160],
  [110, 175, 225],
  [236, 236, 232],
  [250, 165, 95],
  [180, 70, 0],
];

export function colourAt(ramp: Ramp, fraction: number): Rgb {
  const position = clamp(fraction, 0, 1) * (ramp.length - 1);
  const below = Math.min(Math.floor(position), ramp.length - 2);
  return at(ramp, below).map((channel, index) =>
    lerp(channel, at(at(ramp, below + 1), index), position - below),
  );
}

export const cssGradient = (ramp: Ramp): string =>
  `linear-gradient(to right, ${ramp.map((rgb) => `rgb(${rgb.join(' ')})`).join(', ')})`;

/**
 * Returns the colour scale of a revisit map. Short revisit times are bright, and the median is in the
 * middle.
 */
export function revisitColourScale({ mapHours }: Revisit): {
  ramp: Ramp;
  labels: string[];
  colourOf: (hours: number) => Rgb | null;
} {
  const sortedHours = mapHours.filter(Number.isFinite).sort();
  const maxHours = Math.max(1, 2 * (sortedHours[sortedHours.length >> 1] ?? 1));
  const ramp = SEQUENTIAL.toReversed();
  return {
    ramp,
    labels: ['0', formatHours(maxHours / 2), `≥ ${formatHours(maxHours)}`],
    colourOf: (hours) => (Number.isNaN(hours) ? null : colourAt(ramp, hours / maxHours)),
  };
}
