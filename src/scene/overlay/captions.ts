import { formatDate, formatMoment } from '../../base/format';
import { at } from '../../base/math';
import { isSpecialPreset, type Frame } from '../../design/view';
import type { Revisit } from '../../engine/analyses/revisit/revisit';
import { utcMsAt } from '../../engine/models/trajectory';
import type { Colour } from '../../store/palette';
import { pinLabel } from '../../store/pinStore';
import { revisitColourScale } from '../../store/ramps';
import { isLayerOn } from '../../store/viewStore';
import { followedSubject } from '../camera/framing';
import { driftScale, isFollowing, magnificationOf, magnifiedNote, type SceneState } from '../sceneState';
import { specialViewOf } from '../views/specialView';
import { EDGE_PX, type HudLayout } from './hud';
import type { Box } from './placeLabels';
import { paintText, type Overlay } from './text';

export const FRAME_NAMES: Record<Frame, string> = {
  sun: 'Sun-fixed',
  inertial: 'Inertial',
  earth: 'Earth-fixed',
};

function scaleNote(state: SceneState): string {
  const { view } = state;
  if (isSpecialPreset(view.preset)) return specialViewOf(state)?.scaleNote ?? 'Loading the view';
  if (isFollowing(state)) return 'Spacecraft not to scale';
  const notes = [
    isLayerOn(view, 'drift') && driftScale(state) > 1 && `Drift${magnifiedNote(driftScale(state))}`,
    isLayerOn(view, 'sinking') &&
      magnificationOf(view.sinkingMagnification) > 1 &&
      `Altitude decay${magnifiedNote(view.sinkingMagnification)}`,
  ].filter(Boolean);
  return `${notes.join(' · ') || 'True scale'} · ${followedSubject(state) ? `Camera follows the ${followedSubject(state)}` : `${FRAME_NAMES[view.frame]} frame`}`;
}

function paintRevisitLegend(
  overlay: Overlay,
  { forecast }: SceneState,
  revisit: Revisit,
  { x, y, width }: Box,
): void {
  const { context } = overlay;
  const { ramp, labels } = revisitColourScale(revisit);
  const gradient = context.createLinearGradient(x, 0, x + width, 0);
  ramp.forEach((rgb, index) => gradient.addColorStop(index / (ramp.length - 1), `rgb(${rgb.join(' ')})`));
  Object.assign(context, { fillStyle: gradient }).fillRect(x, y + 18, width, 8);
  const fromDate = formatDate(utcMsAt(forecast.trajectory, revisit.spanDays[0]));
  paintText(overlay, `Max. revisit time from ${fromDate}`, x, y + 6, { sizePx: 12, colour: 'ink' });
  labels.forEach((label, index) => {
    const align = at(['left', 'center', 'right'] as const, index);
    paintText(overlay, label, x + (width * index) / 2, y + 36, { sizePx: 11, align });
  });
}

/** Paints the date, scale note and legends on the canvas, so that every export includes them. Returns the boxes that they cover. */
export function paintCaptions(
  overlay: Overlay,
  state: SceneState,
  { pinLegend, revisitLegend }: HudLayout,
): Box[] {
  const { now, timeScale, forecast, sweeping } = state;
  const line = (text: string, y: number, sizePx: number, colour: Colour, weight = 500): Box => {
    paintText(overlay, text, pinLegend.x, y, { sizePx, weight, colour, hasHalo: true });
    const { width } = overlay.context.measureText(text);
    return { x: pinLegend.x, y: y - 0.6 * sizePx, width, height: 1.2 * sizePx };
  };
  if (revisitLegend && state.revisitMap) paintRevisitLegend(overlay, state, state.revisitMap, revisitLegend);
  const pins = pinLegend.height > 0 ? state.pins : [];
  const date = timeScale === 'orbit' && !sweeping ? formatMoment(now.utcMs) : formatDate(now.utcMs);
  const heading = state.isExhibit
    ? [line(`${date} · ${scaleNote(state)}`, state.textShare ? EDGE_PX : 8, 11, 'muted')]
    : [
        line(date, EDGE_PX + 9, 19, 'ink', 650),
        line(`${scaleNote(state)} · ${forecast.design.model} model`, EDGE_PX + 30, 11.5, 'muted'),
      ];
  return [
    ...heading,
    ...pins.map((pin, index) =>
      line(pinLabel(pin), pinLegend.y + (pinLegend.height * (index + 0.5)) / pins.length, 13, pin.colour),
    ),
    ...(revisitLegend ? [revisitLegend] : []),
  ];
}
