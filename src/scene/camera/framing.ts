import { atan2Deg, clamp, cosDeg, sinDeg, wrapSigned } from '../../base/math';
import type { Site } from '../../design/design';
import { stationsOf, targetsOf } from '../../design/uses';
import { isGroundPreset, type CameraAngles, type Preset } from '../../design/view';
import { MEAN_SUN_RATE_DEG_PER_DAY } from '../../engine/astro/constants';
import { zenithOf, type GeodeticPoint } from '../../engine/astro/ground';
import { meanSunRightAscensionDeg, siderealAngleDeg } from '../../engine/astro/time';
import { dot, length, NORTH, onEquator, rotateToward, scale, type Vector } from '../../engine/astro/vector';
import { earthFixedKmAt } from '../../engine/models/position';
import { driftDegAt, isEquatorial, utcMsAt } from '../../engine/models/trajectory';
import { isLayerOn } from '../../store/viewStore';
import { trueSpin } from '../AntiStrobe';
import { planeQuad } from '../ellipse';
import type { SceneLayout } from '../sceneState';

/** Camera parameters that can be interpolated linearly. The azimuth is measured east from the current mean Sun. */
export interface Framing extends CameraAngles {
  /** The logarithm of half the visible height, in Earth radii. */
  readonly logHalfHeight: number;
  /** The look-at point, from 0 (the Earth's centre) to 1 (the centre of the ellipse). */
  readonly centring: number;
  /** The vertical field of view. A narrow one shows angles undistorted, and a wider one gives depth. */
  readonly fovDeg: number;
  /** The view offset that keeps the orbit clear of the node inset, in half-heights of the viewport. */
  readonly shiftLeft: number;
  readonly shiftUp: number;
  /** The blend from the orbiting camera (0) to the chase camera (1). */
  readonly chase: number;
}

export const MAX_ELEVATION_DEG = 89.9;
const OVERVIEW_ELEVATION_DEG = 27;

function anglesOf([x, y, z]: Vector, { now }: SceneLayout): CameraAngles {
  return {
    azimuthDeg: atan2Deg(y, x) - now.meanSunRightAscensionDeg,
    elevationDeg: atan2Deg(z, Math.hypot(x, y)),
  };
}

/** Returns how far the reference frame has rotated relative to the mean Sun since the camera was placed. */
export function frameRotationDeg({ view, now, spin }: SceneLayout): number {
  if (view.frame === 'earth')
    return spin.hourAngleDeg - trueSpin(now).hourAngleDeg + 360 * (now.day - view.anchorDay);
  return view.frame === 'inertial' ? -MEAN_SUN_RATE_DEG_PER_DAY * (now.day - view.anchorDay) : 0;
}

const fixedInFrame = (state: SceneLayout, azimuthDeg: number, elevationDeg: number): CameraAngles => ({
  azimuthDeg: azimuthDeg + frameRotationDeg(state),
  elevationDeg,
});

/** Returns the ascending node's angle east of the mean Sun at the time the camera was placed. */
function anchoredNodeDeg({ forecast: { trajectory }, view, idealPlane, now }: SceneLayout): number {
  const driftDeg = driftDegAt(trajectory, Math.min(view.anchorDay, trajectory.endDay));
  return idealPlane.elements.raanDeg - now.meanSunRightAscensionDeg + driftDeg;
}

/** Looks along the orbit normal, so that the satellite moves anticlockwise and the ascending node is on the right. */
function faceOn({ orbit: { elements }, now }: SceneLayout): CameraAngles {
  return {
    azimuthDeg: elements.raanDeg - 90 - now.meanSunRightAscensionDeg,
    elevationDeg: 90 - elements.inclinationDeg,
  };
}

const overSatellite = (state: SceneLayout): CameraAngles => {
  const { azimuthDeg, elevationDeg } = anglesOf(state.satellite, state);
  return { azimuthDeg: azimuthDeg + 14, elevationDeg: clamp(elevationDeg + 10, -55, 55) };
};

function overPlace(state: SceneLayout, { latitudeDeg, longitudeDeg }: GeodeticPoint): CameraAngles {
  const anchorMs = utcMsAt(state.forecast.trajectory, state.view.anchorDay);
  const hourAngleDeg = siderealAngleDeg(anchorMs) - meanSunRightAscensionDeg(anchorMs);
  return fixedInFrame(state, hourAngleDeg + longitudeDeg, latitudeDeg);
}

/** Returns the station that is nearest to the satellite at the time the camera was placed. */
function nearestStation({ forecast: { design, trajectory }, view }: SceneLayout): Site | undefined {
  const satelliteKm = earthFixedKmAt(trajectory, Math.min(view.anchorDay, trajectory.endDay));
  return stationsOf(design).sort((a, b) => dot(zenithOf(b), satelliteKm) - dot(zenithOf(a), satelliteKm))[0];
}

/** The orbit plane may turn this far from where the overview found it, before the camera starts to turn with it. */
const MAX_PLANE_TURN_DEG = 15;

/** Returns how far the overview turns with the plane to keep it from going edge-on. Other frames stay strictly fixed. */
function planeFollowingDeg({ forecast: { trajectory }, view, now }: SceneLayout): number {
  if (view.frame !== 'sun' || isEquatorial(trajectory)) return 0;
  const turnedDeg = now.driftDeg - driftDegAt(trajectory, Math.min(view.anchorDay, trajectory.endDay));
  return turnedDeg - clamp(turnedDeg, -MAX_PLANE_TURN_DEG, MAX_PLANE_TURN_DEG);
}

/** Names what the camera is following, while it is not fixed in the view's frame. */
export function followedSubject(state: SceneLayout): 'plane' | 'satellite' | null {
  const { preset, angles } = state.view;
  if (angles) return null;
  if (preset === 'ground' || (preset === 'pass' && !nearestStation(state))) return 'satellite';
  return preset === 'overview' && planeFollowingDeg(state) !== 0 ? 'plane' : null;
}

const PRESET_ANGLES: Record<Preset, (state: SceneLayout) => CameraAngles> = {
  // The camera sits beside the daylight node, on the side from which the orbit plane is never seen edge-on.
  overview(state) {
    const { inclinationDeg } = state.idealPlane.elements;
    const nodeDeg = anchoredNodeDeg(state) + planeFollowingDeg(state);
    if (Math.abs(inclinationDeg - 90) < 20)
      return fixedInFrame(state, nodeDeg + state.dayNodeDeg + 38 * state.viewingSide, OVERVIEW_ELEVATION_DEG);
    const offsetDeg = (inclinationDeg < 90 ? -1 : 1) * (state.dayNodeDeg ? 135 : 45);
    return fixedInFrame(state, nodeDeg + offsetDeg, OVERVIEW_ELEVATION_DEG);
  },
  pole: (state) => fixedInFrame(state, -90, MAX_ELEVATION_DEG),
  node: (state) => anglesOf(scale(state.orbit.node, state.dayNodeDeg ? -1 : 1), state),
  face: faceOn,
  burns: faceOn,
  // For a single plane, only the face-on view leaves no satellite hidden behind the globe.
  fleet: (state) =>
    state.forecast.design.constellation.planes === 1
      ? faceOn(state)
      : fixedInFrame(state, anchoredNodeDeg(state) + state.dayNodeDeg + 20, 32),
  revisit(state) {
    const { latitudeDeg = 20, longitudeDeg = 20 } = targetsOf(state.forecast.design)[0] ?? {};
    return overPlace(state, { longitudeDeg, latitudeDeg: clamp(latitudeDeg, -30, 30) });
  },
  sun: (state) => anglesOf(state.now.sunDirection, state),
  follow: (state) => anglesOf(state.satellite, state),
  // An eclipse is best seen across the shadow, from the night node's side.
  shadow: (state) => fixedInFrame(state, wrapSigned(anchoredNodeDeg(state), 180) < 0 ? 100 : -100, 20),
  ground: overSatellite,
  // The camera is on the equator's side of the station, so that its visibility cone is seen at a slant.
  pass(state) {
    const station = nearestStation(state);
    return station
      ? overPlace(state, {
          longitudeDeg: station.longitudeDeg + 25,
          latitudeDeg: station.latitudeDeg - (station.latitudeDeg < 0 ? -30 : 30),
        })
      : overSatellite(state);
  },
  // A special view aims its own camera. These angles are where the globe starts from when the view is left.
  year: overSatellite,
  spacecraft: overSatellite,
  image: overSatellite,
};

export function cameraAxes(
  { azimuthDeg, elevationDeg }: CameraAngles,
  { now }: SceneLayout,
): Record<'back' | 'right' | 'up', Vector> {
  const outward = onEquator(now.meanSunRightAscensionDeg + azimuthDeg);
  return {
    back: rotateToward(outward, NORTH, elevationDeg),
    right: onEquator(now.meanSunRightAscensionDeg + azimuthDeg + 90),
    up: rotateToward(outward, NORTH, elevationDeg + 90),
  };
}

/** Returns the half-size of a view that fits the planes and their labels. It stays constant as the orbit plane precesses. */
function visibleExtent(state: SceneLayout, angles: CameraAngles): [halfWidth: number, halfHeight: number] {
  const { idealPlane, dialRadius, view, maxOtherRadius } = state;
  if (isGroundPreset(view.preset)) return [1.22, 1.28];
  const { right, up } = cameraAxes(angles, state);
  const { halfLength, halfWidth } = planeQuad(idealPlane);
  const [sin, cos] = [Math.abs(sinDeg(angles.elevationDeg)), cosDeg(angles.elevationDeg)];
  const isSquareOn = !view.angles && ['face', 'burns', 'node'].includes(view.preset);
  const { eccentricity, inclinationDeg } = idealPlane.elements;
  const isRound = eccentricity < 0.3;
  const halfSize = Math.max(halfLength, halfWidth);
  const [long, wide] = isRound ? [halfSize, halfSize] : [halfLength, halfWidth];
  const [sinI, cosI] = [sinDeg(inclinationDeg), Math.abs(cosDeg(inclinationDeg))];
  const level = Math.hypot(long, wide * cosI);
  const planeExtent: [number, number] = !isLayerOn(view, 'plane')
    ? [1.12 * idealPlane.a, 1.12 * idealPlane.a]
    : isSquareOn
      ? view.preset === 'node'
        ? [wide * cosI, 1.1 * wide * sinI]
        : [1.16 * long, 1.23 * wide]
      : [1.05 * level, (isRound ? 1.02 : 1.1) * (wide * sinI * cos + level * sin)];
  const earth = scale(state.orbit.centre, -1);
  const hasDial = isLayerOn(view, 'equator') || isLayerOn(view, 'dial');
  const dial = hasDial || isLayerOn(view, 'shadow') ? dialRadius : 0.8;
  const [offRight, offUp] = isRound
    ? [length(earth), length(earth) * (cos * sinI + sin) * 0.7]
    : [Math.abs(dot(earth, right)), Math.abs(dot(earth, up))];
  return [
    Math.max(planeExtent[0], offRight + 1.24 * dial, 1.15 * maxOtherRadius),
    Math.max(
      planeExtent[1],
      offUp + 1.2 * Math.max(1, hasDial ? 1.06 * dialRadius * sin : 0),
      1.15 * maxOtherRadius,
    ),
  ];
}

/** Returns the framing that the view asks for. `inset` is the size of the node inset, in half-heights of the viewport. */
export function computeFraming(
  state: SceneLayout,
  aspect: number,
  inset: readonly [width: number, height: number],
): Framing {
  const { angles: free, preset, zoom } = state.view;
  const isChase = preset === 'follow';
  const { azimuthDeg, elevationDeg } =
    free && !isChase ? fixedInFrame(state, free.azimuthDeg, free.elevationDeg) : PRESET_ANGLES[preset](state);
  const angles = { azimuthDeg, elevationDeg: clamp(elevationDeg, -MAX_ELEVATION_DEG, MAX_ELEVATION_DEG) };
  const [halfWidth, halfHeight] = visibleExtent(state, angles);
  // The scene is roughly circular, so it can overlap the inset's corner a little.
  const shiftLeft =
    aspect < 1.1 ? 0 : Math.min(0.5 * inset[0], Math.max(0.14 * inset[0], aspect - halfWidth / halfHeight));
  // In a narrow viewport, the scene is centred between the date and the inset.
  const [above, below] = aspect < 1.1 ? [0.05, 0.42 * inset[1]] : [0, 0];
  const shiftUp = below - above;
  const reach = Math.max(halfHeight / (1 - above - below), halfWidth / (aspect - shiftLeft));
  return {
    ...angles,
    logHalfHeight: Math.log(reach / (isChase ? 1 : zoom)),
    // Zooming in moves toward the Earth, because the centre of an ellipse is empty space.
    centring: isGroundPreset(preset) ? 0 : Math.min(1, 1 / zoom ** 2),
    fovDeg: isGroundPreset(preset) || ['overview', 'shadow', 'fleet'].includes(preset) ? 20 : 6,
    shiftLeft: shiftLeft * state.viewingSide,
    shiftUp,
    chase: Number(isChase),
  };
}
