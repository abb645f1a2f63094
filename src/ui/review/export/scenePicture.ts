import type { ViewState } from '../../../design/view';
import { sceneInputsFor, withRenderer, type DrawOptions } from '../../../scene/capture';
import type { Theme } from '../../../store/palette';
import { sceneRuntime } from '../../services';
import { newCanvas } from '../../widgets/canvas';
import type { Size } from '../../widgets/figures/figure';

/** Renders a view to a new canvas. It gives `null` only in a browser without WebGL, where there is no scene at all. */
export async function renderScenePicture(
  viewState: ViewState,
  theme: Theme,
  { width, height }: Size,
  options?: DrawOptions,
): Promise<HTMLCanvasElement | null> {
  if (!hasScene()) return null;
  return withRenderer(sceneRuntime, (draw) =>
    draw(sceneInputsFor(viewState, theme), newCanvas(width, height), { ...options, isExhibit: true }),
  );
}

export const hasScene = (): boolean => sceneRuntime.status !== 'unavailable';

export const NO_SCENE_SENTENCE = 'This browser has no WebGL, so there are no pictures of the 3D scene.';
