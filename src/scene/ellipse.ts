import { at, cosDeg, sinDeg } from '../base/math';
import { planeAxes, radiusKm, type Elements, type PlaneAxes } from '../engine/astro/kepler';
import { add, scale, rotateToward, type Vector } from '../engine/astro/vector';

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

/** The point at a true angle from the ascending node. */
export function fromNode({ node, apex, a, elements }: Ellipse, angleDeg: number): Vector {
  return rotateToward(
    node,
    apex,
    angleDeg,
    (a * radiusKm(elements, angleDeg - elements.argumentOfPerigeeDeg)) / elements.semiMajorAxisKm,
  );
}

/** Places for a label on an orbit, best first, as angles from the ascending node. */
export function spotsOn(
  ellipse: Ellipse,
  argumentOfLatitudeDeg: number[],
): { at: Vector; otherwise: Vector[] } {
  const spots = argumentOfLatitudeDeg.map((angleDeg) => fromNode(ellipse, angleDeg));
  return { at: at(spots, 0), otherwise: spots.slice(1) };
}

/** A rectangle of a plane: its middle, and how far it reaches along two unit vectors. */
export interface Panel {
  readonly centre: Vector;
  readonly along: Vector;
  readonly across: Vector;
  readonly halfLength: number;
  readonly halfWidth: number;
}

/** The piece of an orbit's plane that is drawn. Two of its edges run with the line of nodes. */
export function panelOf({ centre, node, apex, a, b, elements }: Ellipse): Panel {
  const [cos, sin] = [cosDeg(elements.argumentOfPerigeeDeg), sinDeg(elements.argumentOfPerigeeDeg)];
  const margin = Math.max(1.24 - a, 0.11 * a);
  return {
    centre,
    along: node,
    across: apex,
    halfLength: Math.hypot(a * cos, b * sin) + margin,
    halfWidth: Math.hypot(a * sin, b * cos) + margin,
  };
}

/** `x` and `y` run from −1 to 1. */
export const onPanel = (
  { centre, along, across, halfLength, halfWidth }: Panel,
  x: number,
  y: number,
): Vector => add(centre, add(scale(along, x * halfLength), scale(across, y * halfWidth)));

export const cornersOf = (panel: Panel): Vector[] => [
  onPanel(panel, -1, -1),
  onPanel(panel, 1, -1),
  onPanel(panel, 1, 1),
  onPanel(panel, -1, 1),
];
