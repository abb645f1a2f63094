import { planeAxes, type Elements } from './kepler';
import { atan2Deg, cosDeg, sinDeg, wrap } from '../../base/math';
import { daysSinceJ2000 } from './time';
import { dot, rotateToward, rotateAboutZ, type Vector } from './vector';

/**
 * Rotates a vector between the mean equator and equinox of date and EME2000.
 * Lieske et al., "Expressions for the Precession Quantities Based upon the IAU (1976) System of Astronomical
 * Constants", 1977.
 */
function precess(vector: Vector, utcMs: number, toward: 'date' | 'J2000'): Vector {
  const t = daysSinceJ2000(utcMs) / 36525;
  const zetaDeg = (t * (2306.2181 + t * (0.30188 + t * 0.017998))) / 3600;
  const zDeg = (t * (2306.2181 + t * (1.09468 + t * 0.018203))) / 3600;
  const thetaDeg = (t * (2004.3109 - t * (0.42665 + t * 0.041833))) / 3600;
  const [firstDeg, tiltDeg, lastDeg] =
    toward === 'date' ? [zetaDeg, -thetaDeg, zDeg] : [-zDeg, thetaDeg, -zetaDeg];
  const [x, y, z] = rotateAboutZ(vector, firstDeg);
  const [cos, sin] = [cosDeg(tiltDeg), sinDeg(tiltDeg)];
  return rotateAboutZ([x * cos + z * sin, y, z * cos - x * sin], lastDeg);
}

export const toJ2000 = (ofDate: Vector, utcMs: number): Vector => precess(ofDate, utcMs, 'J2000');

function precessElements(elements: Elements, utcMs: number, toward: 'date' | 'J2000'): Elements {
  const before = planeAxes(elements);
  const [x, y, z] = precess(before.normal, utcMs, toward);
  const perigeeBefore = rotateToward(before.node, before.apex, elements.argumentOfPerigeeDeg);
  const perigee = precess(perigeeBefore, utcMs, toward);
  const plane = { inclinationDeg: atan2Deg(Math.hypot(x, y), z), raanDeg: wrap(atan2Deg(x, -y)) };
  const { node, apex } = planeAxes(plane);
  const argumentOfPerigeeDeg = wrap(atan2Deg(dot(perigee, apex), dot(perigee, node)));
  return { ...elements, ...plane, argumentOfPerigeeDeg };
}

export const elementsInJ2000 = (ofDate: Elements, utcMs: number): Elements =>
  precessElements(ofDate, utcMs, 'J2000');
export const elementsOfDate = (inJ2000: Elements, utcMs: number): Elements =>
  precessElements(inJ2000, utcMs, 'date');
