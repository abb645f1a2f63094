import { MEAN_SUN_RATE_DEG_PER_DAY } from '../../engine/astro/constants';
import { atan2Deg, clamp, cosDeg, sinDeg } from '../../base/math';
import { cross, dot, NORTH, onEquator, scale, turned, type Vector } from '../../engine/astro/vector';
import type { CameraAngles, Preset } from '../../design/view';
import { isLayerOn } from '../../store/viewStore';
import type { Figure } from '../figure';
import { driftDegAt } from '../../engine/models/timeline';
import { trueSpin } from '../SpinHold';

/** Where the camera is, in terms that blend well. The azimuth is east of the mean Sun now. */
export interface Shot extends CameraAngles {
  /** The logarithm of half the picture's height, in Earth radii. */
  readonly logReach: number;
  /** How far the aim has moved from the Earth's centre to the ellipse's, from 0 to 1. */
  readonly centring: number;
  /** Clockwise from north up. */
  readonly rollDeg: number;
}

export const STEEPEST_DEG = 89.9;

function anglesOf([x, y, z]: Vector, { now }: Figure): CameraAngles {
  return {
    azimuthDeg: atan2Deg(y, x) - now.meanSunRightAscensionDeg,
    elevationDeg: atan2Deg(z, Math.hypot(x, y)),
  };
}

/** How far the frame has turned against the Sun since the camera was placed. */
export function frameTurnDeg({ view, now, spin }: Figure): number {
  if (view.frame === 'earth')
    return spin.hourAngleDeg - trueSpin(now).hourAngleDeg + 360 * (now.day - view.anchorDay);
  return view.frame === 'inertial' ? -MEAN_SUN_RATE_DEG_PER_DAY * (now.day - view.anchorDay) : 0;
}

const standing = (figure: Figure, azimuthDeg: number, elevationDeg: number): CameraAngles => ({
  azimuthDeg: azimuthDeg + frameTurnDeg(figure),
  elevationDeg,
});

const PRESET_ANGLES: Record<Preset, (figure: Figure) => CameraAngles> = {
  // To one side of the daylight node and of all its drift, so that the plane is never seen edge-on.
  overview(figure) {
    const { result, view, ghost, now, gains, dayNodeDeg, viewingSide } = figure;
    const nodeDeg = ghost.elements.raanDeg - now.meanSunRightAscensionDeg;
    const [westDeg, eastDeg] = gains.driftRangeDeg;
    if (eastDeg - westDeg > 100) {
      // No side is clear of so much drift, so the camera starts beside the node as it is now.
      const anchorDay = Math.min(view.anchorDay, result.timeline.endDay);
      return standing(figure, nodeDeg + gains.drift * driftDegAt(result.timeline, anchorDay) - 45, 26);
    }
    const driftDeg = viewingSide > 0 ? eastDeg : westDeg;
    const asideDeg = Math.max(22, 42 + 6 * viewingSide - Math.abs(driftDeg) / 2);
    return standing(figure, nodeDeg + dayNodeDeg + driftDeg + viewingSide * asideDeg, 26);
  },
  pole: (figure) => standing(figure, -90, STEEPEST_DEG),
  node: (figure) => anglesOf(figure.orbit.node, figure),
  // From the side on which the satellite runs anticlockwise, with the ascending node on the right.
  face(figure) {
    const { raanDeg, inclinationDeg } = figure.orbit.elements;
    return {
      azimuthDeg: raanDeg - 90 - figure.now.meanSunRightAscensionDeg,
      elevationDeg: 90 - inclinationDeg,
    };
  },
  follow: (figure) => anglesOf(figure.satellite, figure),
  sun: (figure) => anglesOf(figure.now.sunDirection, figure),
};

export function cameraAxes(
  { azimuthDeg, elevationDeg }: CameraAngles,
  { now }: Figure,
): Record<'back' | 'right' | 'up', Vector> {
  const outward = onEquator(now.meanSunRightAscensionDeg + azimuthDeg);
  return {
    back: turned(outward, NORTH, elevationDeg),
    right: onEquator(now.meanSunRightAscensionDeg + azimuthDeg + 90),
    up: turned(outward, NORTH, elevationDeg + 90),
  };
}

/** Half the height that holds the orbit's sheet and the equator's, with room for labels. */
function reachOf(figure: Figure, angles: CameraAngles, aspect: number): number {
  const { ghost, margin, rim, view } = figure;
  const { right, up } = cameraAxes(angles, figure);
  const earth = scale(figure.orbit.centre, -1);
  const sheet = 1.1 * (Math.max(ghost.a, figure.pinReach) + margin);
  const dial = isLayerOn(view, 'equator') || isLayerOn(view, 'dial') ? rim : 0.8 * rim;
  const tilt = Math.abs(sinDeg(angles.elevationDeg)) + 0.1 * cosDeg(angles.elevationDeg);
  const halfHeight = Math.max(sheet, Math.abs(dot(earth, up)) + 1.2 * dial * tilt);
  const halfWidth = Math.max(sheet, Math.abs(dot(earth, right)) + 1.28 * dial);
  return Math.max(halfHeight, halfWidth / aspect);
}

/** The shot that the view asks for. */
export function wantedShot(figure: Figure, aspect: number): Shot {
  const { angles: free, preset, zoom } = figure.view;
  const { azimuthDeg, elevationDeg } = free
    ? standing(figure, free.azimuthDeg, free.elevationDeg)
    : PRESET_ANGLES[preset](figure);
  const angles = { azimuthDeg, elevationDeg: clamp(elevationDeg, -STEEPEST_DEG, STEEPEST_DEG) };
  if (preset === 'follow') {
    // With the direction of flight up, the picture does not spin as the satellite passes a pole.
    const { right, up } = cameraAxes(angles, figure);
    const ahead = cross(figure.orbit.normal, figure.satellite);
    const reach = Math.min(1.2, 0.4 + 2 * (figure.ghost.a - 1)) / Math.min(1, aspect);
    return {
      ...angles,
      logReach: Math.log(reach / zoom),
      centring: 0,
      rollDeg: free ? 0 : atan2Deg(dot(ahead, right), dot(ahead, up)),
    };
  }
  // Zooming in closes on the Earth, not on the empty centre of an ellipse.
  return {
    ...angles,
    logReach: Math.log(reachOf(figure, angles, aspect) / zoom),
    centring: Math.min(1, 1 / zoom ** 2),
    rollDeg: 0,
  };
}
