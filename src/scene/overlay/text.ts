import type { Colour, Palette } from '../../store/palette';
import { EDGE_PX } from './hud';
import type { Box } from './placeLabels';

/** The 2D canvas over the scene. Its size is in layout pixels (see `pictureScale`). */
export interface Overlay {
  readonly context: CanvasRenderingContext2D;
  readonly width: number;
  readonly height: number;
  readonly palette: Palette;
}

export interface TextStyle {
  readonly sizePx: number;
  readonly weight?: number;
  readonly colour?: Colour;
  readonly align?: CanvasTextAlign;
  /** An outline in the background colour keeps text readable over ice and desert. */
  readonly hasHalo?: boolean;
}

export const fontOf = (sizePx: number, weight = 500): string =>
  `${weight} ${sizePx}px Inter, system-ui, sans-serif`;

export function paintText(
  { context, palette }: Overlay,
  text: string,
  x: number,
  y: number,
  style: TextStyle,
): void {
  const { sizePx, weight, colour = 'muted', align = 'left', hasHalo } = style;
  Object.assign(context, { font: fontOf(sizePx, weight), textAlign: align, fillStyle: palette[colour] });
  if (hasHalo) {
    Object.assign(context, { strokeStyle: `${palette.space}d8`, lineWidth: 3.6, lineJoin: 'round' });
    context.strokeText(text, x, y);
  }
  context.fillText(text, x, y);
}

/** Paints a note across the picture, wrapped so that its last line is at `bottomY`. */
export function paintParagraph(overlay: Overlay, text: string, bottomY: number): void {
  const sizePx = 11.5;
  overlay.context.font = fontOf(sizePx);
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && overlay.context.measureText(longer).width < overlay.width - 2 * EDGE_PX)
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  lines.forEach((line, index) =>
    paintText(overlay, line, EDGE_PX, bottomY - 15 * (lines.length - 1 - index), { sizePx, hasHalo: true }),
  );
}

/** Paints the rounded background of an inset. */
export function paintCard(
  { context, palette }: Overlay,
  { x, y, width, height }: Box,
  strokeStyle = palette.line,
): void {
  context.beginPath();
  context.roundRect(x, y, width, height, 9);
  Object.assign(context, { fillStyle: `${palette.surface}f0`, strokeStyle, lineWidth: 1 });
  context.fill();
  context.stroke();
}
