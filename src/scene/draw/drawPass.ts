import type { SceneElement } from '../../design/view';
import type { Vector } from '../../engine/astro/vector';
import type { Colour } from '../../store/palette';
import type { Path, Strip } from '../curves';
import type { SceneState } from '../sceneState';

export interface LabelText {
  readonly text: string;
  readonly at: Vector;
  /** Anchor points to try when `at` is hidden. */
  readonly fallbacks?: readonly Vector[];
  /** The label is placed on the side away from this point, which defaults to the Earth's centre. */
  readonly from?: Vector;
  /** Overrides `from` with a screen direction, clockwise from the right. */
  readonly sideDeg?: number;
  /** The radius of the marker at the anchor point. */
  readonly clearancePx?: number;
  readonly colour?: Colour;
  readonly throughGlobe?: boolean;
  readonly strong?: boolean;
  readonly staysOnGlobe?: boolean;
  /** The label is centred on its anchor point, and is dropped if it would overlap another. */
  readonly isFixed?: boolean;
}

export type LabelRequest = LabelText & {
  readonly id: string;
  readonly colour: Colour;
  readonly element?: SceneElement;
};

/** The geometry of a drawn element, kept for hit testing and label placement. */
export interface HitShape {
  readonly element: SceneElement;
  readonly throughGlobe?: boolean;
  readonly lines?: readonly Path[];
  readonly points?: readonly Vector[];
  readonly radiusPx?: number;
  readonly strips?: readonly Strip[];
  /** A backdrop, such as a whole plane, is hit only where nothing else is. */
  readonly isBackdrop?: boolean;
}

/** Each drawn component receives this once per frame, and appends its labels and hit shapes. */
export interface DrawPass {
  readonly state: SceneState;
  readonly labels: LabelRequest[];
  readonly hitShapes: HitShape[];
}
