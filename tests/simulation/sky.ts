import { GeoVector, RotateVector, Rotation_EQJ_EQD, SiderealTime } from 'astronomy-engine';
import { DAY_S, DEG, lerpVector, wrapDeg } from './geometry';

/** The Sun moves 0.25° in this time, so a straight line between two evaluations is good to 0.0002°. */
const KNOT_S = DAY_S / 4;

/** Returns a function of the seconds since `epochMs`, which gives the Sun (in au, of date) and the sidereal angle. */
export function createSky(epochMs) {
  const knots = [];
  function computeKnot(index) {
    const date = new Date(epochMs + 1000 * index * KNOT_S);
    const { x, y, z } = RotateVector(Rotation_EQJ_EQD(date), GeoVector('Sun', date, true));
    return { sunAu: [x, y, z], siderealDeg: 15 * SiderealTime(date) };
  }
  const knot = (index) => (knots[index] ??= computeKnot(index));

  return (timeS) => {
    const index = Math.floor(timeS / KNOT_S);
    const share = timeS / KNOT_S - index;
    const before = knot(index);
    const after = knot(index + 1);
    const utcMs = epochMs + 1000 * timeS;
    const siderealRad = (before.siderealDeg + share * wrapDeg(after.siderealDeg - before.siderealDeg)) * DEG;
    return {
      utcMs,
      sunAu: lerpVector(before.sunAu, after.sunAu, share),
      siderealRad,
      /** The right ascension of the meridian where the mean local time is midnight. */
      midnightRad: siderealRad - 2 * Math.PI * ((utcMs / 1000 / DAY_S) % 1),
    };
  };
}
