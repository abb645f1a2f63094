import type { Camera } from 'three';
import { clamp } from '../base/math';
import { add, dot, length, scale, subtract, type Vector } from '../engine/astro/vector';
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

export function isBehindGlobe(point: Vector, eye: Vector): boolean {
  const ray = subtract(point, eye);
  return length(add(eye, scale(ray, clamp(-dot(eye, ray) / dot(ray, ray), 0, 1)))) < 0.999;
}
