import { create } from 'zustand';
import { at } from '../base/math';
import type { Design } from '../design/design';
import { resultFor, type Result } from '../engine/assessment/parts';
import { MOST_PINS } from '../files/work';
import { showTab, warn } from './pageStore';
import type { Colour } from './palette';
import { useResult } from './resultStore';

/** A design kept for comparison. Its slot gives it a letter and a colour for as long as it is pinned. */
export interface Pin {
  readonly result: Result;
  readonly letter: string;
  readonly colour: Colour;
}

export const SLOTS = [
  { letter: 'A', colour: 'pinA' },
  { letter: 'B', colour: 'pinB' },
  { letter: 'C', colour: 'pinC' },
  { letter: 'D', colour: 'pinD' },
] as const;

export const usePins = create<{ readonly pins: readonly Pin[] }>(() => ({ pins: [] }));

/** A pin that shares the current design's name is told from it by altitude or node time. */
export function pinLabel({ letter, result: { design } }: Pin): string {
  const { name, orbit } = useResult.getState().result.design;
  const { altitudeKm, ltan } = design.orbit;
  const differences = [
    altitudeKm !== undefined && altitudeKm !== orbit.altitudeKm && `${Math.round(altitudeKm)} km`,
    ltan !== orbit.ltan && `LTAN ${ltan.slice(0, 5)}`,
  ].filter(Boolean);
  const isNamesake = design.name === name && differences.length > 0;
  return `${letter}: ${isNamesake ? differences.join(', ') : design.name.slice(0, 40)}`;
}

/** Pins a design, and opens the comparison. */
export function pin(design: Design): void {
  showTab('compare', 'tall');
  const { pins } = usePins.getState();
  const slot = SLOTS.find(({ letter }) => pins.every((other) => other.letter !== letter));
  if (slot)
    usePins.setState({
      pins: [...pins, { ...slot, result: resultFor(design) }].sort((a, b) =>
        a.letter.localeCompare(b.letter),
      ),
    });
  else warn(`Up to ${MOST_PINS} designs can be pinned. Unpin one first.`);
}

export function unpin(gone: Pin): void {
  usePins.setState(({ pins }) => ({ pins: pins.filter((one) => one !== gone) }));
}

export function setPins(designs: readonly Design[]): void {
  usePins.setState({
    pins: designs.map((design, index) => ({ ...at(SLOTS, index), result: resultFor(design) })),
  });
}
