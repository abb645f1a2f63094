import { formatDate, formatMoment } from '../../base/format';
import type { Frame } from '../../design/view';
import type { Colour } from '../../store/palette';
import { pinLabel } from '../../store/pinStore';
import { isLayerOn } from '../../store/viewStore';
import { drawnTimes, gainOf, isFollowing, type Figure } from '../figure';
import { fontOf, type Overlay } from './labels';
import type { Box } from './placeLabels';

export const FRAME_NAMES: Record<Frame, string> = {
  sun: 'Sun-fixed',
  inertial: 'Inertial',
  earth: 'Earth-fixed',
};

export const EDGE_PX = 16;

function scaleNote(figure: Figure): string {
  const { view } = figure;
  if (isFollowing(figure)) return 'Spacecraft not to scale';
  const notes = [
    isLayerOn(view, 'drift') &&
      gainOf(view.driftMagnification) > 1 &&
      `Drift${drawnTimes(view.driftMagnification)}`,
    isLayerOn(view, 'sinking') &&
      gainOf(view.sinkingMagnification) > 1 &&
      `Altitude loss${drawnTimes(view.sinkingMagnification)}`,
  ].filter(Boolean);
  return `${notes.join(' · ') || 'True scale'} · ${FRAME_NAMES[view.frame]} frame`;
}

/** The date, the scale and the key to any pins. They are part of the picture, so a screenshot cannot mislead. Returns the room they took. */
export function paintCaptions({ context, palette }: Overlay, figure: Figure): Box[] {
  const { now, timeScale, result, view, sweeping } = figure;
  const line = (text: string, y: number, sizePx: number, colour: Colour, weight = 500): Box => {
    Object.assign(context, {
      font: fontOf(sizePx, weight),
      textAlign: 'left',
      strokeStyle: `${palette.space}d8`,
      lineWidth: 3.6,
      lineJoin: 'round',
      fillStyle: palette[colour],
    });
    context.strokeText(text, EDGE_PX, y);
    context.fillText(text, EDGE_PX, y);
    return { x: EDGE_PX, y: y - 0.6 * sizePx, width: context.measureText(text).width, height: 1.2 * sizePx };
  };
  const pins = isLayerOn(view, 'pins') ? figure.pins : [];
  return [
    line(
      timeScale === 'orbit' && !sweeping ? formatMoment(now.utcMs) : formatDate(now.utcMs),
      EDGE_PX + 9,
      19,
      'ink',
      650,
    ),
    line(`${scaleNote(figure)} · ${result.design.model} model`, EDGE_PX + 30, 11.5, 'muted'),
    ...pins.map((pin, index) => line(pinLabel(pin), EDGE_PX + 52 + 18 * index, 13, pin.colour)),
  ];
}
