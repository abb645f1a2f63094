import type { Box } from './placeLabels';

export const EDGE_PX = 16;
const GAP_PX = 10;
const NARROW_BELOW_PX = 480;
const CLOSE_UP = { width: 258, height: 172 };
const NARROW_CLOSE_UP_HEIGHT = 146;
const WAIT_KEY = { width: 190, height: 42 };
const PIN_KEY = { y: 59, width: 330, rowHeight: 18 };

export interface Wanted {
  readonly closeUp: boolean;
  readonly waitKey: boolean;
  readonly pinCount: number;
  /** The close-up takes the corner away from the node. */
  readonly viewingSide: 1 | -1;
}

/** What stands still in the picture's corners, under the date and the scale. `null` where it is not shown. */
export interface Furniture {
  readonly pinKey: Box;
  readonly waitKey: Box | null;
  readonly closeUp: Box | null;
}

/** Gives each a place of its own. The keys come first, since the picture cannot be read without them. */
export function arrangeFurniture(wanted: Wanted, width: number, height: number): Furniture {
  const pinKey = {
    x: EDGE_PX,
    y: PIN_KEY.y,
    width: PIN_KEY.width,
    height: PIN_KEY.rowHeight * wanted.pinCount,
  };
  const inCorner = (size: Omit<Box, 'x' | 'y'>, isRight: boolean, bottom = height - EDGE_PX): Box => ({
    x: isRight ? width - EDGE_PX - size.width : EDGE_PX,
    y: bottom - size.height,
    ...size,
  });
  const isRight = wanted.viewingSide > 0;
  const waitKey = wanted.waitKey ? inCorner(WAIT_KEY, wanted.closeUp && !isRight) : null;
  const size =
    width < NARROW_BELOW_PX ? { width: width - 2 * EDGE_PX, height: NARROW_CLOSE_UP_HEIGHT } : CLOSE_UP;
  const isStacked = waitKey && size.width + GAP_PX + waitKey.width > width - 2 * EDGE_PX;
  const closeUp = inCorner(size, isRight, isStacked ? waitKey.y - GAP_PX : undefined);
  const hasRoom = closeUp.y > pinKey.y + (closeUp.x < pinKey.x + pinKey.width ? pinKey.height : 0);
  return { pinKey, waitKey, closeUp: wanted.closeUp && hasRoom ? closeUp : null };
}
