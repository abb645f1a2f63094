import { Raycaster, Sphere, Vector2, Vector3 } from 'three';
import { at, atan2Deg, clamp, lerp, wrapSigned } from '../../base/math';
import type { SceneElement } from '../../design/view';
import type { GeodeticPoint } from '../../engine/astro/ground';
import type { Vector } from '../../engine/astro/vector';
import { lerpVector, type Strip } from '../curves';
import type { HitShape } from '../draw/drawPass';
import { isBehindGlobe, project } from '../project';
import type { DrawnFrame } from '../SceneRuntime';
import { showsGlobe, type SceneLayout } from '../sceneState';
import { fromScene, toScene } from '../toScene';

/** A position in layout pixels from the top left of the picture. */
export interface Pixel {
  readonly x: number;
  readonly y: number;
}

export interface Picked {
  readonly element: SceneElement;
  /** The point in the scene that was hit. */
  readonly point?: Vector;
}

const HIT_RADIUS_PX = 7;

export const distancePx = (a: Pixel, b: Pixel): number => Math.hypot(a.x - b.x, a.y - b.y);

function nearestOn(from: Pixel, to: Pixel, pixel: Pixel): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return clamp(((pixel.x - from.x) * dx + (pixel.y - from.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
}

/** Returns the element at a pixel. The priority is labels, markers, lines, surfaces, the globe, then the planes. */
export function pick({ hitShapes, state, camera, hitBoxes, size }: DrawnFrame, pixel: Pixel): Picked | null {
  if (!showsGlobe(state)) return null;
  const hitBox = hitBoxes.find(
    ({ box }) =>
      pixel.x > box.x && pixel.x < box.x + box.width && pixel.y > box.y && pixel.y < box.y + box.height,
  );
  if (hitBox?.element && hitBox.element !== 'sites') return { element: hitBox.element };

  let best: (Picked & { gapPx: number }) | undefined;
  const offer = ({ element, throughGlobe }: HitShape, point: Vector, gapPx: number): void => {
    if (gapPx < (best?.gapPx ?? HIT_RADIUS_PX) && (throughGlobe || !isBehindGlobe(point, state.eye)))
      best = { element, point, gapPx };
  };
  for (const shape of hitShapes) {
    for (const point of shape.points ?? []) {
      const spot = project(point, camera, size);
      // A marker takes priority over the line that it sits on.
      if (spot.isAhead)
        offer(shape, point, distancePx(spot, pixel) - Math.max(shape.radiusPx ?? 0, HIT_RADIUS_PX));
    }
    for (const line of shape.lines ?? []) {
      const spots = line.map((point) => project(point, camera, size));
      spots.slice(1).forEach((to, index) => {
        const from = at(spots, index);
        const share = nearestOn(from, to, pixel);
        const gapPx = distancePx({ x: lerp(from.x, to.x, share), y: lerp(from.y, to.y, share) }, pixel);
        if (from.isAhead && to.isAhead && gapPx < HIT_RADIUS_PX)
          offer(shape, lerpVector(at(line, index), at(line, index + 1), share), gapPx);
      });
    }
  }
  if (best) return best;

  const caster = new Raycaster();
  caster.setFromCamera(new Vector2((2 * pixel.x) / size.width - 1, 1 - (2 * pixel.y) / size.height), camera);
  const hit = new Vector3();
  const hitsTriangle = (a: Vector, b: Vector, c: Vector): boolean =>
    caster.ray.intersectTriangle(toScene(a), toScene(b), toScene(c), false, hit) !== null &&
    !isBehindGlobe(fromScene(hit), state.eye);
  const isHit = ([inner, outer]: Strip): boolean =>
    outer.slice(1).some((next, index) => {
      const start = at(inner, Math.min(index, inner.length - 1));
      return (
        hitsTriangle(start, at(outer, index), next) || hitsTriangle(start, next, inner[index + 1] ?? start)
      );
    });
  const surface = (isBackdrop: boolean): HitShape | undefined =>
    hitShapes.findLast((shape) => Boolean(shape.isBackdrop) === isBackdrop && shape.strips?.some(isHit));
  const patch = surface(false);
  if (patch) return { element: patch.element, point: fromScene(hit) };
  if (caster.ray.intersectSphere(new Sphere(undefined, 1), hit))
    return { element: 'earth', point: fromScene(hit) };
  const backdrop = surface(true);
  return backdrop ? { element: backdrop.element } : null;
}

/** Returns the latitude and longitude under a point in the scene, to 0.1°. */
export function placeAt({ earthRotationDeg }: SceneLayout, [x, y, z]: Vector): GeodeticPoint {
  const tenths = (angleDeg: number): number => Number(angleDeg.toFixed(1));
  return {
    latitudeDeg: tenths(atan2Deg(z, Math.hypot(x, y))),
    longitudeDeg: tenths(wrapSigned(atan2Deg(y, x) - earthRotationDeg)),
  };
}
