import type { Result } from '../engine/assessment/parts';
import type { Instant } from '../engine/models/instant';
import {
  orbitPoint,
  planeAxes,
  type Elements,
  type OrbitPoint,
  type PlaneAxes,
} from '../engine/astro/kepler';
import { at, cosDeg, wrapSigned } from '../base/math';
import type { Timeline } from '../engine/models/timeline';
import { add, scale, turned, type Vector } from '../engine/astro/vector';
import type { LayerName, TimeScale, View } from '../design/view';
import type { Pin } from '../store/pinStore';
import { PALETTES, type Palette, type Theme } from '../store/palette';
import { isLayerOn } from '../store/viewStore';
import { gainsFor, type Gains } from './magnification';
import type { Spin } from './SpinHold';

/** What one frame shows. */
export interface Moment {
  readonly result: Result;
  readonly pins: readonly Pin[];
  /** The true values, which every label quotes. */
  readonly now: Instant;
  readonly view: View;
  readonly timeScale: TimeScale;
  readonly sweeping: boolean;
  readonly spin: Spin;
  readonly theme: Theme;
  readonly litLayer: LayerName | null;
}

/** An orbit as drawn, in Earth radii. */
export interface Ellipse extends PlaneAxes {
  readonly elements: Elements;
  readonly a: number;
  readonly b: number;
  readonly centre: Vector;
  /** Unit vectors to the perigee and a quarter turn past it. */
  readonly major: Vector;
  readonly minor: Vector;
}

/** A moment laid out for drawing: in Earth radii, and magnified where the view says so. */
export interface Figure extends Moment {
  readonly palette: Palette;
  readonly gains: Gains;
  readonly orbit: Ellipse;
  /** The launch orbit, had it followed the Sun exactly. */
  readonly ghost: Ellipse;
  readonly point: OrbitPoint;
  readonly satellite: Vector;
  readonly earthTurnDeg: number;
  /** Radius of the equatorial plane and its dial. */
  readonly rim: number;
  /** The highest apogee of the pinned designs on show. */
  readonly pinReach: number;
  /** How far the sheet of a plane reaches beyond its orbit. */
  readonly margin: number;
  /** The node in daylight, as an angle from the ascending node. */
  readonly dayNodeDeg: 0 | 180;
  /** The side of that node from which some night shows and the Sun is clear of it: +1 east, −1 west. */
  readonly viewingSide: 1 | -1;
}

export function ellipseOf(elements: Elements, earthRadiusKm: number): Ellipse {
  const axes = planeAxes(elements);
  const a = elements.semiMajorAxisKm / earthRadiusKm;
  const major = turned(axes.node, axes.apex, elements.argumentOfPerigeeDeg);
  const minor = turned(axes.node, axes.apex, elements.argumentOfPerigeeDeg + 90);
  const b = a * Math.sqrt(1 - elements.eccentricity ** 2);
  return { ...axes, elements, a, b, major, minor, centre: scale(major, -a * elements.eccentricity) };
}

/** The point at an eccentric anomaly, or `margin` outside it. */
export const onEllipse = (
  { centre, major, minor, a, b }: Ellipse,
  eccentricDeg: number,
  margin = 0,
): Vector => add(centre, turned(scale(major, a + margin), scale(minor, b + margin), eccentricDeg));

/** Places for a label on an orbit, best first, as rough angles from the ascending node. */
export function spotsOn(ellipse: Ellipse, fromNodeDeg: number[]): { at: Vector; otherwise: Vector[] } {
  const spots = fromNodeDeg.map((angleDeg) =>
    onEllipse(ellipse, angleDeg - ellipse.elements.argumentOfPerigeeDeg),
  );
  return { at: at(spots, 0), otherwise: spots.slice(1) };
}

/** The elements of an instant, with the drift and the loss of altitude magnified. */
export function magnified(timeline: Timeline, { elements, driftDeg }: Instant, gains: Gains): Elements {
  const launchKm = at(timeline.columns.semiMajorAxisKm, 0);
  return {
    ...elements,
    raanDeg: elements.raanDeg + (gains.drift - 1) * driftDeg,
    semiMajorAxisKm: launchKm + gains.sinking * (elements.semiMajorAxisKm - launchKm),
  };
}

/** Another flight's orbit at one of its instants, keeping its place against the Sun whatever its date. */
export function companionOrbit({ now, gains }: Figure, timeline: Timeline, then: Instant): Ellipse {
  const elements = magnified(timeline, then, gains);
  return ellipseOf(
    { ...elements, raanDeg: elements.raanDeg + now.meanSunRightAscensionDeg - then.meanSunRightAscensionDeg },
    timeline.earth.radiusKm,
  );
}

const TRUE_SIZE_LAYERS = ['track', 'shadow', 'beta'] as const;

export function layOut(moment: Moment): Figure {
  const { result, now, spin } = moment;
  const { radiusKm } = result.timeline.earth;
  // Nothing is magnified unasked where the orbit must be over its true ground, in its true light or beside others.
  const hasPins = moment.pins.length > 0 && isLayerOn(moment.view, 'pins');
  const needsTruth =
    hasPins ||
    moment.timeScale === 'orbit' ||
    TRUE_SIZE_LAYERS.some((layer) => isLayerOn(moment.view, layer));
  const gains = gainsFor(result, moment.view, !needsTruth);
  const elements = {
    ...magnified(result.timeline, now, gains),
    meanAnomalyDeg: spin.latitudeArgumentDeg - now.elements.argumentOfPerigeeDeg,
  };
  const { semiMajorAxisKm, eccentricity, inclinationDeg } = result.orbit;
  const raanDeg = now.elements.raanDeg - now.driftDeg;
  const ghost = ellipseOf({ ...elements, semiMajorAxisKm, eccentricity, inclinationDeg, raanDeg }, radiusKm);
  const point = orbitPoint(elements);
  const fromNoonDeg = raanDeg - now.meanSunRightAscensionDeg;
  const dayNodeDeg = cosDeg(fromNoonDeg) > -0.01 ? 0 : 180;
  const dayNodeFromNoonDeg = wrapSigned(fromNoonDeg + dayNodeDeg);
  return {
    ...moment,
    palette: PALETTES[moment.theme],
    gains,
    orbit: ellipseOf(elements, radiusKm),
    ghost,
    point,
    satellite: scale(point.positionKm, 1 / radiusKm),
    earthTurnDeg: now.meanSunRightAscensionDeg + spin.hourAngleDeg,
    rim: Math.max(1.75, 1.35 * ghost.a * (1 - eccentricity ** 2)),
    pinReach: Math.max(
      0,
      ...(hasPins ? moment.pins : []).map(
        ({ result: { orbit } }) => (orbit.semiMajorAxisKm * (1 + orbit.eccentricity)) / radiusKm,
      ),
    ),
    margin: Math.max(1.3 - ghost.a, 0.1 * ghost.a),
    dayNodeDeg,
    viewingSide: dayNodeFromNoonDeg < -50 || (dayNodeFromNoonDeg > -1 && dayNodeFromNoonDeg < 32) ? 1 : -1,
  };
}
