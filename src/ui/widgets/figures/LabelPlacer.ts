import { clamp } from '../../../base/math';
import {
  isInRect,
  outlineOfRect,
  rectsOverlap,
  textWidth,
  type Point,
  type Rect,
  type TextShape,
} from './figure';

/** A place for a label: beside a point, in the direction of a unit vector. A direction of [0, 0] centres it. */
export interface Anchor {
  readonly point: Point;
  readonly direction: Point;
  readonly cost?: number;
  /** Adds an arrow from the text back toward the point. */
  readonly hasArrow?: boolean;
}

/** Places labels one after another within an area, clear of each other and as far as possible of the lines. */
export class LabelPlacer {
  readonly shapes: TextShape[] = [];
  private readonly taken: Rect[] = [];

  /** `obstacles` are closely spaced points along everything that text should not cover. */
  constructor(
    private readonly area: Rect,
    private readonly obstacles: readonly Point[],
    private readonly style: Pick<TextShape, 'fontSize' | 'halo' | 'isBold'>,
  ) {}

  /**
   * Adds a label at the best anchor, in one line or in two. It is left out if that costs more than `maxCost`.
   * `otherLines` are points of the lines that the label could be mistaken to name, from which it keeps further away.
   */
  place(
    text: string,
    colour: string,
    anchors: readonly Anchor[],
    maxCost = Infinity,
    otherLines: readonly Point[] = [],
  ): void {
    const options = anchors.flatMap((anchor) =>
      (anchor.hasArrow ? [[withArrow(text, anchor.direction)]] : [[text], inTwoLines(text)]).flatMap(
        (lines) => {
          const rect = this.rectAt(anchor, lines);
          const isInside = outlineOfRect(rect).every((corner) => isInRect(this.area, corner));
          if (!isInside || this.taken.some((other) => rectsOverlap(other, rect))) return [];
          const covered = this.obstacles.filter((point) => isInRect(rect, point, 1)).length;
          const beside = otherLines.filter((point) => isInRect(rect, point, this.style.fontSize)).length;
          return [
            { lines, rect, cost: (anchor.cost ?? 0) + 8 * covered + beside / 2 + 1.5 * (lines.length - 1) },
          ];
        },
      ),
    );
    const [best] = options.sort((a, b) => a.cost - b.cost);
    if (!best || best.cost > maxCost) return;
    const { lines, rect } = best;
    this.taken.push(rect);
    for (const [index, line] of lines.entries())
      this.shapes.push({
        ...this.style,
        text: line,
        colour,
        align: 'center',
        x: rect.x + rect.width / 2,
        y: rect.y + (rect.height * (index + 0.5)) / lines.length,
      });
  }

  private rectAt({ point: [x, y], direction: [dx, dy] }: Anchor, lines: readonly string[]): Rect {
    const { fontSize } = this.style;
    const [width, height] = [
      Math.max(...lines.map((line) => textWidth(line, fontSize))),
      1.2 * fontSize * lines.length,
    ];
    const shift = (part: number): number => clamp(2 * part, -1, 1);
    return {
      x: x + (width / 2) * (shift(dx) - 1) + 0.7 * fontSize * dx,
      y: y + (height / 2) * (shift(dy) - 1) + 0.7 * fontSize * dy,
      width,
      height,
    };
  }
}

function withArrow(text: string, [dx, dy]: Point): string {
  if (Math.abs(dx) < Math.abs(dy)) return `${dy > 0 ? '↑' : '↓'} ${text}`;
  return dx > 0 ? `← ${text}` : `${text} →`;
}

/** Splits text at the space nearest to its middle that does not part a number from its unit. */
function inTwoLines(text: string): string[] {
  const [split] = [...text.matchAll(/(?<!\d) /g)]
    .map(({ index }) => index)
    .sort((a, b) => Math.abs(a - text.length / 2) - Math.abs(b - text.length / 2));
  return split === undefined ? [text] : [text.slice(0, split), text.slice(split + 1)];
}
