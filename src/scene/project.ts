import type { Camera } from 'three';
import { clamp } from '../base/math';
import { add, dot, length, scale, subtract, type Vector } from '../engine/astro/vector';
import { toScene } from './toScene';

export interface OnScreen {
  readonly x: number;
  readonly y: number;
  readonly isAhead: boolean;
  readonly isInView: boolean;
}

/** Where a point of the figure falls in a picture of some size. */
export function project(
  point: Vector,
  camera: Camera,
  { width, height }: { width: number; height: number },
): OnScreen {
  const { x, y, z } = toScene(point).project(camera);
  const isAhead = Math.abs(z) < 1;
  return {
    x: ((1 + x) * width) / 2,
    y: ((1 - y) * height) / 2,
    isAhead,
    isInView: isAhead && Math.max(Math.abs(x), Math.abs(y)) < 1,
  };
}

export function isBehindGlobe(point: Vector, eye: Vector): boolean {
  const ray = subtract(point, eye);
  return length(add(eye, scale(ray, clamp(-dot(eye, ray) / dot(ray, ray), 0, 1)))) < 0.999;
}
