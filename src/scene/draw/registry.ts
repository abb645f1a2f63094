import { createContext, useContext, useLayoutEffect } from 'react';
import type { SceneElement } from '../../design/view';
import type { Vector } from '../../engine/astro/vector';
import type { Colour } from '../../store/palette';
import { isLayerOn, suitsOrbit } from '../../store/viewStore';
import type { Path } from '../curves';
import type { Figure } from '../figure';
import { useLive } from '../LiveScene';
import type { LabelRequest } from '../overlay/labels';
import type { Strip } from './Fill';

/** Where a thing was drawn, so that a pointer can find it. */
export interface Trace {
  readonly thing: SceneElement;
  readonly throughGlobe?: boolean;
  readonly lines?: readonly Path[];
  readonly points?: readonly Vector[];
  readonly radiusPx?: number;
  readonly strips?: readonly Strip[];
  /** A whole plane, which gives way to anything in it or behind it. */
  readonly isBackdrop?: boolean;
}

/** What a drawn thing is handed on each frame. It adds its labels and its traces to the lists. */
export interface Pass {
  readonly figure: Figure;
  readonly labels: LabelRequest[];
  readonly traces: Trace[];
}

export interface LayerSettings {
  readonly name?: SceneElement;
  readonly colour: Colour;
  /** For construction lines that start at the Earth's centre. */
  readonly throughGlobe?: boolean;
  /** For things that mean nothing on some orbits. */
  readonly when?: (figure: Figure) => boolean;
}

export const LayerContext = createContext<LayerSettings>({ colour: 'ink' });

export const isLit = (figure: Figure, { name }: LayerSettings): boolean => name === figure.lit;

const isSwitchedOn = (figure: Figure, name: SceneElement = 'orbit'): boolean =>
  name === 'orbit' ||
  name === 'earth' ||
  isLayerOn(figure.view, name) ||
  (name === figure.lit && suitsOrbit(name));

export const isShown = (figure: Figure, layer: LayerSettings): boolean =>
  isSwitchedOn(figure, layer.name) && (layer.when?.(figure) ?? true);

export function trace(
  { traces }: Pass,
  { name, throughGlobe }: LayerSettings,
  where: Omit<Trace, 'thing'>,
): void {
  if (name) traces.push({ thing: name, throughGlobe, ...where });
}

/** Runs on every frame, outside React, so that playback never re-renders the tree. */
export function useEveryFrame(update: (pass: Pass) => void): void {
  const { updaters } = useLive();
  useLayoutEffect(() => {
    updaters.add(update);
    return () => void updaters.delete(update);
  });
}

/** As `useEveryFrame`, while the enclosing layer is on. */
export function useDrawn(update: (pass: Pass, layer: LayerSettings) => void): void {
  const layer = useContext(LayerContext);
  useEveryFrame((pass) => {
    if (isShown(pass.figure, layer)) update(pass, layer);
  });
}
