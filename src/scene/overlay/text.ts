import type { Colour, Palette } from '../../store/palette';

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
