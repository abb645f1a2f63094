import { clamp, cosDeg, wrapSigned } from '../base/math';
import type { Magnification, SceneElement, TimeScale, View } from '../design/view';
import type { Revisit } from '../engine/analyses/revisit/revisit';
import { NEAR_CIRCULAR_BELOW } from '../engine/astro/constants';
import { orbitPoint, type OrbitPoint } from '../engine/astro/kepler';
import { cross, dot, length, scale, subtract, unit, type Vector } from '../engine/astro/vector';
import type { Instant } from '../engine/models/instant';
import type { Trajectory } from '../engine/models/trajectory';
import type { CurrentResults } from '../store/currentResults';
import { PALETTES, type Palette, type Theme } from '../store/palette';
import { isLayerOn } from '../store/viewStore';
import type { Spin } from './AntiStrobe';
import { ellipseOf, type Ellipse } from './ellipse';

/** Everything that is needed to draw one frame. */
export interface SceneInputs extends CurrentResults {
  readonly now: Instant;
  readonly view: View;
  readonly timeScale: TimeScale;
  readonly sweeping: boolean;
  readonly spin: Spin;
  readonly theme: Theme;
  readonly highlighted?: SceneElement | null;

  /** The revisit analysis that is drawn on the globe. */
  readonly revisitMap: Revisit | null;
  readonly showsHandles?: boolean;
  /** The share of the picture's width, from the left, that stays clear for a slide's text. */
  readonly textShare?: number;
  /** The picture goes on a slide or a page, under a title, so its own caption takes one small line. */
  readonly isExhibit?: boolean;
  /** True when the shading is simplified to keep playback smooth. */
  readonly isPlain?: boolean;
}

/** The inputs, with the geometry derived from them. Lengths are in Earth radii, at true scale. */
export interface SceneLayout extends SceneInputs {
  readonly palette: Palette;
  readonly orbit: Ellipse;
  /** The launch orbit in the ideal sun-synchronous plane. */
  readonly idealPlane: Ellipse;
  readonly point: OrbitPoint;
  readonly satellite: Vector;
  readonly earthRotationDeg: number;
  /** The radius of the equatorial plane and its local-time dial. */
  readonly dialRadius: number;
  /** The largest apogee radius among the pinned and parking orbits that are drawn. */
  readonly maxOtherRadius: number;
  /** The argument of latitude of the node that is in daylight. */
  readonly dayNodeDeg: 0 | 180;
  /** The side of the daylight node from which some night is visible and the Sun does not cover the node: +1 east, −1 west. */
  readonly viewingSide: 1 | -1;
}

/** The layout, with the values that depend on the camera. */
export interface SceneState extends SceneLayout {
  readonly eye: Vector;
  /** The angle that one layout pixel subtends at the camera. */
  readonly pixelRad: number;
  /** The argument of latitude of the node that is nearer the camera. */
  readonly nearNodeDeg: 0 | 180;
}

/** Returns the size of one layout pixel at a point, in Earth radii. */
export const pixelAt = ({ eye, pixelRad }: SceneState, point: Vector): number =>
  pixelRad * length(subtract(point, eye));

/** Returns another trajectory's orbit, rotated so that it keeps its local time although its date differs. */
export function companionOrbit({ now }: SceneLayout, { earth }: Trajectory, then: Instant): Ellipse {
  const raanDeg = then.elements.raanDeg + now.meanSunRightAscensionDeg - then.meanSunRightAscensionDeg;
  return ellipseOf({ ...then.elements, raanDeg }, earth.radiusKm);
}

export function layOutScene(inputs: SceneInputs): SceneLayout {
  const { forecast, now, spin, view } = inputs;
  const { radiusKm } = forecast.trajectory.earth;
  const meanAnomalyDeg = spin.latitudeArgumentDeg - now.elements.argumentOfPerigeeDeg;
  const elements = { ...now.elements, meanAnomalyDeg };
  const { semiMajorAxisKm, eccentricity, inclinationDeg } = forecast.orbit;
  const raanDeg = now.elements.raanDeg - now.driftDeg;
  const idealElements = { ...elements, semiMajorAxisKm, eccentricity, inclinationDeg, raanDeg };
  const idealPlane = ellipseOf(idealElements, radiusKm);
  const point = orbitPoint(elements);
  const fromNoonDeg = raanDeg - now.meanSunRightAscensionDeg;
  const dayNodeDeg = cosDeg(fromNoonDeg) > -0.01 ? 0 : 180;
  const dayNodeFromNoonDeg = wrapSigned(fromNoonDeg + dayNodeDeg);
  const othersKm = [
    ...(isLayerOn(view, 'pins') ? inputs.pins : []).map(
      ({ forecast: { orbit } }) => orbit.semiMajorAxisKm * (1 + orbit.eccentricity),
    ),
    isLayerOn(view, 'transfer') ? radiusKm + (forecast.design.injection.parkingAltitudeKm ?? 0) : 0,
  ];
  return {
    ...inputs,
    palette: PALETTES[inputs.theme],
    orbit: ellipseOf(elements, radiusKm),
    idealPlane,
    point,
    satellite: scale(point.positionKm, 1 / radiusKm),
    earthRotationDeg: now.meanSunRightAscensionDeg + spin.hourAngleDeg,
    dialRadius: Math.max(1.45, 0.85 * idealPlane.a, 1.3 * idealPlane.a * (1 - eccentricity ** 2)),
    maxOtherRadius: Math.max(...othersKm) / radiusKm,
    dayNodeDeg,
    viewingSide: dayNodeFromNoonDeg < -50 || (dayNodeFromNoonDeg > -1 && dayNodeFromNoonDeg < 32) ? 1 : -1,
  };
}

export const magnificationOf = (magnification: Magnification): number =>
  magnification === 'auto' ? 1 : magnification;

export const isFollowing = ({ view }: SceneLayout): boolean =>
  view.preset === 'follow' || view.preset === 'spacecraft';

/** Whether the Earth is at the origin, at true scale. */
export const showsGlobe = ({ view }: SceneLayout): boolean =>
  view.preset !== 'year' && view.preset !== 'image';

/** Returns how blurred the Earth's imagery is, from 0 while it is sharp to 1 where a texel covers several pixels. */
export function groundCloseness(state: SceneState): number {
  const pixelsPerRadius = 1 / pixelAt(state, unit(state.eye));
  return showsGlobe(state) ? clamp((pixelsPerRadius - 550) / 450, 0, 1) : 0;
}

export const isEllipse = ({ forecast }: SceneLayout): boolean =>
  forecast.orbit.eccentricity >= NEAR_CIRCULAR_BELOW;

/** Returns the line of nodes of an orbit, drawn out to the dial on both sides. */
export const nodeLine = ({ dialRadius }: SceneLayout, { node }: Ellipse): Vector[] => [
  scale(node, -dialRadius),
  scale(node, dialRadius),
];

export const heightNowKm = ({ point, forecast }: SceneLayout): number =>
  length(point.positionKm) - forecast.trajectory.earth.radiusKm;

export const speedNowKmPerS = ({ point, now, forecast }: SceneLayout): number =>
  Math.sqrt(
    forecast.trajectory.earth.muKm3PerS2 * (2 / length(point.positionKm) - 1 / now.elements.semiMajorAxisKm),
  );

/** Tests a point against a cylindrical Earth shadow. */
export const isInShadow = ({ now }: SceneLayout, point: Vector): boolean =>
  dot(point, now.sunDirection) < 0 && length(cross(point, now.sunDirection)) < 1;

export const magnifiedNote = (magnification: Magnification): string =>
  magnificationOf(magnification) > 1 ? ` magnified ×${magnificationOf(magnification)}` : '';

/** Returns the requested drift magnification, reduced so that the drawn angle stays within 270°. */
export const driftScale = ({ view, now }: SceneLayout): number =>
  clamp(Math.floor(270 / Math.abs(now.driftDeg)), 1, magnificationOf(view.driftMagnification));
