import { clockToHours } from '../../base/format';
import { DEFAULT_VIEW, LAYERS, type Stance } from '../../design/view';
import type { Result } from '../../engine/assessment/parts';
import { MINUTES_PER_DAY, NEAR_CIRCULAR_BELOW } from '../../engine/astro/constants';
import { daylightNode } from '../../engine/astro/time';
import type { Staging } from './chapter';

export function stanceOf(
  { layers, ellipseLayers = [], view, time, azimuthDeg }: Staging,
  { design, timeline, orbit }: Result,
): Stance {
  const shown = orbit.eccentricity >= NEAR_CIRCULAR_BELOW ? [...layers, ...ellipseLayers] : layers;
  // The drift layers are left to the preset, which drops them where they mean nothing.
  const switched = LAYERS.filter(
    (layer) => !(shown.includes(layer) && (layer === 'drift' || layer === 'trail')),
  );
  const ltanHours = clockToHours(design.orbit.ltan);
  // A step that shows the satellite flying starts with it on the day side.
  const startDay =
    time === 'orbit' && daylightNode(ltanHours) === 'descending'
      ? (0.38 * orbit.periodMin) / MINUTES_PER_DAY
      : 0;
  const day = Math.min(timeline.endDay, time === 'end' ? Infinity : startDay);
  const angles = azimuthDeg ? { azimuthDeg: azimuthDeg(15 * (ltanHours - 12)), elevationDeg: 26 } : null;
  return {
    view: {
      ...DEFAULT_VIEW,
      ...view,
      angles,
      anchorDay: day,
      layers: Object.fromEntries(switched.map((layer) => [layer, shown.includes(layer)])),
    },
    day,
    scale: time === 'orbit' ? 'orbit' : 'lifetime',
  };
}
