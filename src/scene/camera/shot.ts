import { atan2Deg, clamp, cosDeg, sinDeg, wrapSigned } from '../../base/math';
import { targetsOf } from '../../design/uses';
import { isOfGround, type CameraAngles, type Preset } from '../../design/view';
import { MEAN_SUN_RATE_DEG_PER_DAY } from '../../engine/astro/constants';
import { meanSunRightAscensionDeg, siderealAngleDeg } from '../../engine/astro/time';
import { dot, length, NORTH, onEquator, scale, rotateToward, type Vector } from '../../engine/astro/vector';
import { instantAt } from '../../engine/models/instant';
import { driftDegAt, utcMsAt } from '../../engine/models/trajectory';
import { isLayerOn } from '../../store/viewStore';
import { panelOf } from '../ellipse';
import type { Layout } from '../figure';
import { trueSpin } from '../SpinHold';

/** Where the camera is, in terms that blend well. The azimuth is east of the mean Sun now. */
export interface Shot extends CameraAngles {
  /** The logarithm of half the picture's height, in Earth radii. */
  readonly logReach: number;
  /** How far the aim has moved from the Earth's centre to the ellipse's, from 0 to 1. */
  readonly centring: number;
  /** A long lens keeps angles true, and a shorter one gives depth. */
  readonly fieldDeg: number;
  /** How far the picture is moved left and up to clear the close-up, in halves of its height. */
  readonly shiftLeft: number;
  readonly shiftUp: number;
  /** How far the camera has left all that to follow the satellite, from 0 to 1. */
  readonly chase: number;
}

export const STEEPEST_DEG = 89.9;
const OVERVIEW_DEG = 24;

function anglesOf([x, y, z]: Vector, { now }: Layout): CameraAngles {
  return {
    azimuthDeg: atan2Deg(y, x) - now.meanSunRightAscensionDeg,
    elevationDeg: atan2Deg(z, Math.hypot(x, y)),
  };
}

/** How far the frame has turned against the Sun since the camera was placed. */
export function frameTurnDeg({ view, now, spin }: Layout): number {
  if (view.frame === 'earth')
    return spin.hourAngleDeg - trueSpin(now).hourAngleDeg + 360 * (now.day - view.anchorDay);
  return view.frame === 'inertial' ? -MEAN_SUN_RATE_DEG_PER_DAY * (now.day - view.anchorDay) : 0;
}

const standing = (figure: Layout, azimuthDeg: number, elevationDeg: number): CameraAngles => ({
  azimuthDeg: azimuthDeg + frameTurnDeg(figure),
  elevationDeg,
});

/** How far east of the mean Sun the ascending node was when the camera was placed. */
function anchoredNodeDeg({ forecast: { trajectory }, view, idealPlane, now }: Layout): number {
  return (
    idealPlane.elements.raanDeg -
    now.meanSunRightAscensionDeg +
    driftDegAt(trajectory, Math.min(view.anchorDay, trajectory.endDay))
  );
}

/** From the side on which the satellite runs anticlockwise, with the ascending node on the right. */
function faceOn({ orbit: { elements }, now }: Layout): CameraAngles {
  return {
    azimuthDeg: elements.raanDeg - 90 - now.meanSunRightAscensionDeg,
    elevationDeg: 90 - elements.inclinationDeg,
  };
}

function overSatellite(figure: Layout): CameraAngles {
  const { trajectory } = figure.forecast;
  const then = instantAt(trajectory, Math.min(figure.view.anchorDay, trajectory.endDay));
  const { azimuthDeg, elevationDeg } = anglesOf(then.positionKm, { ...figure, now: then });
  return standing(figure, azimuthDeg + 14, clamp(elevationDeg + 10, -55, 55));
}

const PRESET_ANGLES: Record<Preset, (figure: Layout) => CameraAngles> = {
  // Beside the daylight node, on the side from which the sheet is seen from above and so never edge-on.
  overview(figure) {
    const { inclinationDeg } = figure.idealPlane.elements;
    const nodeDeg = anchoredNodeDeg(figure);
    if (Math.abs(inclinationDeg - 90) < 20)
      return standing(figure, nodeDeg + figure.dayNodeDeg + 42 * figure.viewingSide, OVERVIEW_DEG);
    return standing(
      figure,
      nodeDeg + (inclinationDeg < 90 ? -1 : 1) * (figure.dayNodeDeg ? 135 : 45),
      OVERVIEW_DEG,
    );
  },
  pole: (figure) => standing(figure, -90, STEEPEST_DEG),
  node: (figure) => anglesOf(scale(figure.orbit.node, figure.dayNodeDeg ? -1 : 1), figure),
  face: faceOn,
  burns: faceOn,
  // Only face-on does the globe hide none of a single plane's satellites.
  fleet: (figure) =>
    figure.forecast.design.constellation.planes === 1
      ? faceOn(figure)
      : standing(figure, anchoredNodeDeg(figure) + figure.dayNodeDeg + 20, 32),
  revisit(figure) {
    const { latitudeDeg = 20, longitudeDeg = 20 } = targetsOf(figure.forecast.design)[0] ?? {};
    const anchorMs = utcMsAt(figure.forecast.trajectory, figure.view.anchorDay);
    return standing(
      figure,
      siderealAngleDeg(anchorMs) - meanSunRightAscensionDeg(anchorMs) + longitudeDeg,
      clamp(latitudeDeg, -30, 30),
    );
  },
  sun: (figure) => anglesOf(figure.now.sunDirection, figure),
  follow: (figure) => anglesOf(figure.satellite, figure),
  // An eclipse is best seen across the shadow, from the night node's side.
  shadow: (figure) => standing(figure, wrapSigned(anchoredNodeDeg(figure), 180) < 0 ? 100 : -100, 20),
  ground: overSatellite,
  pass: overSatellite,
};

export function cameraAxes(
  { azimuthDeg, elevationDeg }: CameraAngles,
  { now }: Layout,
): Record<'back' | 'right' | 'up', Vector> {
  const outward = onEquator(now.meanSunRightAscensionDeg + azimuthDeg);
  return {
    back: rotateToward(outward, NORTH, elevationDeg),
    right: onEquator(now.meanSunRightAscensionDeg + azimuthDeg + 90),
    up: rotateToward(outward, NORTH, elevationDeg + 90),
  };
}

/** Half the width and height that hold the sheets, with room for labels. It does not change as the plane turns. */
function extentOf(figure: Layout, angles: CameraAngles): [halfWidth: number, halfHeight: number] {
  const { idealPlane, rim, view, otherReach } = figure;
  if (isOfGround(view.preset)) return [1.22, 1.28];
  const { right, up } = cameraAxes(angles, figure);
  const { halfLength, halfWidth } = panelOf(idealPlane);
  const [sin, cos] = [Math.abs(sinDeg(angles.elevationDeg)), cosDeg(angles.elevationDeg)];
  const isSquareOn = !view.angles && ['face', 'burns', 'node'].includes(view.preset);
  const isRound = idealPlane.elements.eccentricity < 0.3;
  const [long, wide] = isRound
    ? [Math.max(halfLength, halfWidth), Math.max(halfLength, halfWidth)]
    : [halfLength, halfWidth];
  const [sinI, cosI] = [
    sinDeg(idealPlane.elements.inclinationDeg),
    Math.abs(cosDeg(idealPlane.elements.inclinationDeg)),
  ];
  const level = Math.hypot(long, wide * cosI);
  const sheet: [number, number] = !isLayerOn(view, 'plane')
    ? [1.12 * idealPlane.a, 1.12 * idealPlane.a]
    : isSquareOn
      ? view.preset === 'node'
        ? [wide * cosI, 1.1 * wide * sinI]
        : [1.16 * long, 1.23 * wide]
      : [1.05 * level, (isRound ? 1.02 : 1.1) * (wide * sinI * cos + level * sin)];
  const earth = scale(idealPlane.centre, -1);
  const hasDial = isLayerOn(view, 'equator') || isLayerOn(view, 'dial');
  const dial = hasDial || isLayerOn(view, 'shadow') ? rim : 0.8;
  const [offRight, offUp] = isRound
    ? [length(earth), length(earth) * (cos * sinI + sin) * 0.7]
    : [Math.abs(dot(earth, right)), Math.abs(dot(earth, up))];
  return [
    Math.max(sheet[0], offRight + 1.26 * dial, 1.15 * otherReach),
    Math.max(sheet[1], offUp + 1.2 * Math.max(1, hasDial ? 1.06 * rim * sin : 0), 1.15 * otherReach),
  ];
}

/** The shot that the view asks for. `inset` is the room that the close-up takes in a lower corner, in halves of the picture's height. */
export function wantedShot(
  figure: Layout,
  aspect: number,
  inset: readonly [width: number, height: number],
): Shot {
  const { angles: free, preset, zoom } = figure.view;
  const isChase = preset === 'follow';
  const { azimuthDeg, elevationDeg } =
    free && !isChase ? standing(figure, free.azimuthDeg, free.elevationDeg) : PRESET_ANGLES[preset](figure);
  const angles = { azimuthDeg, elevationDeg: clamp(elevationDeg, -STEEPEST_DEG, STEEPEST_DEG) };
  const [halfWidth, halfHeight] = extentOf(figure, angles);
  // The figure is round, so it can reach some way into the inset's corner.
  const shiftLeft =
    aspect < 1.1 ? 0 : Math.min(0.5 * inset[0], Math.max(0.14 * inset[0], aspect - halfWidth / halfHeight));
  // In a narrow picture it stands between the date and the inset.
  const [above, below] = aspect < 1.1 ? [0.05, 0.42 * inset[1]] : [0, 0];
  const shiftUp = below - above;
  const reach = Math.max(halfHeight / (1 - above - below), halfWidth / (aspect - shiftLeft));
  return {
    ...angles,
    logReach: Math.log(reach / (isChase ? 1 : zoom)),
    // Zooming in closes on the Earth, not on the empty centre of an ellipse.
    centring: isOfGround(preset) ? 0 : Math.min(1, 1 / zoom ** 2),
    fieldDeg: isOfGround(preset) || ['overview', 'shadow', 'fleet'].includes(preset) ? 20 : 6,
    shiftLeft: shiftLeft * figure.viewingSide,
    shiftUp,
    chase: Number(isChase),
  };
}
