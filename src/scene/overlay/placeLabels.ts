import { cosDeg, sinDeg } from '../../base/math';

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A label in screen pixels, before it has a place. */
export interface Wish {
  readonly id: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The side of its point that it would like best. */
  readonly sideDeg: number;
  readonly clearancePx?: number;
  readonly staysOnGlobe?: boolean;
  /** Sits on its point or nowhere, as a dial's numbers do. */
  readonly pinned?: boolean;
}

export interface Placed<W> {
  readonly wish: W;
  readonly box: Box;
  /** Far enough from its point to need a leader line. */
  readonly isFar: boolean;
}

interface Picture {
  readonly width: number;
  readonly height: number;
  readonly globe?: { readonly x: number; readonly y: number; readonly radius: number };
  /** The length of bold line that a box would cover. */
  readonly inkPxUnder?: (box: Box) => number;
}

const GAP_PX = 2;
const POINT_RADIUS_PX = 4;
const TURNS_DEG = [0, 30, -30, 60, -60, 90, -90, 120, -120, 150, -150, 180];
const SPOTS = [9, 26, 48, 76, 110]
  .flatMap((distancePx) =>
    TURNS_DEG.map((turnDeg) => ({ distancePx, turnDeg, cost: distancePx + 0.22 * Math.abs(turnDeg) })),
  )
  .sort((a, b) => a.cost - b.cost);
type Spot = (typeof SPOTS)[number];
/** A label keeps its spot until a much better one is free, so that it does not flicker between two. */
const LOYALTY = 14;
/** A label goes this much further, in pixels, to stand clear of the globe. */
const ON_GLOBE_COST = 30;
/** And up to this much, to stand clear of lines. */
const MOST_INK_COST = 50;

const overlaps = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width + GAP_PX &&
  b.x < a.x + a.width + GAP_PX &&
  a.y < b.y + b.height + GAP_PX &&
  b.y < a.y + a.height + GAP_PX;

function boxAt({ x, y, width, height, sideDeg, clearancePx = 0 }: Wish, { distancePx, turnDeg }: Spot): Box {
  const [dx, dy] = [cosDeg(sideDeg + turnDeg), sinDeg(sideDeg + turnDeg)];
  // Slides the box round the point, so that its near edge is at the distance whatever the side.
  const edge = 1 / Math.max(Math.abs(dx), Math.abs(dy));
  return {
    x: x + dx * (distancePx + clearancePx) + ((dx * edge - 1) * width) / 2,
    y: y + dy * (distancePx + clearancePx) + ((dy * edge - 1) * height) / 2,
    width,
    height,
  };
}

/** Finds each label, in order, a place inside the picture that overlaps nothing. One that has none is left out. */
export function placeLabels<W extends Wish>(
  wishes: readonly W[],
  picture: Picture,
  reserved: readonly Box[],
  lastSpots: Map<string, unknown>,
): Placed<W>[] {
  const points = wishes
    .filter(({ pinned }) => !pinned)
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
  const costOf = (wish: Wish, spot: Spot): number => {
    const box = boxAt(wish, spot);
    const { x, y, width, height } = box;
    return (
      spot.cost +
      Math.min(MOST_INK_COST, picture.inkPxUnder?.(box) ?? 0) +
      (!wish.staysOnGlobe &&
      Math.hypot(x + width / 2 - globe.x, y + height / 2 - globe.y) < globe.radius + 0.3 * width
        ? ON_GLOBE_COST
        : 0)
    );
  };
  const bestSpot = (wish: Wish): Spot | undefined => {
    let best: { spot?: Spot; cost: number } = { cost: Infinity };
    for (const spot of SPOTS) {
      if (spot.cost >= best.cost) break;
      if (costOf(wish, spot) < best.cost && isFree(boxAt(wish, spot)))
        best = { spot, cost: costOf(wish, spot) };
    }
    return best.spot;
  };

  return wishes.flatMap((wish) => {
    const { x, y, width, height } = wish;
    const best = wish.pinned ? undefined : bestSpot(wish);
    const last = SPOTS.find((spot) => spot === lastSpots.get(wish.id));
    const spot =
      best && last && costOf(wish, last) <= costOf(wish, best) + LOYALTY && isFree(boxAt(wish, last))
        ? last
        : best;
    const box = spot ? boxAt(wish, spot) : { x: x - width / 2, y: y - height / 2, width, height };
    if (!spot && !(wish.pinned && isFree(box))) return [];
    lastSpots.set(wish.id, spot);
    taken.push(box);
    return [{ wish, box, isFar: (spot?.distancePx ?? 0) > 10 }];
  });
}
