import { useContext, useRef, type ReactNode } from 'react';
import type { Group } from 'three';
import type { SceneState } from '../sceneState';
import { isShown, LayerContext, useEveryFrame, type LayerSettings } from './layerHooks';

/** Sets the visibility and colour of its children. A nested layer inherits the settings that it does not override. */
export function Layer({ children, ...own }: Partial<LayerSettings> & { children: ReactNode }): ReactNode {
  const outer = useContext(LayerContext);
  const when = (state: SceneState): boolean => (outer.when?.(state) ?? true) && (own.when?.(state) ?? true);
  const layer = { ...outer, ...own, when };
  const group = useRef<Group>(null);
  useEveryFrame(({ state }) => {
    if (group.current) group.current.visible = isShown(state, layer);
  });
  return (
    <group ref={group} name={own.name ? `${own.name} layer` : ''}>
      <LayerContext value={layer}>{children}</LayerContext>
    </group>
  );
}
