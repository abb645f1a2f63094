import { isSpecialPreset } from '../../design/view';
import { isBehindGlobe } from '../project';
import type { SceneState } from '../sceneState';

/** A line has a width, so it may show from just behind the limb. Only what lies behind this smaller sphere is left out. */
const HIDING_RADII = 0.97;

/**
 * Returns the indices of the triangles that the globe does not hide, because each triangle is slow to draw without a GPU.
 * The region behind a sphere is convex, so a triangle is hidden if its three corners are.
 */
export function visibleTriangles(
  { eye, view }: SceneState,
  position: readonly number[],
  indices: number[],
): number[] {
  if (isSpecialPreset(view.preset)) return indices;
  const isHidden: boolean[] = [];
  for (let x = 0; x < position.length; x += 3)
    isHidden.push(
      isBehindGlobe([position[x] ?? 0, position[x + 1] ?? 0, position[x + 2] ?? 0], eye, HIDING_RADII),
    );
  const visible: number[] = [];
  for (let first = 0; first < indices.length; first += 3) {
    const [a, b, c] = [indices[first] ?? 0, indices[first + 1] ?? 0, indices[first + 2] ?? 0];
    if (!(isHidden[a] && isHidden[b] && isHidden[c])) visible.push(a, b, c);
  }
  return visible;
}
