import { clockToHours } from '../../base/format';
import { targetsOf } from '../../design/uses';
import { DEFAULT_VIEW, LAYERS, type ViewState } from '../../design/view';
import { findOpportunities } from '../../engine/analyses/coverage/opportunities';
import { findSunlitDay } from '../../engine/analyses/lighting/lighting';
import type { Forecast } from '../../engine/assessment/parts';
import { MINUTES_PER_DAY } from '../../engine/astro/constants';
import { layerAppliesToOrbit } from '../../store/viewStore';
import type { SceneSetup } from './chapter';

const SEARCH_DAYS = 7;

/** Returns a moment just before the first sunlit pass over the first target or, failing that, any moment in daylight. */
function firstSunlitDay({ design, trajectory }: Forecast): number {
  const [target] = targetsOf(design);
  const camera = {
    ...design.camera,
    greatestRollDeg: Math.max(35, design.camera.greatestRollDeg),
    leastSunElevationDeg: 15,
  };
  const [pass] = target
    ? findOpportunities(trajectory, camera, target, [0, Math.min(trajectory.endDay, SEARCH_DAYS)])
    : [];
  return pass ? Math.max(0, pass.peakDay - 1.3 / MINUTES_PER_DAY) : findSunlitDay(trajectory, 0);
}

/** Returns the still view of a scene. A scene that plays the whole life is shown at its end, unless `atStart`. */
export function viewStateFor(setup: SceneSetup, forecast: Forecast, atStart = false): ViewState {
  const { layers, view, time, azimuthDeg } = setup;
  const { design, trajectory } = forecast;
  // A layer that means nothing for this orbit stays off, even if the slide asks for it.
  const switchable = layers ? LAYERS.filter((layer) => layer !== 'stars') : [];
  const switched = switchable.map((layer) => [layer, layers?.includes(layer) && layerAppliesToOrbit(layer)]);
  const start = {
    orbit: time === 'orbit' ? firstSunlitDay(forecast) : 0,
    year: 0,
    life: atStart ? 0 : Infinity,
  };
  const day = Math.min(trajectory.endDay, typeof time === 'number' ? time : start[time]);
  const angles = azimuthDeg
    ? { azimuthDeg: azimuthDeg(15 * (clockToHours(design.orbit.ltan) - 12)), elevationDeg: 24 }
    : null;
  return {
    // While the whole life plays, the camera is placed for a day near the middle.
    view: {
      ...DEFAULT_VIEW,
      frame: 'sun',
      ...view,
      angles,
      anchorDay: time === 'life' ? 0.6 * trajectory.endDay : day,
      layers: Object.fromEntries(switched),
    },
    day,
    scale: time === 'orbit' ? 'orbit' : 'lifetime',
  };
}
