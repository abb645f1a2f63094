import type { ReactNode } from 'react';
import { LAYERS, type LayerName, type Magnification } from '../../../design/view';
import { gainOf } from '../../../scene/figure';
import { useForecast } from '../../../store/forecastStore';
import { changeView, isLayerOn, setLayer, suitsOrbit, useView } from '../../../store/viewStore';
import { Check } from '../../widgets/fields/Check';
import { Menu } from '../../widgets/Menu';
import type { Choice } from '../../widgets/Segmented';
import { Select } from '../../widgets/Select';

const LAYER_NAMES: Record<LayerName, string> = {
  equator: 'Equatorial plane',
  plane: 'Orbit plane',
  satellite: 'Satellite',
  sun: 'Sun direction',
  equinox: 'Equinox line',
  nodes: 'Nodes and their line',
  raan: 'RAAN Ω',
  inclination: 'Inclination i',
  perigee: 'Argument of perigee ω',
  apsides: 'Perigee and apogee',
  axes: 'Axes a, b and ae',
  trueAnomaly: 'True anomaly ν',
  eccentricAnomaly: 'Eccentric anomaly E',
  drift: 'Ideal plane and drift',
  trail: 'Past planes',
  dial: 'Local-time dial',
  sinking: 'Altitude lost',
  free: 'Orbit with no burns',
  transfer: 'Parking and transfer',
  shadow: 'Shadow and eclipse',
  beta: 'Beta angle β',
  track: 'Ground track and swath',
  sites: 'Sites',
  pins: 'Pinned designs',
  closeUp: 'Close-up of the node',
  bulge: 'The bulge’s pull',
  burns: 'Keeping and disposal',
  limits: 'Limits',
  stars: 'Stars',
  fleet: 'Other satellites',
  revisit: 'Revisit map',
};

const MAGNIFICATIONS: Choice<Magnification>[] = [
  { value: 1, label: 'True size' },
  ...[2, 5, 10, 20, 50].map((value) => ({ value, label: `×${value}` })),
];

export function LayersMenu(): ReactNode {
  const view = useView();
  // The usual layers depend on the orbit too.
  useForecast(() => LAYERS.filter(suitsOrbit).join());
  return (
    <Menu label="Layers" className="layers">
      <div className="layer-list">
        {LAYERS.map((layer) => (
          <Check
            key={layer}
            label={LAYER_NAMES[layer]}
            checked={isLayerOn(view, layer)}
            onChange={(on) => setLayer(layer, on)}
          />
        ))}
      </div>
      <Select
        label="Magnify drift"
        choices={MAGNIFICATIONS}
        value={gainOf(view.driftMagnification)}
        onChange={(driftMagnification) => changeView({ driftMagnification })}
      />
      <Select
        label="Magnify altitude loss"
        choices={MAGNIFICATIONS}
        value={gainOf(view.sinkingMagnification)}
        onChange={(sinkingMagnification) =>
          changeView({
            sinkingMagnification,
            layers: { ...view.layers, sinking: gainOf(sinkingMagnification) > 1 || undefined },
          })
        }
      />
      <button
        className="outlined"
        disabled={Object.keys(view.layers).length === 0}
        onClick={() => changeView({ layers: {} })}
      >
        Let each view choose its layers
      </button>
    </Menu>
  );
}
