import { Raycaster, Sphere, Vector2, Vector3, type Camera } from 'three';
import { at, atan2Deg, clamp, lerp, wrapSigned } from '../../base/math';
import type { SceneElement } from '../../design/view';
import type { GeodeticPoint } from '../../engine/astro/ground';
import { add, scale, type Vector } from '../../engine/astro/vector';
import type { Strip } from '../draw/Fill';
import type { Trace } from '../draw/registry';
import type { Layout } from '../figure';
import type { Shown } from '../LiveScene';
import { isBehindGlobe, project } from '../project';
import { fromScene, toScene } from '../toScene';

/** In pixels of line width, from the top left of the picture. */
export interface Pixel {
  readonly x: number;
  readonly y: number;
}

export interface Picked {
  readonly thing: SceneElement;
  /** The point of the figure that was hit. */
  readonly point?: Vector;
}

const REACH_PX = 7;

export const pixelsApart = (a: Pixel, b: Pixel): number => Math.hypot(a.x - b.x, a.y - b.y);

function nearestOn(from: Pixel, to: Pixel, pixel: Pixel): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return clamp(((pixel.x - from.x) * dx + (pixel.y - from.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
}

/** What is drawn at a pixel: text, then symbols, lines, surfaces, the globe, and last the planes. */
export function pick(
  { pass: { traces, figure }, plates, size }: Shown,
  camera: Camera,
  pixel: Pixel,
): Picked | null {
  const plate = plates.find(
    ({ box }) =>
      pixel.x > box.x && pixel.x < box.x + box.width && pixel.y > box.y && pixel.y < box.y + box.height,
  );
  if (plate?.thing && plate.thing !== 'sites') return { thing: plate.thing };

  let best: (Picked & { gapPx: number }) | undefined;
  const offer = ({ thing, throughGlobe }: Trace, point: Vector, gapPx: number): void => {
    if (gapPx < (best?.gapPx ?? REACH_PX) && (throughGlobe || !isBehindGlobe(point, figure.eye)))
      best = { thing, point, gapPx };
  };
  for (const trace of traces) {
    for (const point of trace.points ?? []) {
      const spot = project(point, camera, size);
      // A symbol wins over the line that it sits on.
      if (spot.isAhead)
        offer(trace, point, pixelsApart(spot, pixel) - Math.max(trace.radiusPx ?? 0, REACH_PX));
    }
    for (const line of trace.lines ?? []) {
      const spots = line.map((point) => project(point, camera, size));
      spots.slice(1).forEach((to, index) => {
        const from = at(spots, index);
        const share = nearestOn(from, to, pixel);
        const gapPx = pixelsApart({ x: lerp(from.x, to.x, share), y: lerp(from.y, to.y, share) }, pixel);
        if (from.isAhead && to.isAhead && gapPx < REACH_PX)
          offer(trace, add(scale(at(line, index), 1 - share), scale(at(line, index + 1), share)), gapPx);
      });
    }
  }
  if (best) return best;

  const caster = new Raycaster();
  caster.setFromCamera(new Vector2((2 * pixel.x) / size.width - 1, 1 - (2 * pixel.y) / size.height), camera);
  const hit = new Vector3();
  const isHit = ([inner, outer]: Strip): boolean =>
    outer.slice(1).some((next, index) => {
      const [a, b] = [
        at(inner, Math.min(index, inner.length - 1)),
        at(inner, Math.min(index + 1, inner.length - 1)),
      ];
      return [
        [a, at(outer, index), next],
        [a, next, b],
      ].some(
        (corners) =>
          caster.ray.intersectTriangle(
            ...(corners.map((corner) => toScene(corner)) as [Vector3, Vector3, Vector3]),
            false,
            hit,
          ) && !isBehindGlobe(fromScene(hit), figure.eye),
      );
    });
  const surface = (isBackdrop: boolean): Trace | undefined =>
    traces.findLast((trace) => Boolean(trace.isBackdrop) === isBackdrop && trace.strips?.some(isHit));
  const patch = surface(false);
  if (patch) return { thing: patch.thing, point: fromScene(hit) };
  if (caster.ray.intersectSphere(new Sphere(undefined, 1), hit))
    return { thing: 'earth', point: fromScene(hit) };
  const backdrop = surface(true);
  return backdrop ? { thing: backdrop.thing } : null;
}

/** The place under a point of the figure, to a tenth of a degree. */
export function placeAt({ earthTurnDeg }: Layout, [x, y, z]: Vector): GeodeticPoint {
  const tenths = (angleDeg: number): number => Number(angleDeg.toFixed(1));
  return {
    latitudeDeg: tenths(atan2Deg(z, Math.hypot(x, y))),
    longitudeDeg: tenths(wrapSigned(atan2Deg(y, x) - earthTurnDeg)),
  };
}
