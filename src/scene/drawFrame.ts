import { clamp, RAD_PER_DEG } from '../base/math';
import { isSpecialPreset, type LayerName } from '../design/view';
import { dot, unit } from '../engine/astro/vector';
import { isLayerOn } from '../store/viewStore';
import { aimCamera } from './camera/aimCamera';
import { computeFraming, type Framing } from './camera/framing';
import type { DrawPass } from './draw/drawPass';
import { submitCommands } from './draw/submitCommands';
import { paintCaptions } from './overlay/captions';
import { arrangeHud, type HudLayout } from './overlay/hud';
import { paintLabels } from './overlay/paintLabels';
import { paintNodeInset } from './overlay/paintNodeInset';
import type { HitBox, RenderContext } from './SceneRuntime';
import { isFollowing, type SceneLayout } from './sceneState';
import { fromScene } from './toScene';
import { specialViewOf } from './views/specialView';

/** Returns the size of a layout pixel, the unit of text and line sizes. It grows with the picture, so a projector shows the same layout. */
export const pictureScale = (widthPx: number, heightPx: number, isProjected = false): number =>
  clamp(
    (isProjected ? 1.2 : 1) * Math.min(widthPx / 840, heightPx / 620),
    Math.min(widthPx, 1.4 * heightPx) < 480 ? 0.88 : 1,
    6,
  );

function layOutHud(layout: SceneLayout, width: number, height: number): HudLayout {
  const { view, pins, viewingSide } = layout;
  const isOn = (layer: LayerName): boolean => isLayerOn(view, layer) && !isSpecialPreset(view.preset);
  const wanted = {
    // In a small exhibit the inset would cover the globe.
    closeUp: isOn('closeUp') && !isFollowing(layout) && !(layout.isExhibit && width < 500),
    revisitLegend: isOn('revisit'),
    pinCount: isOn('pins') ? pins.length : 0,
    viewingSide,
    textWidth: width * (layout.textShare ?? 0),
  };
  return arrangeHud(wanted, width, height);
}

/** Returns the camera framing for a picture whose size is given in layout pixels. */
export function framingFor(layout: SceneLayout, width: number, height: number): Framing {
  const { closeUp, textArea } = layOutHud(layout, width, height);
  const { width: insetWidth = 0, height: insetHeight = 0 } = closeUp ?? {};
  const framing = computeFraming(layout, (width - textArea.width) / height, [
    (2 * insetWidth) / height,
    (2 * insetHeight) / height,
  ]);
  // An exhibit keeps the scene clear of the caption along its top.
  const captionShare = layout.isExhibit ? (layout.textShare ? 26 : 14) / height : 0;
  return {
    ...framing,
    logHalfHeight: framing.logHalfHeight + captionShare,
    shiftUp: framing.shiftUp - captionShare,
    shiftLeft: framing.shiftLeft - textArea.width / height,
  };
}

/** Renders the 3D scene into the WebGL canvas. `scale` is device pixels per layout pixel. */
export function renderScene(
  { gl, scene, camera, runtime }: RenderContext,
  layout: SceneLayout,
  framing: Framing,
  scale: number,
): DrawPass {
  const { width, height } = gl.domElement;
  aimCamera(camera, framing, layout, width / height);
  runtime.screen.viewportPx.value.set(width, height);
  runtime.screen.pixelScale.value = scale;
  const eye = fromScene(camera.position);
  const pixelRad = (2 * scale * Math.tan((camera.fov / 2) * RAD_PER_DEG)) / height;
  const nearNodeDeg = dot(unit(eye), layout.orbit.node) < -0.03 ? 180 : 0;
  const pass: DrawPass = { state: { ...layout, eye, pixelRad, nearNodeDeg }, labels: [], hitShapes: [] };
  for (const update of runtime.updaters) update(pass);
  gl.render(scene, camera);
  // The GPU then works while the text is laid out.
  submitCommands(gl);
  return pass;
}

/** Paints the captions, labels and node inset of a rendered frame, and returns their hit boxes. */
export function paintOverlay(
  context: CanvasRenderingContext2D,
  { camera, runtime }: RenderContext,
  pass: DrawPass,
  scale: number,
): HitBox[] {
  const { state } = pass;
  const [width, height] = [context.canvas.width / scale, context.canvas.height / scale];
  const overlay = { context, width, height, palette: state.palette };
  const hud = layOutHud(state, width, height);
  const inset = hud.closeUp;
  context.save();
  context.scale(scale, scale);
  context.textBaseline = 'middle';
  const reserved = [
    ...(specialViewOf(state)?.paint(overlay, state, camera) ?? []),
    ...paintCaptions(overlay, state, hud),
    ...(inset ? [inset] : []),
    ...(hud.textArea.width > 0 ? [hud.textArea] : []),
  ];
  const placed = paintLabels(overlay, pass, camera, reserved, runtime.labelOffsets);
  if (inset) paintNodeInset(overlay, state, inset);
  context.restore();
  return [
    ...(inset ? [{ box: inset, element: 'closeUp' as const }] : []),
    ...placed.map(({ box, label }) => ({ box, element: label.element })),
  ];
}
