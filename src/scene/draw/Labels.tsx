import { useId } from 'react';
import type { SceneState } from '../sceneState';
import type { LabelText } from './drawPass';
import { useDrawn } from './layerHooks';

/** Queues labels at points in the scene. The 2D overlay then places them without overlaps. */
export function Labels({ items }: { items: (state: SceneState) => readonly LabelText[] }): null {
  const id = useId();
  useDrawn(({ state, labels }, { colour, name: element, throughGlobe }) => {
    items(state).forEach((item, index) =>
      labels.push({ colour, element, throughGlobe, ...item, id: id + index }),
    );
  });
  return null;
}
