import { Vector3, type Camera } from 'three';
import { atan2Deg, clamp } from '../../base/math';
import { ORIGIN, type Vector } from '../../engine/astro/vector';
import { PALETTES } from '../../store/palette';
import type { LabelRequest, LabelText, DrawPass } from '../draw/drawPass';
import { isFollowing, pixelAt } from '../sceneState';
import { isBehindGlobe, project, type OnScreen } from '../project';
import { fromScene } from '../toScene';
import { lineCoverage } from './lineCoverage';
import { fontOf, paintText, type Overlay, type TextStyle } from './text';
import { placeLabels, type Box, type Placed, type ScreenLabel } from './placeLabels';

type ProjectedLabel = ScreenLabel & LabelRequest;

const styleOf = ({ isFixed, strong }: LabelText): TextStyle =>
  isFixed ? { sizePx: 11.5 } : strong ? { sizePx: 14.5, weight: 600 } : { sizePx: 13 };

/** Projects and measures a label. Returns an empty list if none of its anchor points is visible. */
function projectLabel(label: LabelRequest, camera: Camera, overlay: Overlay): ProjectedLabel[] {
  const onScreen = (point: Vector): OnScreen => project(point, camera, overlay);
  const isVisible = (anchor: Vector): boolean =>
    onScreen(anchor).isInView && (label.throughGlobe || !isBehindGlobe(anchor, fromScene(camera.position)));
  const point = [label.at, ...(label.fallbacks ?? [])].find(isVisible);
  if (!point) return [];
  const { x, y } = onScreen(point);
  const from = onScreen(label.from ?? ORIGIN);
  const { sizePx, weight } = styleOf(label);
  overlay.context.font = fontOf(sizePx, weight);
  // Digits are measured as zeros, so that a changing number does not make its label jitter.
  const textWidth = overlay.context.measureText(label.text.replace(/\d/g, '0')).width;
  const sideDeg =
    label.sideDeg ?? (Math.hypot(x - from.x, y - from.y) < 4 ? 45 : atan2Deg(y - from.y, x - from.x));
  const [paddingPx, height] = label.isFixed ? [6, 14] : [4, label.strong ? 19 : 17];
  return [{ ...label, x, y, sideDeg, width: textWidth + paddingPx, height }];
}

function paintLabel(overlay: Overlay, { label, box, isFar }: Placed<ProjectedLabel>): void {
  const { x, y, text, colour } = label;
  if (isFar) {
    const end = `${clamp(x, box.x, box.x + box.width)} ${clamp(y, box.y, box.y + box.height)}`;
    Object.assign(overlay.context, { strokeStyle: `${overlay.palette[colour]}b0`, lineWidth: 1 });
    overlay.context.stroke(new Path2D(`M${x} ${y}L${end}`));
  }
  const style: TextStyle = { ...styleOf(label), colour, align: 'center', hasHalo: true };
  paintText(overlay, text, box.x + box.width / 2, box.y + box.height / 2 + 0.5, style);
}

const rank = ({ isFixed, strong }: LabelText): number => (isFixed ? 0 : strong ? 1 : 2);

/** Places and paints the labels, and returns their placements. */
export function paintLabels(
  overlay: Overlay,
  pass: DrawPass,
  camera: Camera,
  reserved: readonly Box[],
  lastOffsets: Map<string, unknown>,
): Placed<ProjectedLabel>[] {
  const { labels, state } = pass;
  const screenLabels = labels
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((label) => projectLabel(label, camera, overlay));
  const radius = isFollowing(state) ? 0 : 1 / pixelAt(state, ORIGIN);
  const globe = { ...project(ORIGIN, camera, overlay), radius };
  const picture = { ...overlay, globe, linePxUnder: lineCoverage(pass, camera, overlay) };
  const placed = placeLabels(screenLabels, picture, reserved, lastOffsets);
  for (const placement of placed) {
    const { x, y, width, height } = placement.box;
    const farPoint = new Vector3(
      (2 * x + width) / overlay.width - 1,
      1 - (2 * y + height) / overlay.height,
      1,
    );
    // The globe is dark in both themes, so text over it uses the dark palette.
    const isOverGlobe = isBehindGlobe(fromScene(farPoint.unproject(camera)), state.eye);
    paintLabel(isOverGlobe ? { ...overlay, palette: PALETTES.dark } : overlay, placement);
  }
  return placed;
}
