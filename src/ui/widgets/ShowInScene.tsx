import type { ReactNode } from 'react';
import type { LayerName } from '../../design/view';
import { isLayerOn, setLayer, useView } from '../../store/viewStore';
import { Check } from './fields/Check';

/** A switch, in a tab, for the layers that go with it. */
export function ShowInScene({ label, layers }: { label: string; layers: readonly LayerName[] }): ReactNode {
  const checked = useView((view) => layers.every((layer) => isLayerOn(view, layer)));
  return (
    <Check
      label={label}
      checked={checked}
      onChange={(on) => layers.forEach((layer) => setLayer(layer, on))}
    />
  );
}
