import { InputError } from '../../base/InputError';
import type { ViewState } from '../../design/view';
import { sceneInputsFor, withRenderer } from '../../scene/capture';
import type { Theme } from '../../store/palette';
import type { Pin } from '../../store/pinStore';
import { sceneRuntime } from '../services';
import { newCanvas } from './canvas';

/** Renders a view to a new canvas. Resolves to `null` if the 3D scene is not running. */
export const renderScenePicture = (
  viewState: ViewState,
  theme: Theme,
  width: number,
  height: number,
  isProjected = false,
  pins?: readonly Pin[],
): Promise<HTMLCanvasElement | null> =>
  withRenderer(sceneRuntime, async (draw) =>
    draw({ ...sceneInputsFor(viewState, theme), ...(pins && { pins }) }, newCanvas(width, height), {
      isProjected,
    }),
  ).catch((error: unknown) => {
    if (error instanceof InputError) return null;
    throw error;
  });
