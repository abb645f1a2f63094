import {
  angleRad,
  cross,
  DEG,
  dot,
  groundPoint,
  lerp,
  lerpVector,
  minus,
  norm,
  POLAR_RADIUS_KM,
  unit,
  zeroShare,
} from './geometry';

/** Places this far outside the field of regard are still reported, so that its edge can be interpolated. */
const SEARCH_MARGIN_RAD = 1.5 * DEG;

/** Half the field of regard: the maximum off-nadir angle plus half the field of view. */
export const fieldOfRegardDeg = ({ greatestRollDeg, pixelsAcross, pixelPitchUm, focalLengthMm }) =>
  greatestRollDeg + Math.atan((pixelsAcross * pixelPitchUm) / 2000 / focalLengthMm) / DEG;

/** An upper bound on the angle at the Earth's centre between the satellite and a place in the field of regard. */
function searchRad(radiusKm, regardRad) {
  const sine = (radiusKm / POLAR_RADIUS_KM) * Math.sin(regardRad);
  const reachRad = sine < 1 ? Math.asin(sine) - regardRad : Math.acos(POLAR_RADIUS_KM / radiusKm);
  return reachRad + SEARCH_MARGIN_RAD;
}

/**
 * Watches `count` places spread evenly round a parallel, and calls `report` at each nearest approach of the
 * ground track to one of them, with the place's index, the off-nadir angle (positive to the left of the track)
 * and the Sun's elevation there.
 */
export function approachMeter({ latitudeDeg, longitudeDeg }, count, camera, report) {
  const spacingRad = (2 * Math.PI) / count;
  const places = Array.from({ length: count }, (_, index) =>
    groundPoint(latitudeDeg, longitudeDeg + (360 * index) / count),
  );
  const regardRad = Math.min(90, fieldOfRegardDeg(camera)) * DEG;
  const sinParallel = unit(places[0].position)[2];
  const cosParallel = Math.sqrt(1 - sinParallel ** 2);

  function check(index, before, after) {
    const { position, up } = places[index];
    const from = dot(position, before.fixed.heading) - dot(before.fixed.r, before.fixed.heading);
    if (!(from > 0)) return;
    const to = dot(position, after.fixed.heading) - dot(after.fixed.r, after.fixed.heading);
    if (!(to <= 0)) return;
    const share = zeroShare(from, to);
    const r = lerpVector(before.fixed.r, after.fixed.r, share);
    const sight = minus(r, position);
    if (dot(sight, up) <= 0) return;
    report({
      index,
      timeS: lerp(before.timeS, after.timeS, share),
      offNadirDeg: (Math.sign(dot(position, cross(r, after.fixed.heading))) * angleRad(sight, r)) / DEG,
      sunDeg: 90 - angleRad(lerpVector(before.fixed.sun, after.fixed.sun, share), up) / DEG,
    });
  }

  return {
    step(before, after) {
      const { r } = after.fixed;
      const radiusKm = norm(r);
      const sin = r[2] / radiusKm;
      // The spherical law of cosines gives the longitudes that are near enough to be worth checking.
      const cosWidth =
        (Math.cos(searchRad(radiusKm, regardRad)) - sin * sinParallel) /
        (Math.sqrt(1 - sin * sin) * cosParallel);
      if (cosWidth > 1) return;
      const widthRad = Math.acos(Math.max(-1, cosWidth));
      const first = Math.ceil((Math.atan2(r[1], r[0]) - longitudeDeg * DEG - widthRad) / spacingRad);
      const nearby = Math.min(count, Math.ceil((2 * widthRad) / spacingRad));
      for (let offset = 0; offset < nearby; offset++)
        check((((first + offset) % count) + count) % count, before, after);
    },
  };
}
