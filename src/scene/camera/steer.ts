import { clamp } from '../../engine/math';
import type { Frame } from '../../engine/view';
import { useClock } from '../../store/clockStore';
import { useView } from '../../store/viewStore';
import { Glide } from './Glide';
import { STEEPEST_DEG } from './shot';

export const cameraGlide = new Glide();

/** Turns the camera from where it is now, and so lets go of the preset. */
export function turnCamera(eastDeg: number, upDeg: number): void {
  const { shown } = cameraGlide;
  if (!shown) return;
  const angles = {
    azimuthDeg: shown.azimuthDeg + eastDeg,
    elevationDeg: clamp(shown.elevationDeg + upDeg, -STEEPEST_DEG, STEEPEST_DEG),
  };
  cameraGlide.shown = { ...shown, ...angles };
  useView.setState({ angles, anchorDay: useClock.getState().now.day });
}

/** Changes what the camera stands still in, without moving it. */
export function setFrame(frame: Frame): void {
  if (useView.getState().angles) turnCamera(0, 0);
  useView.setState({ frame, anchorDay: useClock.getState().now.day });
}
