import { cosDeg, sinDeg } from './math';
import { daysSinceJ2000 } from './time';
import { turnedAboutNorth, type Vector } from './vector';

/** From the mean equator and equinox of a date to EME2000, by the IAU 1976 angles (Lieske). */
export function toJ2000(ofDate: Vector, utcMs: number): Vector {
  const t = daysSinceJ2000(utcMs) / 36525;
  const zetaDeg = (t * (2306.2181 + t * (0.30188 + t * 0.017998))) / 3600;
  const zDeg = (t * (2306.2181 + t * (1.09468 + t * 0.018203))) / 3600;
  const thetaDeg = (t * (2004.3109 - t * (0.42665 + t * 0.041833))) / 3600;
  const [x, y, z] = turnedAboutNorth(ofDate, -zDeg);
  return turnedAboutNorth(
    [x * cosDeg(thetaDeg) + z * sinDeg(thetaDeg), y, z * cosDeg(thetaDeg) - x * sinDeg(thetaDeg)],
    -zetaDeg,
  );
}
