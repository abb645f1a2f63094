import { escapeXml } from '../../../base/xmlText';
import { outlineOfRect, type Canvas, type Figure, type PathShape, type Shape } from './figure';

const round = (value: number): number => Number(value.toFixed(2));

const attributes = (values: Record<string, string | number | undefined>): string =>
  Object.entries(values)
    .map(([name, value]) =>
      value === undefined ? '' : ` ${name}="${typeof value === 'number' ? round(value) : escapeXml(value)}"`,
    )
    .join('');

export const pathData = (lines: PathShape['lines']): string =>
  lines.map((line) => `M${line.map(([x, y]) => `${round(x)} ${round(y)}`).join('L')}`).join('');

const ANCHORS = { left: undefined, center: 'middle', right: 'end' };

function element(shape: Shape): string {
  if ('lines' in shape) {
    const { lines, stroke, strokeWidth, dash, fill = 'none', fillOpacity } = shape;
    return `<path${attributes({ d: pathData(lines), fill, 'fill-opacity': fillOpacity, stroke, 'stroke-width': strokeWidth, 'stroke-dasharray': dash?.map(round).join(' ') || undefined })}/>`;
  }
  if ('image' in shape) {
    const { image, ...rect } = shape;
    return `<image${attributes({ ...rect, preserveAspectRatio: 'none', 'xlink:href': image.toDataURL() })}/>`;
  }
  const { text, x, y, colour, fontSize, align = 'left', isBold, halo } = shape;
  // Many programs ignore dominant-baseline and paint-order, so the baseline is explicit and the halo is an element of its own.
  const place = {
    x,
    y: y + 0.36 * fontSize,
    'font-size': fontSize,
    'text-anchor': ANCHORS[align],
    'font-weight': isBold ? 600 : undefined,
  };
  const write = (paint: Record<string, string | number>): string =>
    `<text${attributes({ ...place, ...paint })}>${escapeXml(text)}</text>`;
  return (
    (halo ? write({ fill: halo, stroke: halo, 'stroke-width': fontSize / 4, opacity: 0.7 }) : '') +
    write({ fill: colour })
  );
}

/** Writes a figure as an SVG document. With a margin, it also gets a background. */
export function writeSvg({ label, draw }: Figure, canvas: Canvas, margin = 0): string {
  const [width, height] = [canvas.width + 2 * margin, canvas.height + 2 * margin];
  const background = {
    lines: [outlineOfRect({ x: -margin, y: -margin, width, height })],
    fill: canvas.palette.space,
  };
  const root = attributes({
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width,
    height,
    viewBox: [-margin, -margin, width, height].map(round).join(' '),
    role: 'img',
    'aria-label': label,
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
    'fill-rule': 'evenodd',
    'stroke-linejoin': 'round',
  });
  return `<svg${root}>${[...(margin > 0 ? [background] : []), ...draw(canvas)].map(element).join('')}</svg>`;
}
