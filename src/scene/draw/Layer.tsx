import { useContext, useRef, type ReactNode } from 'react';
import type { Group } from 'three';
import type { Figure } from '../figure';
import { isShown, LayerContext, useEveryFrame, type LayerSettings } from './registry';

/** Gives its children a switch and a colour. A layer inside another keeps what it does not set. */
export function Layer({ children, ...own }: Partial<LayerSettings> & { children: ReactNode }): ReactNode {
  const outer = useContext(LayerContext);
  const when = (figure: Figure): boolean => (outer.when?.(figure) ?? true) && (own.when?.(figure) ?? true);
  const layer = { ...outer, ...own, when };
  const group = useRef<Group>(null);
  useEveryFrame(({ figure }) => {
    if (group.current) group.current.visible = isShown(figure, layer);
  });
  return (
    <group ref={group} name={own.name ? `${own.name} layer` : ''}>
      <LayerContext value={layer}>{children}</LayerContext>
    </group>
  );
}
