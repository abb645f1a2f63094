import { create } from 'zustand';
import { shorten } from '../base/format';
import { at } from '../base/math';
import type { Design } from '../design/design';
import type { DisposalBurn } from '../engine/analyses/lifetime/disposal';
import { computeForecast, type Forecast } from '../engine/assessment/parts';
import { MAX_PINS } from '../files/work';
import { setPinned, useDesign } from './designStore';
import { useForecast } from './forecastStore';
import { showTab, usePage, warn } from './pageStore';
import type { Colour } from './palette';

/** A design kept for comparison. Its slot gives it a letter and a colour for as long as it is pinned. */
export interface Pin {
  readonly forecast: Forecast;
  readonly letter: string;
  readonly colour: Colour;
  /** The disposal burn to draw instead of the orbit, for a proposal that changes nothing else. */
  readonly disposal?: DisposalBurn | null;
}

export const SLOTS = [
  { letter: 'A', colour: 'pinA' },
  { letter: 'B', colour: 'pinB' },
  { letter: 'C', colour: 'pinC' },
  { letter: 'D', colour: 'pinD' },
] as const;

export const usePins = create<{ readonly pins: readonly Pin[] }>(() => ({ pins: [] }));

/** Returns a pin's legend label. Designs that share a name are told apart by altitude, node time or model. */
export function pinLabel({ letter, forecast: { design } }: Pin): string {
  if (letter.length > 1) return letter;
  const current = useForecast.getState().forecast.design;
  const namesakes = [current, ...usePins.getState().pins.map(({ forecast }) => forecast.design)].filter(
    ({ name }) => name === design.name,
  );
  const { altitudeKm, ltan } = design.orbit;
  const differences = [
    altitudeKm !== undefined &&
      namesakes.some(({ orbit }) => orbit.altitudeKm !== altitudeKm) &&
      `${Math.round(altitudeKm)} km`,
    namesakes.some(({ orbit }) => orbit.ltan !== ltan) && `LTAN ${ltan.slice(0, 5)}`,
    namesakes.some(({ model }) => model !== design.model) && `${design.model} model`,
  ].filter(Boolean);
  const needsName = design.name !== current.name || differences.length === 0;
  const name = needsName ? [shorten(design.name, differences.length > 0 ? 24 : 40)] : [];
  return `${letter}: ${[...name, ...differences].join(', ')}`;
}

/** Pins a design, and opens the comparison unless the envelope already shows the pin. */
export function pin(design: Design): void {
  if (usePage.getState().tab !== 'trade') showTab('compare');
  const { pinned } = useDesign.getState();
  const freeSlot = SLOTS.findIndex((_, slot) => !pinned[slot]);
  if (freeSlot >= 0) setPinned(SLOTS.map((_, slot) => (slot === freeSlot ? design : (pinned[slot] ?? null))));
  else warn(`Up to ${MAX_PINS} designs can be pinned. Unpin a design first.`);
}

export const unpin = ({ letter }: Pin): void =>
  setPinned(
    useDesign.getState().pinned.map((design, slot) => (at(SLOTS, slot).letter === letter ? null : design)),
  );

/** Keeps a forecast for each pinned design. */
export const followPins = (): (() => void) =>
  useDesign.subscribe(({ pinned }, before) => {
    if (pinned === before.pinned) return;
    const known = [
      useForecast.getState().forecast,
      ...usePins.getState().pins.map(({ forecast }) => forecast),
    ];
    const forecastOf = (design: Design): Forecast =>
      known.find((forecast) => forecast.design === design) ?? computeForecast(design);
    usePins.setState({
      pins: pinned.flatMap((design, slot) =>
        design ? { ...at(SLOTS, slot), forecast: forecastOf(design) } : [],
      ),
    });
  });
