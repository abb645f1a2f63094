import { clamp, wrapSigned } from '../../base/math';
import type { Frame, View } from '../../design/view';
import { useClock } from '../../store/clockStore';
import { changeView, useView } from '../../store/viewStore';
import type { LiveScene } from '../LiveScene';
import { chaseAngles } from './aimCamera';
import { frameTurnDeg, STEEPEST_DEG } from './shot';

/** The view, with the camera set free where it stands now. */
function releasedView({ figure, glide }: LiveScene, frame: Frame): View {
  const view = { ...useView.getState(), frame, anchorDay: figure?.now.day ?? 0 };
  if (!figure || !glide.shown) return view;
  const { azimuthDeg, elevationDeg } = glide.shown;
  return {
    ...view,
    angles: { azimuthDeg: wrapSigned(azimuthDeg - frameTurnDeg({ ...figure, view })), elevationDeg },
  };
}

/** Turns the camera from where it is now, and so lets go of the preset. */
export function turnCamera(live: LiveScene, eastDeg: number, upDeg: number): void {
  const { shown } = live.glide;
  if (!shown || !live.figure) return;
  const view = useView.getState();
  if (view.preset === 'follow') {
    const from = chaseAngles({ ...live.figure, view });
    return changeView({
      angles: {
        azimuthDeg: wrapSigned(from.azimuthDeg + eastDeg),
        elevationDeg: clamp(from.elevationDeg + upDeg, 3, 85),
      },
    });
  }
  const elevationDeg = clamp(shown.elevationDeg + upDeg, -STEEPEST_DEG, STEEPEST_DEG);
  live.glide.shown = { ...shown, azimuthDeg: shown.azimuthDeg + eastDeg, elevationDeg };
  changeView(releasedView(live, view.frame));
}

/** Changes what the camera stands still in, without moving it. */
export function setFrame(live: LiveScene, frame: Frame): void {
  const { angles, preset } = useView.getState();
  changeView(
    angles && preset !== 'follow'
      ? releasedView(live, frame)
      : { frame, anchorDay: useClock.getState().now.day },
  );
}
