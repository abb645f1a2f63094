import { planeAxes, type Elements } from './kepler';
import { atan2Deg, cosDeg, sinDeg, wrap } from '../../base/math';
import { daysSinceJ2000 } from './time';
import { dot, rotateToward, rotateAboutZ, type Vector } from './vector';

/** Between the mean equator and equinox of a date and EME2000, by the IAU 1976 angles (Lieske). */
function precessed(vector: Vector, utcMs: number, toward: 'date' | 'J2000'): Vector {
  const t = daysSinceJ2000(utcMs) / 36525;
  const zetaDeg = (t * (2306.2181 + t * (0.30188 + t * 0.017998))) / 3600;
  const zDeg = (t * (2306.2181 + t * (1.09468 + t * 0.018203))) / 3600;
  const thetaDeg = (t * (2004.3109 - t * (0.42665 + t * 0.041833))) / 3600;
  const [firstDeg, tiltDeg, lastDeg] =
    toward === 'date' ? [zetaDeg, -thetaDeg, zDeg] : [-zDeg, thetaDeg, -zetaDeg];
  const [x, y, z] = rotateAboutZ(vector, firstDeg);
  return rotateAboutZ(
    [x * cosDeg(tiltDeg) + z * sinDeg(tiltDeg), y, z * cosDeg(tiltDeg) - x * sinDeg(tiltDeg)],
    lastDeg,
  );
}

export const toJ2000 = (ofDate: Vector, utcMs: number): Vector => precessed(ofDate, utcMs, 'J2000');

function precessedElements(elements: Elements, utcMs: number, toward: 'date' | 'J2000'): Elements {
  const before = planeAxes(elements);
  const [x, y, z] = precessed(before.normal, utcMs, toward);
  const perigee = precessed(
    rotateToward(before.node, before.apex, elements.argumentOfPerigeeDeg),
    utcMs,
    toward,
  );
  const plane = { inclinationDeg: atan2Deg(Math.hypot(x, y), z), raanDeg: wrap(atan2Deg(x, -y)) };
  const { node, apex } = planeAxes(plane);
  return {
    ...elements,
    ...plane,
    argumentOfPerigeeDeg: wrap(atan2Deg(dot(perigee, apex), dot(perigee, node))),
  };
}

export const elementsInJ2000 = (ofDate: Elements, utcMs: number): Elements =>
  precessedElements(ofDate, utcMs, 'J2000');
export const elementsOfDate = (inJ2000: Elements, utcMs: number): Elements =>
  precessedElements(inJ2000, utcMs, 'date');
