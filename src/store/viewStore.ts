import { create } from 'zustand';
import { clamp } from '../base/math';
import { DEFAULT_VIEW, ZOOM_RANGE, type LayerName, type Preset, type View } from '../design/view';
import { followsSun } from '../engine/models/timeline';
import { setScale, useClock } from './clockStore';
import { useResult } from './resultStore';

export const useView = create<View>(() => DEFAULT_VIEW);

/** Each preset starts with the layers that explain what it is for. */
const PRESET_LAYERS: Record<Preset, readonly LayerName[]> = {
  overview: [
    'equator',
    'plane',
    'satellite',
    'sun',
    'nodes',
    'inclination',
    'drift',
    'trail',
    'dial',
    'sinking',
    'free',
    'equinox',
    'raan',
  ],
  pole: ['equator', 'plane', 'sun', 'nodes', 'equinox', 'raan', 'drift', 'trail', 'dial', 'free'],
  node: ['equator', 'plane', 'satellite', 'nodes', 'inclination'],
  face: ['plane', 'satellite', 'nodes', 'perigee', 'apsides', 'axes', 'trueAnomaly', 'sinking', 'transfer'],
  follow: ['satellite', 'track', 'sites'],
  sun: ['equator', 'plane', 'satellite', 'nodes', 'drift', 'trail', 'dial'],
};

/** An orbit that was never meant to follow the Sun has no ideal plane to drift from. */
const suitsOrbit = (layer: LayerName): boolean =>
  (layer !== 'drift' && layer !== 'trail') || followsSun(useResult.getState().result.timeline);

export const isLayerOn = ({ preset, layers }: View, layer: LayerName): boolean =>
  layers[layer] ?? (layer === 'pins' || (PRESET_LAYERS[preset].includes(layer) && suitsOrbit(layer)));

export function setLayer(layer: LayerName, on: boolean): void {
  useView.setState(({ layers }) => ({ layers: { ...layers, [layer]: on } }));
}

export function setPreset(preset: Preset): void {
  if (preset === 'follow') setScale('orbit');
  useView.setState({ preset, angles: null, zoom: 1, anchorDay: useClock.getState().now.day });
}

export function zoomBy(factor: number): void {
  useView.setState(({ zoom }) => ({ zoom: clamp(zoom * factor, ZOOM_RANGE.min, ZOOM_RANGE.max) }));
}

export const changeView = (changes: Partial<View>): void => useView.setState(changes);

/** A preset frames each new orbit as it stands now. */
export const reframeNewOrbits = (): (() => void) =>
  useResult.subscribe(({ result }, before) => {
    if (result !== before.result && !useView.getState().angles)
      useView.setState({ anchorDay: useClock.getState().now.day });
  });
