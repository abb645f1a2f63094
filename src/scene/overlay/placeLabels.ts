import { cosDeg, sinDeg } from '../../base/math';

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A label's anchor point and size in layout pixels, before placement. */
export interface ScreenLabel {
  readonly id: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The preferred direction from the anchor point, clockwise from the right. */
  readonly sideDeg: number;
  readonly clearancePx?: number;
  readonly staysOnGlobe?: boolean;
  /** The label is centred on its anchor point or dropped, as the dial's hours are. */
  readonly isFixed?: boolean;
}

export interface Placed<W> {
  readonly label: W;
  readonly box: Box;
  /** True if the label is far enough from its anchor point to need a leader line. */
  readonly isFar: boolean;
}

interface Picture {
  readonly width: number;
  readonly height: number;
  readonly globe?: { readonly x: number; readonly y: number; readonly radius: number };
  /** Returns the length of prominent line that a box would cover. */
  readonly linePxUnder?: (box: Box) => number;
}

const GAP_PX = 2;
const POINT_RADIUS_PX = 4;
const TURNS_DEG = [0, 30, -30, 60, -60, 90, -90, 120, -120, 150, -150, 180];
const OFFSETS = [9, 26, 48, 76, 110]
  .flatMap((distancePx) =>
    TURNS_DEG.map((turnDeg) => ({ distancePx, turnDeg, cost: distancePx + 0.22 * Math.abs(turnDeg) })),
  )
  .sort((a, b) => a.cost - b.cost);
type Offset = (typeof OFFSETS)[number];
/** A label keeps its offset until another is cheaper by this much, so that it does not flicker between two. */
const HYSTERESIS = 14;
/** Costs are in pixels: a label moves up to this much further to avoid covering the globe. */
const ON_GLOBE_COST = 30;
/** A label moves up to this much further to avoid covering lines. */
const MAX_LINE_COST = 50;

const overlaps = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width + GAP_PX &&
  b.x < a.x + a.width + GAP_PX &&
  a.y < b.y + b.height + GAP_PX &&
  b.y < a.y + a.height + GAP_PX;

function boxAt(
  { x, y, width, height, sideDeg, clearancePx = 0 }: ScreenLabel,
  { distancePx, turnDeg }: Offset,
): Box {
  const [dx, dy] = [cosDeg(sideDeg + turnDeg), sinDeg(sideDeg + turnDeg)];
  // This keeps the box's nearest edge at the same distance in every direction.
  const edge = 1 / Math.max(Math.abs(dx), Math.abs(dy));
  return {
    x: x + dx * (distancePx + clearancePx) + ((dx * edge - 1) * width) / 2,
    y: y + dy * (distancePx + clearancePx) + ((dy * edge - 1) * height) / 2,
    width,
    height,
  };
}

/** Places the labels greedily, in order, inside the picture and without overlaps. A label that does not fit is dropped. */
export function placeLabels<W extends ScreenLabel>(
  screenLabels: readonly W[],
  picture: Picture,
  reserved: readonly Box[],
  lastOffsets: Map<string, unknown>,
): Placed<W>[] {
  const points = screenLabels
    .filter(({ isFixed }) => !isFixed)
    .map(({ x, y, clearancePx = 0 }) => {
      const radius = POINT_RADIUS_PX + 0.7 * clearancePx;
      return { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius };
    });
  const taken = [...reserved, ...points];
  const isFree = (box: Box): boolean =>
    box.x >= 0 &&
    box.y >= 0 &&
    box.x + box.width <= picture.width &&
    box.y + box.height <= picture.height &&
    !taken.some((other) => overlaps(box, other));

  const { globe = { x: 0, y: 0, radius: 0 } } = picture;
  const costOf = (label: ScreenLabel, offset: Offset): number => {
    const box = boxAt(label, offset);
    const { x, y, width, height } = box;
    const fromGlobePx = Math.hypot(x + width / 2 - globe.x, y + height / 2 - globe.y);
    const globeCost = !label.staysOnGlobe && fromGlobePx < globe.radius + 0.3 * width ? ON_GLOBE_COST : 0;
    return offset.cost + Math.min(MAX_LINE_COST, picture.linePxUnder?.(box) ?? 0) + globeCost;
  };
  const bestOffset = (label: ScreenLabel): Offset | undefined => {
    let best: { offset?: Offset; cost: number } = { cost: Infinity };
    for (const offset of OFFSETS) {
      if (offset.cost >= best.cost) break;
      const cost = costOf(label, offset);
      if (cost < best.cost && isFree(boxAt(label, offset))) best = { offset, cost };
    }
    return best.offset;
  };

  return screenLabels.flatMap((label) => {
    const { x, y, width, height } = label;
    const best = label.isFixed ? undefined : bestOffset(label);
    const last = OFFSETS.find((offset) => offset === lastOffsets.get(label.id));
    const offset =
      best && last && costOf(label, last) <= costOf(label, best) + HYSTERESIS && isFree(boxAt(label, last))
        ? last
        : best;
    const box = offset ? boxAt(label, offset) : { x: x - width / 2, y: y - height / 2, width, height };
    if (!offset && !(label.isFixed && isFree(box))) return [];
    lastOffsets.set(label.id, offset);
    taken.push(box);
    return [{ label, box, isFar: (offset?.distancePx ?? 0) > 10 }];
  });
}
