import { create } from 'zustand';
import { analyse, type Result } from '../engine/analyse';
import type { Design } from '../engine/design';
import { at } from '../engine/math';
import { MOST_PINS } from '../files/designLimits';
import { warn } from './pageStore';
import type { Colour } from './palette';

/** A design kept for comparison. Its slot gives it a letter and a colour for as long as it is pinned. */
export interface Pin {
  readonly result: Result;
  readonly letter: string;
  readonly colour: Colour;
}

const SLOTS = [
  { letter: 'A', colour: 'pinA' },
  { letter: 'B', colour: 'pinB' },
  { letter: 'C', colour: 'pinC' },
  { letter: 'D', colour: 'pinD' },
] as const;

export const usePins = create<{ readonly pins: readonly Pin[] }>(() => ({ pins: [] }));

export const pinLabel = ({ letter, result }: Pin): string => `${letter}: ${result.design.name.slice(0, 40)}`;

export function pin(design: Design): void {
  const { pins } = usePins.getState();
  const slot = SLOTS.find(({ letter }) => pins.every((other) => other.letter !== letter));
  if (slot)
    usePins.setState({
      pins: [...pins, { ...slot, result: analyse(design) }].sort((a, b) => a.letter.localeCompare(b.letter)),
    });
  else warn(`Up to ${MOST_PINS} designs can be pinned. Unpin one first.`);
}

export function unpin(gone: Pin): void {
  usePins.setState(({ pins }) => ({ pins: pins.filter((one) => one !== gone) }));
}

export function setPins(designs: readonly Design[]): void {
  usePins.setState({
    pins: designs.map((design, index) => ({ ...at(SLOTS, index), result: analyse(design) })),
  });
}
