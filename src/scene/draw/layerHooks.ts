import { createContext, useContext, useLayoutEffect } from 'react';
import type { SceneElement } from '../../design/view';
import type { Colour } from '../../store/palette';
import { isLayerOn, layerAppliesToOrbit } from '../../store/viewStore';
import type { SceneState } from '../sceneState';
import { useSceneRuntime } from '../SceneRuntime';
import type { DrawPass, HitShape } from './drawPass';

export interface LayerSettings {
  readonly name?: SceneElement;
  readonly colour: Colour;
  /** Disables the depth test, for construction lines that start at the Earth's centre. */
  readonly throughGlobe?: boolean;
  /** Hides the layer on frames for which this returns false. */
  readonly when?: (state: SceneState) => boolean;
}

export const LayerContext = createContext<LayerSettings>({ colour: 'ink' });

export const isHighlighted = (state: SceneState, { name }: LayerSettings): boolean =>
  name !== undefined && name === state.highlighted;

const isSwitchedOn = (state: SceneState, name: SceneElement = 'orbit'): boolean =>
  name === 'orbit' ||
  name === 'earth' ||
  isLayerOn(state.view, name) ||
  (name === state.highlighted && layerAppliesToOrbit(name));

export const isShown = (state: SceneState, layer: LayerSettings): boolean =>
  isSwitchedOn(state, layer.name) && (layer.when?.(state) ?? true);

export function addHitShape(
  pass: DrawPass,
  { name, throughGlobe }: LayerSettings,
  shape: Omit<HitShape, 'element'>,
): void {
  if (name) pass.hitShapes.push({ element: name, throughGlobe, ...shape });
}

/** Runs `update` for every live or exported frame. fiber's `useFrame` would miss the exported ones. */
export function useEveryFrame(update: (pass: DrawPass) => void): void {
  const { updaters } = useSceneRuntime();
  useLayoutEffect(() => {
    updaters.add(update);
    return () => void updaters.delete(update);
  });
}

/** Runs `update` on every frame in which the enclosing layer is visible. */
export function useDrawn(update: (pass: DrawPass, layer: LayerSettings) => void): void {
  const layer = useContext(LayerContext);
  useEveryFrame((pass) => {
    if (isShown(pass.state, layer)) update(pass, layer);
  });
}
