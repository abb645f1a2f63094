import { formatDate, formatMoment } from '../../base/format';
import { at } from '../../base/math';
import type { Frame } from '../../design/view';
import type { Revisit } from '../../engine/analyses/revisit/revisit';
import { utcMsAt } from '../../engine/models/trajectory';
import type { Colour } from '../../store/palette';
import { pinLabel } from '../../store/pinStore';
import { waitScale } from '../../store/ramps';
import { isLayerOn } from '../../store/viewStore';
import { drawnTimes, driftGain, gainOf, isFollowing, type Figure } from '../figure';
import { EDGE_PX, type Furniture } from './furniture';
import { fontOf, type Overlay } from './labels';
import type { Box } from './placeLabels';

export const FRAME_NAMES: Record<Frame, string> = {
  sun: 'Sun-fixed',
  inertial: 'Inertial',
  earth: 'Earth-fixed',
};

function scaleNote(figure: Figure): string {
  const { view } = figure;
  if (isFollowing(figure)) return 'Spacecraft not to scale';
  const notes = [
    isLayerOn(view, 'drift') && driftGain(figure) > 1 && `Drift${drawnTimes(driftGain(figure))}`,
    isLayerOn(view, 'sinking') &&
      gainOf(view.sinkingMagnification) > 1 &&
      `Altitude loss${drawnTimes(view.sinkingMagnification)}`,
  ].filter(Boolean);
  return `${notes.join(' · ') || 'True scale'} · ${FRAME_NAMES[view.frame]} frame`;
}

function paintWaitKey(
  { context, palette }: Overlay,
  { forecast }: Figure,
  revisit: Revisit,
  { x, y, width }: Box,
): void {
  const { ramp, labels } = waitScale(revisit);
  const gradient = context.createLinearGradient(x, 0, x + width, 0);
  ramp.forEach((rgb, index) => gradient.addColorStop(index / (ramp.length - 1), `rgb(${rgb.join(' ')})`));
  Object.assign(context, { fillStyle: gradient }).fillRect(x, y + 18, width, 8);
  Object.assign(context, { fillStyle: palette.ink, font: fontOf(12), textAlign: 'left' });
  context.fillText(
    `Longest wait from ${formatDate(utcMsAt(forecast.trajectory, revisit.spanDays[0]))}`,
    x,
    y + 6,
  );
  labels.forEach((label, index) =>
    Object.assign(context, {
      fillStyle: palette.muted,
      font: fontOf(11),
      textAlign: at(['left', 'center', 'right'], index),
    }).fillText(label, x + (width * index) / 2, y + 36),
  );
}

/** The date, the scale and the key to any pins. They are part of the picture, so a screenshot cannot mislead. Returns the room they took. */
export function paintCaptions(overlay: Overlay, figure: Figure, { pinKey, waitKey }: Furniture): Box[] {
  const { context, palette } = overlay;
  const { now, timeScale, forecast, view, sweeping } = figure;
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
  if (waitKey && figure.drape) paintWaitKey(overlay, figure, figure.drape, waitKey);
  const pins = isLayerOn(view, 'pins') ? figure.pins : [];
  return [
    line(
      timeScale === 'orbit' && !sweeping ? formatMoment(now.utcMs) : formatDate(now.utcMs),
      EDGE_PX + 9,
      19,
      'ink',
      650,
    ),
    line(`${scaleNote(figure)} · ${forecast.design.model} model`, EDGE_PX + 30, 11.5, 'muted'),
    ...pins.map((pin, index) =>
      line(pinLabel(pin), pinKey.y + (pinKey.height * (index + 0.5)) / pins.length, 13, pin.colour),
    ),
    ...(waitKey ? [waitKey] : []),
  ];
}
