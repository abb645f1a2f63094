import { isGroundPreset, isSpecialPreset, type View } from '../../../design/view';
import type { Content } from '../../topics/chapter';

/**
 * - "scene": the scene fills the slide, and the text lies over its left side.
 * - "panorama": the scene runs from edge to edge under the title.
 * - "split": the scene stands beside charts or a table.
 * - "wide": charts or tables fill the slide, with no scene.
 */
export type SlideLayout = 'scene' | 'panorama' | 'split' | 'wide';

/** The share of a "scene" slide's width that the text takes. */
export const TEXT_SHARE = 0.33;

/** Chooses a layout from what the slide shows. `view` is `null` where the scene is not evidence. */
export function chooseLayout(view: View | null, contents: readonly Content[]): SlideLayout {
  if (!view) return 'wide';
  if (contents.length > 0) return 'split';
  // These views fill their whole picture, which leaves no room for text.
  const isFull =
    isSpecialPreset(view.preset) || isGroundPreset(view.preset) || view.preset === 'follow' || view.zoom > 1;
  return isFull ? 'panorama' : 'scene';
}

const MAX_STACKED_ROWS = 5;

/** Whether a slide's contents stand side by side. A short table goes above its chart instead. */
export const isSideBySide = (layout: SlideLayout, contents: readonly Content[]): boolean =>
  layout === 'wide' &&
  contents.length > 1 &&
  !(
    contents.some((one) => 'chart' in one) &&
    contents.some((one) => 'table' in one && one.table.rows.length <= MAX_STACKED_ROWS)
  );
