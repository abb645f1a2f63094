import { Vector3, type Camera } from 'three';
import { atan2Deg, clamp } from '../../base/math';
import type { SceneElement } from '../../design/view';
import { ORIGIN, type Vector } from '../../engine/astro/vector';
import { PALETTES, type Colour, type Palette } from '../../store/palette';
import type { Pass } from '../draw/registry';
import { isFollowing, pixelAt } from '../figure';
import { isBehindGlobe, project, type OnScreen } from '../project';
import { fromScene } from '../toScene';
import { inkMap } from './inkMap';
import { placeLabels, type Box, type Placed, type Wish } from './placeLabels';

export interface LabelText {
  readonly text: string;
  readonly at: Vector;
  /** Points to try when `at` is behind the globe. */
  readonly otherwise?: readonly Vector[];
  /** The label goes on the side away from this point: the Earth's centre unless given. */
  readonly from?: Vector;
  /** A fixed side instead, clockwise from the right. */
  readonly sideDeg?: number;
  /** The radius of a symbol on the point. */
  readonly clearancePx?: number;
  readonly colour?: Colour;
  readonly throughGlobe?: boolean;
  readonly strong?: boolean;
  readonly staysOnGlobe?: boolean;
  /** Small text on the point itself, left out when it is in the way. */
  readonly pinned?: boolean;
}

export type LabelRequest = LabelText & {
  readonly id: string;
  readonly colour: Colour;
  readonly thing?: SceneElement;
};

/** A 2D canvas over the scene, in units that grow with the picture. */
export interface Overlay {
  readonly context: CanvasRenderingContext2D;
  readonly width: number;
  readonly height: number;
  readonly palette: Palette;
}

export const fontOf = (sizePx: number, weight = 500): string =>
  `${weight} ${sizePx}px Inter, system-ui, sans-serif`;

const fontFor = ({ pinned, strong }: LabelText): string =>
  pinned ? fontOf(11.5) : strong ? fontOf(14.5, 600) : fontOf(13);

function wishFor(
  label: LabelRequest,
  camera: Camera,
  { context, width, height }: Overlay,
): (Wish & LabelRequest)[] {
  const onScreen = (point: Vector): OnScreen => project(point, camera, { width, height });
  const point = [label.at, ...(label.otherwise ?? [])].find(
    (one) =>
      onScreen(one).isInView && (label.throughGlobe || !isBehindGlobe(one, fromScene(camera.position))),
  );
  if (!point) return [];
  const { x, y } = onScreen(point);
  const from = onScreen(label.from ?? ORIGIN);
  context.font = fontFor(label);
  // Measured with equal digits, so that a counting number does not shake its label.
  const textWidth = context.measureText(label.text.replace(/\d/g, '0')).width;
  const sideDeg =
    label.sideDeg ?? (Math.hypot(x - from.x, y - from.y) < 4 ? 45 : atan2Deg(y - from.y, x - from.x));
  const size = label.pinned
    ? { width: textWidth + 6, height: 14 }
    : { width: textWidth + 4, height: label.strong ? 19 : 17 };
  return [{ ...label, x, y, sideDeg, ...size }];
}

function paintLabel({ context, palette }: Overlay, { wish, box, isFar }: Placed<Wish & LabelRequest>): void {
  if (isFar) {
    const leader = new Path2D(
      `M${wish.x} ${wish.y}L${clamp(wish.x, box.x, box.x + box.width)} ${clamp(wish.y, box.y, box.y + box.height)}`,
    );
    Object.assign(context, { strokeStyle: `${palette[wish.colour]}b0`, lineWidth: 1 }).stroke(leader);
  }
  const place = [wish.text, box.x + box.width / 2, box.y + box.height / 2 + 0.5] as const;
  // A halo in the background's colour keeps the text readable over ice and desert.
  Object.assign(context, {
    font: fontFor(wish),
    strokeStyle: `${palette.space}d8`,
    lineWidth: 3.6,
    lineJoin: 'round',
  }).strokeText(...place);
  Object.assign(context, { fillStyle: palette[wish.colour] }).fillText(...place);
}

const rank = ({ pinned, strong }: LabelText): number => (pinned ? 0 : strong ? 1 : 2);

/** Returns where each one went. */
export function paintLabels(
  overlay: Overlay,
  pass: Pass,
  camera: Camera,
  reserved: readonly Box[],
  lastSpots: Map<string, unknown>,
): Placed<Wish & LabelRequest>[] {
  const { labels, figure } = pass;
  const wishes = labels
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((label) => wishFor(label, camera, overlay));
  const globe = {
    ...project(ORIGIN, camera, overlay),
    radius: isFollowing(figure) ? 0 : 1 / pixelAt(figure, ORIGIN),
  };
  const placed = placeLabels(
    wishes,
    { ...overlay, globe, inkPxUnder: inkMap(pass, camera, overlay) },
    reserved,
    lastSpots,
  );
  overlay.context.textAlign = 'center';
  for (const one of placed) {
    const { x, y, width, height } = one.box;
    const far = new Vector3(
      (2 * x + width) / overlay.width - 1,
      1 - (2 * y + height) / overlay.height,
      1,
    ).unproject(camera);
    // The globe is dark in either theme.
    paintLabel(
      isBehindGlobe(fromScene(far), figure.eye) ? { ...overlay, palette: PALETTES.dark } : overlay,
      one,
    );
  }
  return placed;
}
