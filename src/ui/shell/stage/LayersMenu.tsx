import { Fragment, type ReactNode } from 'react';
import { LAYERS, type LayerName, type Magnification } from '../../../design/view';
import { LAYER_TEXT } from '../../../scene/pointer/explanations';
import { magnificationOf } from '../../../scene/sceneState';
import { useForecast } from '../../../store/forecastStore';
import { changeView, isLayerOn, layerAppliesToOrbit, setLayer, useView } from '../../../store/viewStore';
import { Checkbox } from '../../widgets/fields/Checkbox';
import { Group } from '../../widgets/fields/Group';
import { Menu } from '../../widgets/Menu';
import type { Choice } from '../../widgets/Segmented';
import { Select } from '../../widgets/Select';

/** These layers need a fuller label in the menu than the name in their tooltip. */
const MENU_LABELS: Partial<Record<LayerName, string>> = {
  sun: 'Sun direction',
  equinox: 'Equinox line',
  nodes: 'Line of nodes',
  axes: 'Ellipse axes a, b and ae',
  drift: 'Ideal plane and drift',
  transfer: 'Parking and transfer orbits',
  shadow: 'Shadow and eclipse',
  track: 'Ground track and swath',
  burns: 'Burns and disposal orbit',
  limits: 'Requirement limits',
  revisit: 'Revisit map',
};

const MAGNIFICATIONS: Choice<Magnification>[] = [
  { value: 1, label: 'True scale' },
  ...[2, 5, 10, 20, 50].map((value) => ({ value, label: `×${value}` })),
];

export const layerLabel = (layer: LayerName): string => MENU_LABELS[layer] ?? LAYER_TEXT[layer][0];

const MAIN_GROUPS: Record<string, readonly LayerName[]> = {
  Orbit: ['plane', 'satellite', 'inclination', 'raan'],
  'Sun and drift': ['sun', 'dial', 'drift', 'shadow'],
  Ground: ['track', 'sites'],
};

const OTHER_LAYERS = LAYERS.filter((layer) => !Object.values(MAIN_GROUPS).flat().includes(layer));

function LayerBoxes({ layers }: { layers: readonly LayerName[] }): ReactNode {
  const view = useView();
  // The default layers depend on the orbit, so the list re-renders when those change.
  useForecast(() => LAYERS.filter(layerAppliesToOrbit).join());
  return layers.map((layer) => (
    <Checkbox
      key={layer}
      label={layerLabel(layer)}
      help={LAYER_TEXT[layer][1]}
      checked={isLayerOn(view, layer)}
      onChange={(on) => setLayer(layer, on)}
    />
  ));
}

export function LayersMenu(): ReactNode {
  const view = useView();
  return (
    <Menu label="Layers" className="layers" opensRight>
      {Object.entries(MAIN_GROUPS).map(([title, layers]) => (
        <Fragment key={title}>
          <h2>{title}</h2>
          <LayerBoxes layers={layers} />
        </Fragment>
      ))}
      <Group title="More layers">
        <LayerBoxes layers={OTHER_LAYERS} />
      </Group>
      <Group title="Magnification">
        <Select
          label="Magnify drift"
          help="Exaggerate the drift angle in the scene, so that a small drift is visible."
          choices={MAGNIFICATIONS}
          value={magnificationOf(view.driftMagnification)}
          onChange={(driftMagnification) => changeView({ driftMagnification })}
        />
        <Select
          label="Magnify altitude decay"
          help="Exaggerate the altitude lost since launch, so that it is visible in the scene."
          choices={MAGNIFICATIONS}
          value={magnificationOf(view.sinkingMagnification)}
          onChange={(sinkingMagnification) =>
            changeView({
              sinkingMagnification,
              layers: { ...view.layers, sinking: magnificationOf(sinkingMagnification) > 1 || undefined },
            })
          }
        />
      </Group>
      <button
        className="outlined"
        disabled={Object.keys(view.layers).length === 0}
        onClick={() => changeView({ layers: {} })}
      >
        Reset to default layers
      </button>
    </Menu>
  );
}
