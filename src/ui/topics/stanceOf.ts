import { clockToHours } from '../../base/format';
import { targetsOf } from '../../design/uses';
import { DEFAULT_VIEW, LAYERS, type Stance } from '../../design/view';
import { chancesOver } from '../../engine/analyses/coverage/chances';
import { daylitDay } from '../../engine/analyses/lighting/lighting';
import type { Result } from '../../engine/assessment/parts';
import { MINUTES_PER_DAY } from '../../engine/astro/constants';
import { suitsOrbit } from '../../store/viewStore';
import type { Setting } from './chapter';

/** Just before a sunlit pass over the first target in the week from a day or, failing that, any daylit moment. */
export function sceneDay({ design, timeline }: Result, fromDay: number, days = 7): number {
  const [target] = targetsOf(design);
  const camera = {
    ...design.camera,
    greatestRollDeg: Math.max(35, design.camera.greatestRollDeg),
    leastSunElevationDeg: 15,
  };
  const [chance] = target
    ? chancesOver(timeline, camera, target, [fromDay, Math.min(timeline.endDay, fromDay + days)])
    : [];
  return chance ? Math.max(0, chance.peakDay - 1.3 / MINUTES_PER_DAY) : daylitDay(timeline, fromDay);
}

/** The still picture of a setting. One that plays the life stands at its end, unless `atStart`. */
export function stanceOf(
  { layers, view, time, azimuthDeg }: Setting,
  result: Result,
  atStart = false,
): Stance {
  const { design, timeline } = result;
  // What is asked for is left out where it would mean nothing on this orbit.
  const switched = layers
    ? LAYERS.filter((layer) => layer !== 'stars').map((layer) => [
        layer,
        layers.includes(layer) && suitsOrbit(layer),
      ])
    : [];
  const start = { orbit: time === 'orbit' ? sceneDay(result, 0) : 0, year: 0, life: atStart ? 0 : Infinity };
  const day = Math.min(timeline.endDay, typeof time === 'number' ? time : start[time]);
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
      anchorDay: time === 'life' ? 0.6 * timeline.endDay : day,
      layers: Object.fromEntries(switched),
    },
    day,
    scale: time === 'orbit' ? 'orbit' : 'lifetime',
  };
}
