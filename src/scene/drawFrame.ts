import type { PerspectiveCamera, Scene, WebGLRenderer } from 'three';
import { clamp } from '../base/math';
import { aimCamera } from './camera/aimCamera';
import type { Shot } from './camera/shot';
import type { Pass } from './draw/registry';
import type { Figure } from './figure';
import { LiveScene } from './LiveScene';
import { paintCaptions } from './overlay/captions';
import { paintLabels } from './overlay/labels';
import type { Box } from './overlay/placeLabels';

export interface Studio {
  readonly gl: WebGLRenderer;
  readonly scene: Scene;
  readonly camera: PerspectiveCamera;
  readonly live: LiveScene;
}

/** Type and lines grow with the picture, so that it reads the same on a laptop and on a projector. */
export const pictureScale = (widthPx: number, heightPx: number): number =>
  clamp(Math.min(widthPx / 760, heightPx / 600), Math.min(widthPx, 1.4 * heightPx) < 480 ? 0.85 : 1, 4);

/** Draws the 3D part into the renderer's canvas. `scale` is device pixels for each pixel of line width. */
export function drawFigure(
  { gl, scene, camera, live }: Studio,
  figure: Figure,
  shot: Shot,
  scale: number,
): Pass {
  const { width, height } = gl.domElement;
  aimCamera(camera, shot, figure, width / height);
  live.screen.viewportPx.value.set(width, height);
  live.screen.pixelScale.value = scale;
  const pass = { figure, labels: [] };
  for (const update of live.updaters) update(pass);
  gl.render(scene, camera);
  // The GPU starts now, and works while the text is laid out.
  gl.getContext().flush();
  return pass;
}

/** Paints the text of a drawn figure, clear of the `reserved` boxes. */
export function drawText(
  context: CanvasRenderingContext2D,
  { camera, live }: Studio,
  { figure, labels }: Pass,
  scale: number,
  reserved: Box[] = [],
): void {
  const sheet = {
    context,
    width: context.canvas.width / scale,
    height: context.canvas.height / scale,
    palette: figure.palette,
  };
  context.save();
  context.scale(scale, scale);
  context.textBaseline = 'middle';
  paintLabels(sheet, labels, camera, [...reserved, ...paintCaptions(sheet, figure)], live.labelSpots);
  context.restore();
}
