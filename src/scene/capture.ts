import { invalidate } from '@react-three/fiber';
import { Vector2, type WebGLRenderer } from 'three';
import { InputError, refuse } from '../base/InputError';
import { isSpecialPreset, type ViewState } from '../design/view';
import { revisitSpan } from '../engine/analyses/revisit/revisit';
import { instantAt } from '../engine/models/instant';
import { currentResults } from '../store/currentResults';
import { useShown } from '../store/decayStore';
import { PALETTES, type Theme } from '../store/palette';
import { useRevisit } from '../store/revisitStore';
import { trueSpin } from './AntiStrobe';
import { framingFor, paintOverlay, pictureScale, renderScene } from './drawFrame';
import { loadLargeTexture, loadNightTexture } from './parts/earthTextures';
import type { SceneRuntime } from './SceneRuntime';
import { layOutScene, type SceneInputs } from './sceneState';
import { loadOnDemandParts } from './views/OnDemandParts';
import { specialViewOf } from './views/specialView';

export function sceneInputsFor({ view, day, scale }: ViewState, theme: Theme): SceneInputs {
  const current = currentResults();
  // A day after the mission belongs to the decay, if that is being shown.
  const results =
    day > current.forecast.trajectory.endDay && day < Infinity
      ? { ...current, forecast: useShown.getState().forecast }
      : current;
  const { forecast, analyses } = results;
  const now = instantAt(forecast.trajectory, Math.min(day, forecast.trajectory.endDay));
  const { value: revisit, of } = useRevisit.getState();
  const isCurrent = of?.forecast === forecast && of.fromDay === revisitSpan(forecast.trajectory, day)[0];
  const revisitMap = (isCurrent ? revisit : analyses?.topics.revisit) ?? null;
  return { ...results, now, view, timeScale: scale, sweeping: false, spin: trueSpin(now), theme, revisitMap };
}

export interface DrawOptions extends Pick<SceneInputs, 'textShare' | 'isExhibit'> {
  readonly isTransparent?: boolean;
  /** Picture pixels for each layout pixel. By default it grows with the picture. */
  readonly scale?: number;
}

export type Draw = (
  inputs: SceneInputs,
  canvas: HTMLCanvasElement,
  options?: DrawOptions,
) => Promise<HTMLCanvasElement>;

const RESTORE_TIMEOUT_MS = 4000;
const MAX_ATTEMPTS = 3;
const CONTEXT_LOST =
  'The graphics driver stopped the 3D scene during the export. Restart the scene, then export again.';

/** Waits for the browser to restore a lost context, and gives up after a few seconds. */
async function untilRestored(gl: WebGLRenderer): Promise<void> {
  if (!gl.getContext().isContextLost()) return;
  await new Promise((resume) => {
    gl.domElement.addEventListener('webglcontextrestored', resume, { once: true });
    setTimeout(resume, RESTORE_TIMEOUT_MS);
  });
  if (gl.getContext().isContextLost()) refuse(CONTEXT_LOST);
}

/** Pauses the render loop and lends its renderer to `work`, which can draw complete pictures at any size. */
export async function withRenderer<Value>(
  runtime: SceneRuntime,
  work: (draw: Draw) => Promise<Value>,
): Promise<Value> {
  const { renderContext } = runtime;
  if (!renderContext) refuse('This export needs the 3D scene, which is not running.');
  await Promise.all([
    loadOnDemandParts(),
    loadLargeTexture(),
    loadNightTexture(),
    document.fonts.load('1em Inter', 'aΩ'),
  ]);
  const { gl } = renderContext;
  const [size, pixelRatio] = [gl.getSize(new Vector2()), gl.getPixelRatio()];
  const drawOnce = (inputs: SceneInputs, canvas: HTMLCanvasElement, options: DrawOptions): void => {
    const { width, height } = canvas;
    const context = canvas.getContext('2d');
    if (gl.domElement.width !== width || gl.domElement.height !== height)
      gl.setDrawingBufferSize(width, height, 1);
    if (gl.getContext().isContextLost()) return;
    if (!context || gl.getContext().drawingBufferWidth !== width)
      throw new InputError('', 'This computer cannot render a picture of that size. Choose a smaller size.');
    const state = layOutScene({ ...inputs, textShare: options.textShare, isExhibit: options.isExhibit });
    if (isSpecialPreset(state.view.preset) && !specialViewOf(state))
      throw new Error('A view could not be loaded. Reload the page.');
    const { isTransparent, scale = pictureScale(width, height) } = options;
    const pass = renderScene(renderContext, state, framingFor(state, width / scale, height / scale), scale);
    context.clearRect(0, 0, width, height);
    context.fillStyle = PALETTES[inputs.theme].space;
    if (!isTransparent) context.fillRect(0, 0, width, height);
    context.drawImage(gl.domElement, 0, 0);
    paintOverlay(context, renderContext, pass, scale);
  };
  // A picture drawn while the context was being lost is blank, so it is drawn again.
  const draw: Draw = async (inputs, canvas, options = {}) => {
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      await untilRestored(gl);
      drawOnce(inputs, canvas, options);
      if (!gl.getContext().isContextLost()) return canvas;
    }
    return refuse(CONTEXT_LOST);
  };
  runtime.activeExports++;
  try {
    return await work(draw);
  } finally {
    runtime.activeExports--;
    gl.setDrawingBufferSize(size.x, size.y, pixelRatio);
    invalidate();
  }
}
