import { clockToHours } from '../../base/format';
import { targetsOf } from '../../design/uses';
import { DEFAULT_VIEW, LAYERS, type ViewState } from '../../design/view';
import { findOpportunities } from '../../engine/analyses/coverage/opportunities';
import { daylitDay } from '../../engine/analyses/lighting/lighting';
import type { Forecast } from '../../engine/assessment/parts';
import { MINUTES_PER_DAY } from '../../engine/astro/constants';
import { suitsOrbit } from '../../store/viewStore';
import type { SceneSetup } from './chapter';

/** Just before a sunlit pass over the first target in the week from a day or, failing that, any daylit moment. */
function sceneDay({ design, trajectory }: Forecast, fromDay: number, days = 7): number {
  const [target] = targetsOf(design);
  const camera = {
    ...design.camera,
    greatestRollDeg: Math.max(35, design.camera.greatestRollDeg),
    leastSunElevationDeg: 15,
  };
  const [opportunity] = target
    ? findOpportunities(trajectory, camera, target, [fromDay, Math.min(trajectory.endDay, fromDay + days)])
    : [];
  return opportunity
    ? Math.max(0, opportunity.peakDay - 1.3 / MINUTES_PER_DAY)
    : daylitDay(trajectory, fromDay);
}

/** The still picture of a setting. One that plays the life stands at its end, unless `atStart`. */
export function viewStateFor(
  { layers, view, time, azimuthDeg }: SceneSetup,
  forecast: Forecast,
  atStart = false,
): ViewState {
  const { design, trajectory } = forecast;
  // What is asked for is left out where it would mean nothing on this orbit.
  const switched = layers
    ? LAYERS.filter((layer) => layer !== 'stars').map((layer) => [
        layer,
        layers.includes(layer) && suitsOrbit(layer),
      ])
    : [];
  const start = {
    orbit: time === 'orbit' ? sceneDay(forecast, 0) : 0,
    year: 0,
    life: atStart ? 0 : Infinity,
  };
  const day = Math.min(trajectory.endDay, typeof time === 'number' ? time : start[time]);
  const angles = azimuthDeg
    ? { azimuthDeg: azimuthDeg(15 * (clockToHours(design.orbit.ltan) - 12)), elevationDeg: 24 }
    : null;
  return {
    // A camera that watches the life is placed for its middle.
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
