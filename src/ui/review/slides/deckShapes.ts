import type PptxGenJS from 'pptxgenjs';
import { xmlSafe } from '../../../base/xmlText';
import {
  textWidth,
  type PathShape,
  type Rect,
  type Shape,
  type Size,
  type TextShape,
} from '../../widgets/figures/figure';

/** The deck is laid out in points, on a slide of 960 × 540. */
export const SLIDE: Rect = { x: 0, y: 0, width: 960, height: 540 };
export const FONT = 'Calibri';
export const MIN_FONT_PT = 12;

export const inches = ({ x, y, width, height }: Rect): Record<'x' | 'y' | 'w' | 'h', number> => ({
  x: x / 72,
  y: y / 72,
  w: width / 72,
  h: height / 72,
});

export const hex = (colour: string): string => colour.slice(1).toUpperCase();

/** Calibri is about this much narrower than Inter. */
export const deckTextWidth = (text: string, fontPt: number): number => 0.85 * textWidth(text, fontPt);

/** Returns the number of lines that text takes when it wraps at its spaces. */
export function lineCount(text: string, fontPt: number, widthPt: number): number {
  let [lines, usedPt] = [1, 0];
  for (const word of text.split(' ')) {
    const wordPt = deckTextWidth(word, fontPt);
    if (usedPt > 0 && usedPt + wordPt > widthPt) [lines, usedPt] = [lines + 1, 0];
    lines += Math.max(0, Math.ceil(wordPt / widthPt - 1e-9) - 1);
    usedPt += Math.min(wordPt, widthPt) + deckTextWidth(' ', fontPt);
  }
  return lines;
}

/** Returns the largest font, up to `maxPt`, in which text fits a box. */
export function fittingFontPt(text: string, { width, height }: Size, maxPt: number, boldFactor = 1): number {
  let fontPt = maxPt;
  while (fontPt > MIN_FONT_PT && 1.2 * fontPt * lineCount(text, boldFactor * fontPt, width) > height)
    fontPt--;
  return fontPt;
}

function addPath(
  slide: PptxGenJS.Slide,
  { lines, stroke, strokeWidth, dash, fill, fillOpacity = 1 }: PathShape,
  origin: Rect,
): void {
  const all = lines.flat();
  if (all.length === 0) return;
  const [xs, ys] = [all.map(([x]) => x), all.map(([, y]) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  // The library cannot write a custom shape of zero width or height.
  const size = { width: Math.max(0.1, Math.max(...xs) - left), height: Math.max(0.1, Math.max(...ys) - top) };
  slide.addShape('custGeom' as PptxGenJS.ShapeType, {
    ...inches({ x: origin.x + left, y: origin.y + top, ...size }),
    points: lines.flatMap((line) => [
      ...line.map(([x, y], index) => ({ x: (x - left) / 72, y: (y - top) / 72, moveTo: index === 0 })),
      ...(fill ? [{ close: true } as const] : []),
    ]),
    ...(fill && { fill: { color: hex(fill), transparency: Math.round(100 * (1 - fillOpacity)) } }),
    ...(stroke && {
      line: { color: hex(stroke), width: strokeWidth, dashType: dash?.length ? 'dash' : 'solid' },
    }),
  });
}

function addLabel(
  slide: PptxGenJS.Slide,
  { text, x, y, colour, fontSize, align = 'left', isBold }: TextShape,
  origin: Rect,
): void {
  const [width, height] = [deckTextWidth(text, 1.08 * fontSize), 1.25 * fontSize];
  const left = x - width * { left: 0, center: 0.5, right: 1 }[align];
  slide.addText(xmlSafe(text), {
    ...inches({ x: origin.x + left, y: origin.y + y - height / 2, width, height }),
    align,
    valign: 'middle',
    margin: 0,
    wrap: false,
    fontSize: Math.max(MIN_FONT_PT, Math.round(fontSize)),
    bold: isBold,
    color: hex(colour),
  });
}

/** Adds a figure's shapes as PowerPoint's own, so that they stay sharp and can be edited. */
export function addShapes(
  slide: PptxGenJS.Slide,
  shapes: readonly Shape[],
  origin: Rect,
  label: string,
): void {
  for (const shape of shapes) {
    if ('lines' in shape) addPath(slide, shape, origin);
    else if ('text' in shape) addLabel(slide, shape, origin);
    else
      slide.addImage({
        ...inches({ ...shape, x: origin.x + shape.x, y: origin.y + shape.y }),
        data: shape.image.toDataURL(),
        altText: xmlSafe(label),
      });
  }
}
