import type { Box } from './placeLabels';

export const EDGE_PX = 16;
const GAP_PX = 10;

const INSET_SIZE = { width: 240, height: 122 };
const REVISIT_LEGEND = { width: 190, height: 42 };
const PIN_LEGEND = { y: 59, width: 330 };
const PIN_ROW_PX = 18;

export interface HudContents {
  readonly closeUp: boolean;
  readonly revisitLegend: boolean;
  readonly pinCount: number;
  /** The node inset takes the corner away from the node. */
  readonly viewingSide: 1 | -1;
  /** The width at the left that a slide's text covers. */
  readonly textWidth?: number;
}

/** The boxes of the fixed overlays (the heads-up display). A box is `null` when its overlay is hidden. */
export interface HudLayout {
  readonly textArea: Box;
  readonly pinLegend: Box;
  readonly revisitLegend: Box | null;
  readonly closeUp: Box | null;
}

/** Places the overlays without overlaps. Legends take priority over the inset, because the scene cannot be read without them. */
export function arrangeHud(wanted: HudContents, width: number, height: number): HudLayout {
  const textArea = { x: 0, y: 0, width: wanted.textWidth ?? 0, height };
  const pinLegend = { ...PIN_LEGEND, x: textArea.width + EDGE_PX, height: PIN_ROW_PX * wanted.pinCount };
  const inCorner = (size: Omit<Box, 'x' | 'y'>, isRight: boolean, bottom = height - EDGE_PX): Box => ({
    x: isRight ? width - EDGE_PX - size.width : pinLegend.x,
    y: bottom - size.height,
    ...size,
  });
  const isRight = wanted.viewingSide > 0;
  const revisitLegend = wanted.revisitLegend ? inCorner(REVISIT_LEGEND, wanted.closeUp && !isRight) : null;
  const size = INSET_SIZE;
  const isStacked = revisitLegend && size.width + GAP_PX + revisitLegend.width > width - 2 * EDGE_PX;
  const closeUp = inCorner(size, isRight, isStacked ? revisitLegend.y - GAP_PX : undefined);
  const hasRoom =
    closeUp.y > pinLegend.y + (closeUp.x < pinLegend.x + pinLegend.width ? pinLegend.height : 0);
  return { textArea, pinLegend, revisitLegend, closeUp: wanted.closeUp && hasRoom ? closeUp : null };
}
