import type { PerspectiveCamera, Scene, WebGLRenderer } from 'three';
import { clamp, RAD_PER_DEG } from '../base/math';
import type { SceneElement } from '../design/view';
import { dot, unit } from '../engine/astro/vector';
import { isLayerOn } from '../store/viewStore';
import { aimCamera } from './camera/aimCamera';
import { wantedShot, type Shot } from './camera/shot';
import type { Pass } from './draw/registry';
import { isFollowing, type Layout } from './figure';
import type { LiveScene } from './LiveScene';
import { paintCaptions } from './overlay/captions';
import { paintCloseUp } from './overlay/closeUp';
import { arrangeFurniture, type Furniture } from './overlay/furniture';
import { paintLabels } from './overlay/labels';
import type { Box } from './overlay/placeLabels';
import { fromScene } from './toScene';

export interface Studio {
  readonly gl: WebGLRenderer;
  readonly scene: Scene;
  readonly camera: PerspectiveCamera;
  readonly live: LiveScene;
}

/** Type and lines grow with the picture, so that it reads the same on a laptop and on a projector. */
export const pictureScale = (widthPx: number, heightPx: number, isProjected = false): number =>
  clamp(
    (isProjected ? 1.2 : 1) * Math.min(widthPx / 840, heightPx / 620),
    Math.min(widthPx, 1.4 * heightPx) < 480 ? 0.88 : 1,
    6,
  );

function furnitureOf(layout: Layout, width: number, height: number): Furniture {
  const { view, pins, viewingSide } = layout;
  const wanted = {
    closeUp: isLayerOn(view, 'closeUp') && !isFollowing(layout),
    waitKey: isLayerOn(view, 'revisit'),
    pinCount: isLayerOn(view, 'pins') ? pins.length : 0,
    viewingSide,
  };
  return arrangeFurniture(wanted, width, height);
}

/** The shot for a picture of some size, in pixels of line width. */
export function shotFor(layout: Layout, width: number, height: number): Shot {
  const inset = furnitureOf(layout, width, height).closeUp;
  return wantedShot(
    layout,
    width / height,
    inset ? [(2 * inset.width) / height, (2 * inset.height) / height] : [0, 0],
  );
}

/** Draws the 3D part into the renderer's canvas. `scale` is device pixels for each pixel of line width. */
export function drawFigure(
  { gl, scene, camera, live }: Studio,
  layout: Layout,
  shot: Shot,
  scale: number,
): Pass {
  const { width, height } = gl.domElement;
  aimCamera(camera, shot, layout, width / height);
  live.screen.viewportPx.value.set(width, height);
  live.screen.pixelScale.value = scale;
  const eye = fromScene(camera.position);
  const pixelRad = (2 * scale * Math.tan((camera.fov / 2) * RAD_PER_DEG)) / height;
  const nearNodeDeg = dot(unit(eye), layout.orbit.node) < -0.03 ? 180 : 0;
  const pass: Pass = { figure: { ...layout, eye, pixelRad, nearNodeDeg }, labels: [], traces: [] };
  for (const update of live.updaters) update(pass);
  gl.render(scene, camera);
  // The GPU starts now, and works while the text is laid out.
  gl.getContext().flush();
  return pass;
}

/** Text that a pointer can rest on. */
export interface Plate {
  readonly box: Box;
  readonly thing?: SceneElement;
}

/** Paints the text and the close-up of a drawn figure, and returns where they went. */
export function drawText(
  context: CanvasRenderingContext2D,
  { camera, live }: Studio,
  pass: Pass,
  scale: number,
): Plate[] {
  const { figure } = pass;
  const overlay = {
    context,
    width: context.canvas.width / scale,
    height: context.canvas.height / scale,
    palette: figure.palette,
  };
  const furniture = furnitureOf(figure, overlay.width, overlay.height);
  const inset = furniture.closeUp;
  context.save();
  context.scale(scale, scale);
  context.textBaseline = 'middle';
  const placed = paintLabels(
    overlay,
    pass,
    camera,
    [...paintCaptions(overlay, figure, furniture), ...(inset ? [inset] : [])],
    live.labelSpots,
  );
  if (inset) paintCloseUp(overlay, figure, live.closeUpOf(figure), inset);
  context.restore();
  return [
    ...(inset ? [{ box: inset, thing: 'closeUp' as const }] : []),
    ...placed.map(({ box, wish }) => ({ box, thing: wish.thing })),
  ];
}
