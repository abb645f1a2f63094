import type { ReactNode } from 'react';
import { LAYERS, type LayerName, type Magnification } from '../../../design/view';
import { magnificationOf } from '../../../scene/sceneState';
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
  nodes: 'Line of nodes',
  raan: 'RAAN Ω',
  inclination: 'Inclination i',
  perigee: 'Argument of perigee ω',
  apsides: 'Perigee and apogee',
  axes: 'Ellipse axes a, b and ae',
  trueAnomaly: 'True anomaly ν',
  eccentricAnomaly: 'Eccentric anomaly E',
  drift: 'Ideal plane and drift',
  trail: 'Past planes',
  dial: 'Local-time dial',
  sinking: 'Altitude decay',
  free: 'Without station-keeping',
  transfer: 'Parking and transfer orbits',
  shadow: 'Shadow and eclipse',
  beta: 'Beta angle β',
  track: 'Ground track and swath',
  sites: 'Targets and stations',
  pins: 'Pinned designs',
  closeUp: 'Node drift inset',
  bulge: 'Oblateness (J2)',
  burns: 'Burns and disposal orbit',
  limits: 'Requirement limits',
  stars: 'Stars',
  fleet: 'Constellation',
  revisit: 'Revisit map',
};

const MAGNIFICATIONS: Choice<Magnification>[] = [
  { value: 1, label: 'True scale' },
  ...[2, 5, 10, 20, 50].map((value) => ({ value, label: `×${value}` })),
];

export function LayersMenu(): ReactNode {
  const view = useView();
  // The default layers depend on the orbit, so the menu re-renders when those change.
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
        value={magnificationOf(view.driftMagnification)}
        onChange={(driftMagnification) => changeView({ driftMagnification })}
      />
      <Select
        label="Magnify altitude decay"
        choices={MAGNIFICATIONS}
        value={magnificationOf(view.sinkingMagnification)}
        onChange={(sinkingMagnification) =>
          changeView({
            sinkingMagnification,
            layers: { ...view.layers, sinking: magnificationOf(sinkingMagnification) > 1 || undefined },
          })
        }
      />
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
