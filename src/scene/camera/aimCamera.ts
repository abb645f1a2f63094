import type { PerspectiveCamera } from 'three';
import { RAD_PER_DEG } from '../../base/math';
import { add, scale, turned } from '../../engine/astro/vector';
import type { Figure } from '../figure';
import { toScene } from '../toScene';
import { cameraAxes, type Shot } from './shot';

/** A long lens keeps angles close to true. */
const FIELD_OF_VIEW_DEG = 16;

export function aimCamera(camera: PerspectiveCamera, shot: Shot, figure: Figure, aspect: number): void {
  const { back, right, up } = cameraAxes(shot, figure);
  const reach = Math.exp(shot.logReach);
  const depth = 2 * Math.max(figure.rim, figure.ghost.a * 1.6, figure.pinReach);
  // Close up, the lens narrows and the camera stays outside the figure.
  const distance = Math.max(reach / Math.tan((FIELD_OF_VIEW_DEG / 2) * RAD_PER_DEG), 1.5 * depth);
  const target = scale(figure.orbit.centre, shot.centring);
  toScene(add(target, scale(back, distance)), camera.position);
  toScene(turned(up, right, shot.rollDeg), camera.up);
  camera.lookAt(toScene(target));
  camera.fov = (2 * Math.atan(reach / distance)) / RAD_PER_DEG;
  camera.aspect = aspect;
  camera.near = distance - depth;
  camera.far = distance + depth;
  camera.updateProjectionMatrix();
  camera.updateMatrixWorld();
}
