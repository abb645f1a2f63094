import type { PerspectiveCamera } from 'three';
import { atan2Deg, clamp, lerp, RAD_PER_DEG } from '../../base/math';
import type { CameraAngles } from '../../design/view';
import { add, cross, length, rotateToward, scale, subtract, unit } from '../../engine/astro/vector';
import { lerpVector } from '../curves';
import type { SceneLayout } from '../sceneState';
import { toScene } from '../toScene';
import { specialViewOf, type Pose } from '../views/specialView';
import { cameraAxes, type Framing } from './framing';

/** Returns the radius of a sphere about the Earth's centre that contains everything drawn. */
const sceneRadius = ({ dialRadius, idealPlane, maxOtherRadius }: SceneLayout): number =>
  2 * Math.max(dialRadius, 1.6 * idealPlane.a, maxOtherRadius);

function orbitingPose(framing: Framing, state: SceneLayout): Pose {
  const { back, up } = cameraAxes(framing, state);
  const halfHeight = Math.exp(framing.logHalfHeight);
  // When zoomed in, the field of view narrows so that the camera stays outside the drawn geometry.
  const distance = Math.max(
    halfHeight / Math.tan((framing.fovDeg / 2) * RAD_PER_DEG),
    1.5 * sceneRadius(state),
  );
  const target = scale(state.orbit.centre, framing.centring);
  return { eye: add(target, scale(back, distance)), target, up, fovDeg: 2 * atan2Deg(halfHeight, distance) };
}

/** The chase camera sits behind and to the right of the satellite, and looks down more steeply from higher orbits. */
export function chaseAngles({ satellite, view }: SceneLayout): CameraAngles {
  const height = length(satellite) - 1;
  return view.angles ?? { azimuthDeg: 24, elevationDeg: lerp(14, 80, height / (height + 1)) };
}

function chasePose(state: SceneLayout, aspect: number): Pose {
  const { satellite, orbit, view } = state;
  const [zenith, height] = [unit(satellite), Math.max(0.02, length(satellite) - 1)];
  const heightRatio = height / (height + 1);
  const { azimuthDeg, elevationDeg } = chaseAngles(state);
  const outward = rotateToward(cross(zenith, orbit.normal), scale(orbit.normal, -1), azimuthDeg);
  const pitchDeg = clamp(elevationDeg, 3, 85);
  const target = scale(zenith, 1 + height * (1 - 0.44 / Math.max(1, view.zoom)));
  const distance = (height * lerp(2.5, 0.9, heightRatio)) / view.zoom;
  return {
    eye: add(target, rotateToward(outward, zenith, pitchDeg, distance)),
    target,
    up: rotateToward(outward, zenith, pitchDeg + 90),
    fovDeg: lerp(40, 35, heightRatio) / Math.sqrt(Math.min(1, aspect)),
  };
}

/** Interpolates the camera's height geometrically and its direction around the globe, so that it never passes through the Earth. */
function interpolatePose(from: Pose, to: Pose, share: number): Pose {
  const height = (length(from.eye) - 1) ** (1 - share) * (length(to.eye) - 1) ** share;
  return {
    eye: scale(unit(lerpVector(unit(from.eye), unit(to.eye), share)), 1 + height),
    target: lerpVector(from.target, to.target, share),
    up: lerpVector(from.up, to.up, share),
    fovDeg: from.fovDeg ** (1 - share) * to.fovDeg ** share,
  };
}

function globePose(
  framing: Framing,
  state: SceneLayout,
  aspect: number,
): Pose & { near: number; far: number } {
  const outside = orbitingPose(framing, state);
  const pose =
    framing.chase > 0
      ? interpolatePose(outside, chasePose(state, aspect), Math.min(1, framing.chase))
      : outside;
  const distance = length(pose.eye);
  const nearest = Math.min(distance - 1, length(subtract(pose.eye, state.satellite)));
  return {
    ...pose,
    near: Math.max(distance - sceneRadius(state), 0.05 * nearest),
    far: distance + sceneRadius(state),
  };
}

export function aimCamera(
  camera: PerspectiveCamera,
  framing: Framing,
  state: SceneLayout,
  aspect: number,
): void {
  const ownPose = specialViewOf(state)?.camera?.(
    state,
    aspect,
    state.view.angles ?? { azimuthDeg: 0, elevationDeg: 0 },
  );
  const { eye, target, up, fovDeg, near, far } = ownPose ?? globePose(framing, state, aspect);
  const [shiftLeft, shiftUp] = ownPose ? [0, 0] : [framing.shiftLeft, framing.shiftUp];
  toScene(eye, camera.position);
  toScene(up, camera.up);
  camera.lookAt(toScene(target));
  Object.assign(camera, { fov: fovDeg, near, far });
  camera.setViewOffset(2 * aspect, 2, shiftLeft, shiftUp, 2 * aspect, 2);
  camera.updateMatrixWorld();
}
