import { clamp, wrapSigned } from '../../base/math';
import { isSpecialPreset, type Frame, type View } from '../../design/view';
import { useClock } from '../../store/clockStore';
import { changeView, useView } from '../../store/viewStore';
import type { SceneRuntime } from '../SceneRuntime';
import { chaseAngles } from './aimCamera';
import { frameRotationDeg, MAX_ELEVATION_DEG } from './framing';

/** Returns the view with the camera detached from its preset at its current position. */
function detachedView({ state, cameraDamper }: SceneRuntime, frame: Frame): View {
  const view = { ...useView.getState(), frame, anchorDay: state?.now.day ?? 0 };
  if (!state || !cameraDamper.current) return view;
  const { azimuthDeg, elevationDeg } = cameraDamper.current;
  const turnDeg = frameRotationDeg({ ...state, view });
  return { ...view, angles: { azimuthDeg: wrapSigned(azimuthDeg - turnDeg), elevationDeg } };
}

/** Orbits the camera from its current position, which detaches it from the preset. */
export function orbitCamera(runtime: SceneRuntime, eastDeg: number, upDeg: number): void {
  const { current } = runtime.cameraDamper;
  if (!current || !runtime.state) return;
  const view = useView.getState();
  if (isSpecialPreset(view.preset)) {
    const { azimuthDeg = 0, elevationDeg = 0 } = view.angles ?? {};
    return changeView({
      angles: {
        azimuthDeg: wrapSigned(azimuthDeg + eastDeg),
        elevationDeg: clamp(elevationDeg + upDeg, -50, 60),
      },
    });
  }
  if (view.preset === 'follow') {
    const from = chaseAngles({ ...runtime.state, view });
    const azimuthDeg = wrapSigned(from.azimuthDeg + eastDeg);
    return changeView({ angles: { azimuthDeg, elevationDeg: clamp(from.elevationDeg + upDeg, 3, 85) } });
  }
  const elevationDeg = clamp(current.elevationDeg + upDeg, -MAX_ELEVATION_DEG, MAX_ELEVATION_DEG);
  runtime.cameraDamper.current = { ...current, azimuthDeg: current.azimuthDeg + eastDeg, elevationDeg };
  changeView(detachedView(runtime, view.frame));
}

/** Changes the reference frame that the camera is fixed in, without moving the camera. */
export function setFrame(runtime: SceneRuntime, frame: Frame): void {
  const { angles, preset } = useView.getState();
  if (angles && preset !== 'follow' && !isSpecialPreset(preset)) changeView(detachedView(runtime, frame));
  else changeView({ frame, anchorDay: useClock.getState().now.day });
}
