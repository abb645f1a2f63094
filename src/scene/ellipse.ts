import { at, cosDeg, sinDeg } from '../base/math';
import { planeAxes, radiusKm, type Elements, type PlaneAxes } from '../engine/astro/kepler';
import { add, scale, rotateToward, type Vector } from '../engine/astro/vector';

/** An orbit's geometry, in Earth radii. */
export interface Ellipse extends PlaneAxes {
  readonly elements: Elements;
  readonly a: number;
  readonly b: number;
  readonly centre: Vector;
  /** Unit vectors along the major axis (toward perigee) and the minor axis. */
  readonly major: Vector;
  readonly minor: Vector;
}

export function ellipseOf(elements: Elements, earthRadiusKm: number): Ellipse {
  const axes = planeAxes(elements);
  const a = elements.semiMajorAxisKm / earthRadiusKm;
  const major = rotateToward(axes.node, axes.apex, elements.argumentOfPerigeeDeg);
  const minor = rotateToward(axes.node, axes.apex, elements.argumentOfPerigeeDeg + 90);
  const b = a * Math.sqrt(1 - elements.eccentricity ** 2);
  return { ...axes, elements, a, b, major, minor, centre: scale(major, -a * elements.eccentricity) };
}

export const onEllipse = ({ centre, major, minor, a, b }: Ellipse, eccentricDeg: number): Vector =>
  add(centre, rotateToward(scale(major, a), scale(minor, b), eccentricDeg));

/** Returns the point on the orbit at an argument of latitude. */
export function orbitPointAt({ node, apex, a, elements }: Ellipse, angleDeg: number): Vector {
  const distanceKm = radiusKm(elements, angleDeg - elements.argumentOfPerigeeDeg);
  return rotateToward(node, apex, angleDeg, (a * distanceKm) / elements.semiMajorAxisKm);
}

type Anchors = { at: Vector; fallbacks: Vector[] };

/** Turns candidate points, best first, into a label's anchor and its fallbacks. */
export const anchorsFrom = (points: Vector[]): Anchors => ({ at: at(points, 0), fallbacks: points.slice(1) });

/** Returns label anchors on an orbit from arguments of latitude, best first. */
export const anchorsOn = (ellipse: Ellipse, anglesDeg: number[]): Anchors =>
  anchorsFrom(anglesDeg.map((angleDeg) => orbitPointAt(ellipse, angleDeg)));

/** A rectangle, given by its centre, two unit axes and its half-size along each. */
export interface Quad {
  readonly centre: Vector;
  readonly along: Vector;
  readonly across: Vector;
  readonly halfLength: number;
  readonly halfWidth: number;
}

/** Returns the rectangle that represents an orbit's plane. Two of its edges are parallel to the line of nodes. */
export function planeQuad({ centre, node, apex, a, b, elements }: Ellipse): Quad {
  const [cos, sin] = [cosDeg(elements.argumentOfPerigeeDeg), sinDeg(elements.argumentOfPerigeeDeg)];
  const margin = Math.max(1.24 - a, 0.11 * a);
  const halfLength = Math.hypot(a * cos, b * sin) + margin;
  const halfWidth = Math.hypot(a * sin, b * cos) + margin;
  return { centre, along: node, across: apex, halfLength, halfWidth };
}

/** `x` and `y` run from −1 to 1. */
export const onQuad = (quad: Quad, x: number, y: number): Vector =>
  add(quad.centre, add(scale(quad.along, x * quad.halfLength), scale(quad.across, y * quad.halfWidth)));
