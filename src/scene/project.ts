import type { Camera } from 'three';
import { clamp } from '../base/math';
import type { Vector } from '../engine/astro/vector';
import { toScene } from './toScene';

export type Size = Readonly<Record<'width' | 'height', number>>;

export interface OnScreen {
  readonly x: number;
  readonly y: number;
  readonly isAhead: boolean;
  readonly isInView: boolean;
}

/** Projects a point in the scene to pixel coordinates. */
export function project(point: Vector, camera: Camera, size: Size): OnScreen {
  const { x, y, z } = toScene(point).project(camera);
  const isAhead = Math.abs(z) < 1;
  const isInView = isAhead && Math.max(Math.abs(x), Math.abs(y)) < 1;
  return { x: ((1 + x) * size.width) / 2, y: ((1 - y) * size.height) / 2, isAhead, isInView };
}

/** This runs for every vertex of every line in a frame, so it makes no vectors. */
export function isBehindGlobe(point: Vector, eye: Vector, globeRadii = 0.999): boolean {
  const [x, y, z] = [point[0] - eye[0], point[1] - eye[1], point[2] - eye[2]];
  const nearest = clamp(-(eye[0] * x + eye[1] * y + eye[2] * z) / (x * x + y * y + z * z), 0, 1);
  return (
    (eye[0] + nearest * x) ** 2 + (eye[1] + nearest * y) ** 2 + (eye[2] + nearest * z) ** 2 < globeRadii ** 2
  );
}
