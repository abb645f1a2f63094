import { InputError } from '../../base/InputError';
import type { ViewState } from '../../design/view';
import { momentOf, withRenderer } from '../../scene/capture';
import type { Theme } from '../../store/palette';
import type { Pin } from '../../store/pinStore';
import { liveScene } from '../services';
import { newCanvas } from './canvas';

/** `null` where there is no 3D scene. */
export const scenePicture = (
  stance: ViewState,
  theme: Theme,
  width: number,
  height: number,
  isProjected = false,
  pins?: readonly Pin[],
): Promise<HTMLCanvasElement | null> =>
  withRenderer(liveScene, async (draw) =>
    draw({ ...momentOf(stance, theme), ...(pins && { pins }) }, newCanvas(width, height), { isProjected }),
  ).catch((error: unknown) => {
    if (error instanceof InputError) return null;
    throw error;
  });
