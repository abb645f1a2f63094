import { create } from 'zustand';
import { clamp } from '../base/math';
import { DEFAULT_VIEW, ZOOM_RANGE, type LayerName, type Preset, type View } from '../design/view';
import { findSunlitPassDay } from '../engine/analyses/contact/sunlitPass';
import { findSunlitDay } from '../engine/analyses/lighting/lighting';
import { NEAR_CIRCULAR_BELOW } from '../engine/astro/constants';
import { isEquatorial, isSunSynchronous } from '../engine/models/trajectory';
import { setDay, setScale, useClock } from './clockStore';
import { useForecast } from './forecastStore';

export const useView = create<View>(() => DEFAULT_VIEW);

const DRIFT_LAYERS = [
  'equator',
  'plane',
  'sun',
  'nodes',
  'drift',
  'trail',
  'dial',
  'closeUp',
  'free',
  'limits',
  'pins',
  'fleet',
] as const;

/** Each preset starts with the layers that explain what it is for. */
const PRESET_LAYERS: Record<Preset, readonly LayerName[]> = {
  overview: [...DRIFT_LAYERS, 'satellite', 'inclination', 'equinox', 'raan', 'apsides'],
  pole: [...DRIFT_LAYERS, 'equinox', 'raan'],
  node: ['equator', 'plane', 'satellite', 'nodes', 'inclination', 'pins'],
  face: [
    'plane',
    'satellite',
    'nodes',
    'perigee',
    'apsides',
    'axes',
    'trueAnomaly',
    'sinking',
    'transfer',
    'pins',
  ],
  sun: ['equator', 'plane', 'satellite', 'nodes', 'drift', 'trail', 'closeUp', 'pins'],
  follow: ['satellite', 'track', 'sites', 'fleet'],
  shadow: ['plane', 'satellite', 'sun', 'shadow', 'beta'],
  ground: ['satellite', 'track', 'sites', 'fleet'],
  burns: ['plane', 'transfer', 'burns'],
  revisit: ['revisit', 'sites'],
  fleet: ['equator', 'dial', 'satellite', 'fleet'],
  pass: ['satellite', 'sites', 'fleet'],
  year: [],
  spacecraft: ['satellite', 'sites'],
  image: [],
};

/**
 * Whether a layer applies to the current orbit. Only a sun-synchronous orbit has an ideal plane to drift
 * from, a circular orbit has no perigee, and an equatorial orbit has no nodes.
 */
export function layerAppliesToOrbit(layer: LayerName): boolean {
  const { trajectory, orbit } = useForecast.getState().forecast;
  if (layer === 'drift' || layer === 'trail' || layer === 'closeUp') return isSunSynchronous(trajectory);
  if (layer === 'nodes' || layer === 'raan' || layer === 'equinox') return !isEquatorial(trajectory);
  return (layer !== 'perigee' && layer !== 'apsides') || orbit.eccentricity >= NEAR_CIRCULAR_BELOW;
}

export const isLayerOn = ({ preset, layers }: View, layer: LayerName): boolean =>
  layers[layer] ??
  (layer === 'stars' || (PRESET_LAYERS[preset].includes(layer) && layerAppliesToOrbit(layer)));

export function setLayer(layer: LayerName, on: boolean): void {
  useView.setState(({ layers }) => ({ layers: { ...layers, [layer]: on } }));
}

export function setPreset(preset: Preset, frame = useView.getState().frame): void {
  if (preset === 'follow' || preset === 'ground' || preset === 'pass') {
    const [{ design, trajectory }, { day }] = [useForecast.getState().forecast, useClock.getState().now];
    setScale('orbit');
    setDay(preset === 'pass' ? findSunlitPassDay(design, trajectory, day) : findSunlitDay(trajectory, day));
  }
  if (preset === 'spacecraft')
    setDay(findSunlitDay(useForecast.getState().forecast.trajectory, useClock.getState().now.day));
  useView.setState({ preset, frame, angles: null, zoom: 1, anchorDay: useClock.getState().now.day });
}

export function zoomBy(factor: number): void {
  useView.setState(({ zoom }) => ({ zoom: clamp(zoom * factor, ZOOM_RANGE.min, ZOOM_RANGE.max) }));
}

export const changeView = (changes: Partial<View>): void => useView.setState(changes);

/** Re-aims a camera preset at the orbit's current position whenever the forecast changes. */
export const reframeNewOrbits = (): (() => void) =>
  useForecast.subscribe(({ forecast }, before) => {
    if (forecast !== before.forecast && !useView.getState().angles)
      useView.setState({ anchorDay: useClock.getState().now.day });
  });
