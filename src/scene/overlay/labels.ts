import type { Camera } from 'three';
import { atan2Deg, clamp } from '../../base/math';
import { ORIGIN, type Vector } from '../../engine/astro/vector';
import type { Colour, Palette } from '../../store/palette';
import { toScene } from '../toScene';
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
  /** Small text on the point itself, left out when it is in the way. */
  readonly pinned?: boolean;
}

export type LabelRequest = LabelText & { readonly id: string; readonly colour: Colour };

/** A 2D canvas over the scene, in units that grow with the picture. */
export interface Sheet {
  readonly context: CanvasRenderingContext2D;
  readonly width: number;
  readonly height: number;
  readonly palette: Palette;
}

export const fontOf = (sizePx: number, weight = 500): string =>
  `${weight} ${sizePx}px Inter, system-ui, sans-serif`;

const fontFor = ({ pinned, strong }: LabelText): string =>
  pinned ? fontOf(11) : strong ? fontOf(14, 650) : fontOf(12.5);

function isBehindGlobe(point: Vector, camera: Camera): boolean {
  const ray = toScene(point).sub(camera.position);
  const nearest = clamp(-camera.position.dot(ray) / ray.lengthSq(), 0, 1);
  return ray.multiplyScalar(nearest).add(camera.position).lengthSq() < 0.998;
}

function wishFor(
  label: LabelRequest,
  camera: Camera,
  { context, width, height }: Sheet,
): (Wish & LabelRequest)[] {
  const onScreen = (point: Vector): { x: number; y: number; isInView: boolean } => {
    const { x, y, z } = toScene(point).project(camera);
    return {
      x: ((1 + x) * width) / 2,
      y: ((1 - y) * height) / 2,
      isInView: Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) < 1,
    };
  };
  const point = [label.at, ...(label.otherwise ?? [])].find(
    (one) => onScreen(one).isInView && (label.throughGlobe || !isBehindGlobe(one, camera)),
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
    : { width: textWidth + 10, height: label.strong ? 21 : 19 };
  return [{ ...label, x, y, sideDeg, ...size }];
}

function paintLabel({ context, palette }: Sheet, { wish, box, isFar }: Placed<Wish & LabelRequest>): void {
  context.globalAlpha = 0.85;
  context.strokeStyle = palette[wish.colour];
  context.lineWidth = 1;
  if (isFar) {
    context.beginPath();
    context.moveTo(wish.x, wish.y);
    context.lineTo(clamp(wish.x, box.x, box.x + box.width), clamp(wish.y, box.y, box.y + box.height));
    context.stroke();
  }
  context.fillStyle = palette.space;
  context.beginPath();
  context.roundRect(box.x, box.y, box.width, box.height, 4);
  context.fill();
  context.globalAlpha = 1;
  context.font = fontFor(wish);
  context.fillStyle = palette[wish.colour];
  context.fillText(wish.text, box.x + box.width / 2, box.y + box.height / 2 + 0.5);
}

const rank = ({ pinned, strong }: LabelText): number => (pinned ? 0 : strong ? 1 : 2);

export function paintLabels(
  sheet: Sheet,
  labels: readonly LabelRequest[],
  camera: Camera,
  reserved: readonly Box[],
  lastSpots: Map<string, unknown>,
): void {
  const wishes = labels
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((label) => wishFor(label, camera, sheet));
  sheet.context.textAlign = 'center';
  for (const placed of placeLabels(wishes, sheet, reserved, lastSpots)) paintLabel(sheet, placed);
}
