import { invalidate } from '@react-three/fiber';
import { Vector2 } from 'three';
import { InputError } from '../base/InputError';
import type { ViewState } from '../design/view';
import { revisitSpan } from '../engine/analyses/revisit/revisit';
import { instantAt } from '../engine/models/instant';
import { currentResults } from '../store/currentResults';
import { PALETTES, type Theme } from '../store/palette';
import { useRevisit } from '../store/revisitStore';
import { drawFigure, drawText, pictureScale, shotFor } from './drawFrame';
import { layOut, type Moment } from './figure';
import type { LiveScene } from './LiveScene';
import { sharpestMap } from './parts/earthMaps';
import { trueSpin } from './SpinHold';

export function momentOf({ view, day, scale }: ViewState, theme: Theme): Moment {
  const facts = currentResults();
  const { forecast } = facts;
  const now = instantAt(forecast.trajectory, Math.min(day, forecast.trajectory.endDay));
  const { value: revisit, of } = useRevisit.getState();
  return {
    ...facts,
    now,
    view,
    timeScale: scale,
    sweeping: false,
    spin: trueSpin(now),
    theme,
    lit: null,
    drape:
      (of?.forecast === forecast && of.fromDay === revisitSpan(forecast.trajectory, day)[0]
        ? revisit
        : facts.analyses?.topics.revisit) ?? null,
  };
}

export type Draw = (
  moment: Moment,
  canvas: HTMLCanvasElement,
  options?: { isTransparent?: boolean; isProjected?: boolean },
) => HTMLCanvasElement;

/** Lends the scene's renderer out, to draw whole pictures with their text at any size. */
export async function withRenderer<Value>(
  live: LiveScene,
  work: (draw: Draw) => Promise<Value>,
): Promise<Value> {
  const { studio } = live;
  if (!studio || studio.gl.getContext().isContextLost())
    throw new InputError('', 'This needs the 3D scene, which is not running.');
  await Promise.all([sharpestMap(), document.fonts.load('1em Inter', 'aΩ')]);
  const { gl } = studio;
  const [size, pixelRatio] = [gl.getSize(new Vector2()), gl.getPixelRatio()];
  const draw: Draw = (moment, canvas, { isTransparent, isProjected } = {}) => {
    const { width, height } = canvas;
    const context = canvas.getContext('2d');
    if (gl.domElement.width !== width || gl.domElement.height !== height)
      gl.setDrawingBufferSize(width, height, 1);
    if (!context || gl.getContext().drawingBufferWidth !== width)
      throw new InputError('', 'This machine cannot draw a picture that large.');
    const figure = layOut(moment);
    const scale = pictureScale(width, height, isProjected);
    const pass = drawFigure(studio, figure, shotFor(figure, width / scale, height / scale), scale);
    context.clearRect(0, 0, width, height);
    context.fillStyle = PALETTES[moment.theme].space;
    if (!isTransparent) context.fillRect(0, 0, width, height);
    context.drawImage(gl.domElement, 0, 0);
    drawText(context, studio, pass, scale);
    return canvas;
  };
  live.borrowers++;
  try {
    return await work(draw);
  } finally {
    live.borrowers--;
    gl.setDrawingBufferSize(size.x, size.y, pixelRatio);
    invalidate();
  }
}
