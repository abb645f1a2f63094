import { clamp, cosDeg, wrapSigned } from '../base/math';
import type { Magnification, SceneElement, TimeScale, View } from '../design/view';
import type { Revisit } from '../engine/analyses/revisit/revisit';
import { orbitPoint, type OrbitPoint } from '../engine/astro/kepler';
import { cross, dot, length, scale, subtract, type Vector } from '../engine/astro/vector';
import type { Instant } from '../engine/models/instant';
import type { Trajectory } from '../engine/models/trajectory';
import type { CurrentResults } from '../store/currentResults';
import { PALETTES, type Palette, type Theme } from '../store/palette';
import { isLayerOn } from '../store/viewStore';
import { ellipseOf, type Ellipse } from './ellipse';
import type { Spin } from './SpinHold';

/** What one frame shows. */
export interface Moment extends CurrentResults {
  readonly now: Instant;
  readonly view: View;
  readonly timeScale: TimeScale;
  readonly sweeping: boolean;
  readonly spin: Spin;
  readonly theme: Theme;
  readonly lit: SceneElement | null;

  /** The revisit map, for the layer that drapes it. */
  readonly drape: Revisit | null;
  /** The handles are on show. */
  readonly isHandled?: boolean;
  /** The shading is simplified, to keep up with the clock. */
  readonly isPlain?: boolean;
}

/** A moment laid out for drawing: in Earth radii, and always at true scale. */
export interface Layout extends Moment {
  readonly palette: Palette;
  readonly orbit: Ellipse;
  /** The launch orbit, had it followed the Sun exactly. */
  readonly idealPlane: Ellipse;
  readonly point: OrbitPoint;
  readonly satellite: Vector;
  readonly earthTurnDeg: number;
  /** Radius of the equatorial plane and its dial. */
  readonly rim: number;
  /** The highest apogee of the other orbits on show. */
  readonly otherReach: number;
  /** The node in daylight, as an angle from the ascending node. */
  readonly dayNodeDeg: 0 | 180;
  /** The side of that node from which some night shows and the Sun is clear of it: +1 east, −1 west. */
  readonly viewingSide: 1 | -1;
}

/** A layout with a camera on it. */
export interface Figure extends Layout {
  readonly eye: Vector;
  /** The length of a pixel of line width, at a distance of 1 from the eye. */
  readonly pixelRad: number;
  /** The node that is nearer the eye, as an angle from the ascending node. */
  readonly nearNodeDeg: 0 | 180;
}

/** The length, in Earth radii, of a pixel at a point. */
export const pixelAt = ({ eye, pixelRad }: Figure, point: Vector): number =>
  pixelRad * length(subtract(point, eye));

/** Another flight's orbit at one of its instants, keeping its place against the Sun whatever its date. */
export const companionOrbit = (
  { now }: Layout,
  trajectory: Trajectory,
  { elements, meanSunRightAscensionDeg }: Instant,
): Ellipse =>
  ellipseOf(
    { ...elements, raanDeg: elements.raanDeg + now.meanSunRightAscensionDeg - meanSunRightAscensionDeg },
    trajectory.earth.radiusKm,
  );

export function layOut(moment: Moment): Layout {
  const { forecast, now, spin, view } = moment;
  const { radiusKm } = forecast.trajectory.earth;
  const elements = {
    ...now.elements,
    meanAnomalyDeg: spin.latitudeArgumentDeg - now.elements.argumentOfPerigeeDeg,
  };
  const { semiMajorAxisKm, eccentricity, inclinationDeg } = forecast.orbit;
  const raanDeg = now.elements.raanDeg - now.driftDeg;
  const idealPlane = ellipseOf(
    { ...elements, semiMajorAxisKm, eccentricity, inclinationDeg, raanDeg },
    radiusKm,
  );
  const point = orbitPoint(elements);
  const fromNoonDeg = raanDeg - now.meanSunRightAscensionDeg;
  const dayNodeDeg = cosDeg(fromNoonDeg) > -0.01 ? 0 : 180;
  const dayNodeFromNoonDeg = wrapSigned(fromNoonDeg + dayNodeDeg);
  const othersKm = [
    ...(isLayerOn(view, 'pins') ? moment.pins : []).map(
      ({ forecast: { orbit } }) => orbit.semiMajorAxisKm * (1 + orbit.eccentricity),
    ),
    isLayerOn(view, 'transfer') ? radiusKm + (forecast.design.injection.parkingAltitudeKm ?? 0) : 0,
  ];
  return {
    ...moment,
    palette: PALETTES[moment.theme],
    orbit: ellipseOf(elements, radiusKm),
    idealPlane,
    point,
    satellite: scale(point.positionKm, 1 / radiusKm),
    earthTurnDeg: now.meanSunRightAscensionDeg + spin.hourAngleDeg,
    rim: Math.max(1.58, 0.85 * idealPlane.a, 1.36 * idealPlane.a * (1 - eccentricity ** 2)),
    otherReach: Math.max(...othersKm) / radiusKm,
    dayNodeDeg,
    viewingSide: dayNodeFromNoonDeg < -50 || (dayNodeFromNoonDeg > -1 && dayNodeFromNoonDeg < 32) ? 1 : -1,
  };
}

export const gainOf = (magnification: Magnification): number =>
  magnification === 'auto' ? 1 : magnification;

export const isFollowing = ({ view }: Layout): boolean => view.preset === 'follow';

export const heightNowKm = ({ point, forecast }: Layout): number =>
  length(point.positionKm) - forecast.trajectory.earth.radiusKm;

export const speedNowKmPerS = ({ point, now, forecast }: Layout): number =>
  Math.sqrt(
    forecast.trajectory.earth.muKm3PerS2 * (2 / length(point.positionKm) - 1 / now.elements.semiMajorAxisKm),
  );

/** Whether the globe lies between a point and the Sun. */
export const isInShadow = ({ now }: Layout, point: Vector): boolean =>
  dot(point, now.sunDirection) < 0 && length(cross(point, now.sunDirection)) < 1;

export const drawnTimes = (magnification: Magnification): string =>
  gainOf(magnification) > 1 ? `, drawn ×${gainOf(magnification)}` : '';

/** As much as was asked for, short of drawing the drift past three quarters of a turn. */
export const driftGain = ({ view, now }: Layout): number =>
  clamp(Math.floor(270 / Math.abs(now.driftDeg)), 1, gainOf(view.driftMagnification));
