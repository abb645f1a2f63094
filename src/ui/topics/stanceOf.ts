import { clockToHours } from '../../base/format';
import { DEFAULT_VIEW, LAYERS, type Stance } from '../../design/view';
import { daylitDay } from '../../engine/analyses/lighting/lighting';
import type { Result } from '../../engine/assessment/parts';
import { suitsOrbit } from '../../store/viewStore';
import type { Setting } from './chapter';

/** The still picture of a setting. One that plays the life stands at its end, unless `atStart`. */
export function stanceOf(
  { layers, view, time, azimuthDeg }: Setting,
  { design, timeline }: Result,
  atStart = false,
): Stance {
  // What is asked for is left out where it would mean nothing on this orbit.
  const switched = layers
    ? LAYERS.filter((layer) => layer !== 'stars').map((layer) => [
        layer,
        layers.includes(layer) && suitsOrbit(layer),
      ])
    : [];
  const start = { orbit: daylitDay(timeline, 0), year: 0, life: atStart ? 0 : Infinity };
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
