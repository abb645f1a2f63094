import type { Palette } from '../../../store/palette';
import { newCanvas, pngOf } from '../canvas';
import type { Figure } from './figure';
import { paintShapes } from './paintShapes';
import { writeSvg } from './writeSvg';

/** A saved figure suits the width of a page's text. A picture is drawn three times as large. */
const SIZE = { width: 616, height: 336, fontSize: 12 };
const [MARGIN, PICTURE_SCALE] = [12, 3];

export const figureSvg = (figure: Figure, palette: Palette): Blob =>
  new Blob([writeSvg(figure, { ...SIZE, palette }, MARGIN)], { type: 'image/svg+xml' });

export function figurePng({ draw }: Figure, palette: Palette): Promise<Blob> {
  const canvas = newCanvas(
    PICTURE_SCALE * (SIZE.width + 2 * MARGIN),
    PICTURE_SCALE * (SIZE.height + 2 * MARGIN),
  );
  const context = canvas.getContext('2d');
  if (!context) throw new Error('No canvas could be made.');
  Object.assign(context, { fillStyle: palette.space }).fillRect(0, 0, canvas.width, canvas.height);
  context.scale(PICTURE_SCALE, PICTURE_SCALE);
  context.translate(MARGIN, MARGIN);
  paintShapes(context, draw({ ...SIZE, palette }));
  return pngOf(canvas);
}
