import { fontOf } from '../../../scene/overlay/text';
import type { Shape } from './figure';
import { pathData } from './writeSvg';

export function paintShapes(context: CanvasRenderingContext2D, shapes: readonly Shape[]): void {
  for (const shape of shapes) {
    context.save();
    context.lineJoin = 'round';
    context.setLineDash('dash' in shape ? (shape.dash ?? []) : []);
    if ('image' in shape) context.drawImage(shape.image, shape.x, shape.y, shape.width, shape.height);
    else if ('lines' in shape) {
      const { lines, stroke, strokeWidth = 1, fill, fillOpacity = 1 } = shape;
      const path = new Path2D(pathData(lines));
      if (fill) Object.assign(context, { fillStyle: fill, globalAlpha: fillOpacity }).fill(path, 'evenodd');
      if (stroke)
        Object.assign(context, { strokeStyle: stroke, lineWidth: strokeWidth, globalAlpha: 1 }).stroke(path);
    } else {
      const { text, x, y, colour, fontSize, align = 'left', isBold, halo } = shape;
      Object.assign(context, {
        font: fontOf(fontSize, isBold ? 600 : 450),
        textAlign: align,
        textBaseline: 'middle',
      });
      if (halo)
        Object.assign(context, { strokeStyle: `${halo}b0`, lineWidth: fontSize / 4 }).strokeText(text, x, y);
      Object.assign(context, { fillStyle: colour }).fillText(text, x, y);
    }
    context.restore();
  }
}
