import { createContext, useContext, useLayoutEffect } from 'react';
import type { LayerName } from '../../design/view';
import type { Colour } from '../../store/palette';
import { isLayerOn } from '../../store/viewStore';
import type { Figure } from '../figure';
import { useLive } from '../LiveScene';
import type { LabelRequest } from '../overlay/labels';

/** What a drawn thing is handed on each frame. It adds its labels to the list. */
export interface Pass {
  readonly figure: Figure;
  readonly labels: LabelRequest[];
}

export interface LayerSettings {
  readonly name?: LayerName;
  readonly colour: Colour;
  /** For construction lines that start at the Earth's centre. */
  readonly throughGlobe?: boolean;
  /** For things that mean nothing on some orbits. */
  readonly when?: (figure: Figure) => boolean;
}

export const LayerContext = createContext<LayerSettings>({ colour: 'ink' });

export const isLit = (figure: Figure, { name }: LayerSettings): boolean => name === figure.litLayer;

export const isShown = (figure: Figure, layer: LayerSettings): boolean =>
  (layer.name === undefined || isLit(figure, layer) || isLayerOn(figure.view, layer.name)) &&
  (layer.when?.(figure) ?? true);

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
