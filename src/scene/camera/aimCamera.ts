import type { PerspectiveCamera } from 'three';
import { atan2Deg, clamp, lerp, RAD_PER_DEG } from '../../base/math';
import type { CameraAngles } from '../../design/view';
import {
  add,
  cross,
  length,
  scale,
  subtract,
  rotateToward,
  unit,
  type Vector,
} from '../../engine/astro/vector';
import type { Layout } from '../figure';
import { toScene } from '../toScene';
import { cameraAxes, type Shot } from './shot';

interface Pose {
  readonly eye: Vector;
  readonly target: Vector;
  readonly up: Vector;
  readonly fieldDeg: number;
}

/** Everything that is drawn lies within this of the Earth's centre. */
const depthOf = ({ rim, idealPlane, otherReach }: Layout): number =>
  2 * Math.max(rim, 1.6 * idealPlane.a, otherReach);

function poseOutside(shot: Shot, figure: Layout): Pose {
  const { back, up } = cameraAxes(shot, figure);
  const reach = Math.exp(shot.logReach);
  // Close up, the lens narrows and the camera stays outside the figure.
  const distance = Math.max(reach / Math.tan((shot.fieldDeg / 2) * RAD_PER_DEG), 1.5 * depthOf(figure));
  const target = scale(figure.idealPlane.centre, shot.centring);
  return { eye: add(target, scale(back, distance)), target, up, fieldDeg: 2 * atan2Deg(reach, distance) };
}

/** Behind the satellite and to its right, with the ground under it and the horizon in view. From high up, it looks down past it. */
export function chaseAngles({ satellite, view }: Layout): CameraAngles {
  const height = length(satellite) - 1;
  return view.angles ?? { azimuthDeg: 24, elevationDeg: lerp(14, 80, height / (height + 1)) };
}

function poseBehind(figure: Layout, aspect: number): Pose {
  const { satellite, orbit, view } = figure;
  const [zenith, height] = [unit(satellite), Math.max(0.02, length(satellite) - 1)];
  const highness = height / (height + 1);
  const { azimuthDeg, elevationDeg } = chaseAngles(figure);
  const outward = rotateToward(cross(zenith, orbit.normal), scale(orbit.normal, -1), azimuthDeg);
  const pitchDeg = clamp(elevationDeg, 3, 85);
  const target = scale(zenith, 1 + height * (1 - 0.44 / Math.max(1, view.zoom)));
  return {
    eye: add(
      target,
      rotateToward(outward, zenith, pitchDeg, (height * lerp(2.5, 0.9, highness)) / view.zoom),
    ),
    target,
    up: rotateToward(outward, zenith, pitchDeg + 90),
    fieldDeg: lerp(40, 35, highness) / Math.sqrt(Math.min(1, aspect)),
  };
}

const mixed = (from: Vector, to: Vector, share: number): Vector =>
  add(scale(from, 1 - share), scale(to, share));

/** The eye closes in by equal ratios and goes round the globe, never through it. */
function between(from: Pose, to: Pose, share: number): Pose {
  const height = (length(from.eye) - 1) ** (1 - share) * (length(to.eye) - 1) ** share;
  return {
    eye: scale(unit(mixed(unit(from.eye), unit(to.eye), share)), 1 + height),
    target: mixed(from.target, to.target, share),
    up: mixed(from.up, to.up, share),
    fieldDeg: from.fieldDeg ** (1 - share) * to.fieldDeg ** share,
  };
}

export function aimCamera(camera: PerspectiveCamera, shot: Shot, figure: Layout, aspect: number): void {
  const outside = poseOutside(shot, figure);
  const { eye, target, up, fieldDeg } =
    shot.chase > 0 ? between(outside, poseBehind(figure, aspect), Math.min(1, shot.chase)) : outside;
  toScene(eye, camera.position);
  toScene(up, camera.up);
  camera.lookAt(toScene(target));
  camera.fov = fieldDeg;
  camera.near = Math.max(
    length(eye) - depthOf(figure),
    0.05 * Math.min(length(eye) - 1, length(subtract(eye, figure.satellite))),
  );
  camera.far = length(eye) + depthOf(figure);
  camera.setViewOffset(2 * aspect, 2, shot.shiftLeft, shot.shiftUp, 2 * aspect, 2);
  camera.updateMatrixWorld();
}
