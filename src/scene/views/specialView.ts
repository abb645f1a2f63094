import type { ComponentType } from 'react';
import type { Camera } from 'three';
import { createStore, useStore } from 'zustand';
import type { CameraAngles, Preset } from '../../design/view';
import type { Vector } from '../../engine/astro/vector';
import type { Box } from '../overlay/placeLabels';
import type { Overlay } from '../overlay/text';
import type { SceneLayout, SceneState } from '../sceneState';
export interface Pose {
  readonly eye: Vector;
  readonly target: Vector;
  readonly up: Vector;
  readonly fovDeg: number;
}

/** A view with its own geometry, camera and overlay, instead of another angle on the globe. */
export interface SpecialView {
  readonly Parts?: ComponentType;
  /** `turn` is how far the user has rotated the camera. `near` and `far` bound what is drawn. */
  readonly camera?: (
    state: SceneLayout,
    aspect: number,
    turn: CameraAngles,
  ) => Pose & { near: number; far: number };
  /** Says what is not to scale. */
  readonly scaleNote: string;
  /** Paints over the 3D scene, and returns the boxes that labels must avoid. */
  readonly paint: (overlay: Overlay, state: SceneState, camera: Camera) => Box[];
}

type FetchedViews = Partial<Record<Preset, SpecialView>>;

/** The views whose code has been fetched. */
const fetchedViews = createStore<FetchedViews>(() => ({}));

export const useSpecialViews = (): FetchedViews => useStore(fetchedViews);

export const addSpecialView = (preset: Preset, view: SpecialView): void =>
  fetchedViews.setState({ [preset]: view });

export const specialViewOf = ({ view }: SceneLayout): SpecialView | undefined =>
  fetchedViews.getState()[view.preset];
