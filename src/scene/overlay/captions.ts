import { formatDate, formatMoment } from '../../base/format';
import type { Frame } from '../../design/view';
import type { Colour } from '../../store/palette';
import { pinLabel } from '../../store/pinStore';
import { isLayerOn } from '../../store/viewStore';
import type { Figure } from '../figure';
import { fontOf, type Sheet } from './labels';
import type { Box } from './placeLabels';

export const FRAME_NAMES: Record<Frame, string> = {
  sun: 'Sun-fixed',
  inertial: 'Inertial',
  earth: 'Earth-fixed',
};

interface Line {
  readonly text: string;
  readonly colour: Colour;
  readonly key?: 'line' | 'dashes' | 'patch';
  readonly large?: boolean;
}

const EDGE_PX = 12;
const KEY_PX = 26;

function legend({ view, pins }: Figure): Line[] {
  const lines: (Line | false)[] = [
    { text: 'Orbit', colour: 'orbit', key: 'line' },
    ...(isLayerOn(view, 'pins') ? pins : []).map((pin): Line => ({
      text: pinLabel(pin),
      colour: pin.colour,
      key: 'line',
    })),
    isLayerOn(view, 'track') && { text: 'Swath, and reach by rolling', colour: 'track', key: 'patch' },
    isLayerOn(view, 'drift') && { text: 'Ideal sun-synchronous plane', colour: 'ideal', key: 'dashes' },
    isLayerOn(view, 'drift') && { text: 'Drift of the node', colour: 'drift', key: 'patch' },
  ];
  return lines.filter((line) => line !== false);
}

function status({ now, gains, view, sweeping, result }: Figure): Line[] {
  const lines: (Line | false)[] = [
    gains.drift > 1 && { text: `Drift ×${gains.drift}`, colour: 'drift', large: true },
    gains.sinking > 1 && { text: `Altitude loss ×${gains.sinking}`, colour: 'orbit' },
    { text: `${FRAME_NAMES[view.frame]} frame · ${result.design.model} model`, colour: 'muted' },
    { text: sweeping ? formatDate(now.utcMs) : formatMoment(now.utcMs), colour: 'ink', large: true },
  ];
  return lines.filter((line) => line !== false);
}

function paintKey({ context }: Sheet, key: Line['key'], y: number): void {
  if (key === 'line') context.fillRect(EDGE_PX, y - 1.25, 18, 2.5);
  if (key === 'patch') context.fillRect(EDGE_PX, y - 4, 18, 8);
  if (key === 'dashes') for (const x of [0, 7, 14]) context.fillRect(EDGE_PX + x, y - 0.75, 4, 1.5);
}

/** Stacks lines upward from a bottom corner, and returns the room they took. */
function paintCorner(sheet: Sheet, lines: Line[], side: 'left' | 'right'): Box[] {
  const { context, palette } = sheet;
  let top = sheet.height - EDGE_PX + 4;
  return lines.toReversed().map(({ text, colour, key, large }) => {
    const height = large ? 20 : 17;
    top -= height;
    context.font = large ? fontOf(14, 650) : fontOf(12);
    const indent = key ? KEY_PX : 0;
    const width = indent + context.measureText(text).width;
    const x = side === 'left' ? EDGE_PX : sheet.width - EDGE_PX - width;
    context.fillStyle = `${palette.space}b0`;
    context.fillRect(x - 4, top, width + 8, height);
    context.fillStyle = palette[colour];
    paintKey(sheet, key, top + height / 2);
    context.fillStyle = palette[key ? 'muted' : colour];
    context.fillText(text, x + indent, top + height / 2);
    return { x, y: top, width, height };
  });
}

/** The legend, the date and any magnification. They are part of the picture, so a screenshot cannot mislead. */
export function paintCaptions(sheet: Sheet, figure: Figure): Box[] {
  sheet.context.textAlign = 'left';
  return [...paintCorner(sheet, legend(figure), 'left'), ...paintCorner(sheet, status(figure), 'right')];
}
