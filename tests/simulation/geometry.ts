/** Vectors in km, and the WGS-84 ellipsoid. The reference simulation uses none of the product's geometry. */
export const DEG = Math.PI / 180;
export const DAY_S = 86_400;
export const EQUATORIAL_RADIUS_KM = 6378.137;
export const POLAR_RADIUS_KM = 6356.752314245;
export const MU_KM3_PER_S2 = 398_600.4418;
const SPIN_RAD_PER_S = 7.292115e-5;
const ECCENTRICITY_SQUARED = 1 - (POLAR_RADIUS_KM / EQUATORIAL_RADIUS_KM) ** 2;

export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a) => Math.sqrt(dot(a, a));
export const scale = (a, k) => [a[0] * k, a[1] * k, a[2] * k];
export const unit = (a) => scale(a, 1 / norm(a));
export const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const addScaled = (a, b, k) => [a[0] + k * b[0], a[1] + k * b[1], a[2] + k * b[2]];
export const cross = (a, b) => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
export const lerp = (a, b, share) => a + share * (b - a);
export const lerpVector = (a, b, share) => addScaled(a, minus(b, a), share);
export const angleRad = (a, b) => Math.atan2(norm(cross(a, b)), dot(a, b));
export const wrapDeg = (deg) => deg - 360 * Math.round(deg / 360);

/** The share of a step at which a quantity that changes linearly from `before` to `after` is zero. */
export const zeroShare = (before, after) => before / (before - after);

export const velocityOverGround = (r, v) => [
  v[0] + SPIN_RAD_PER_S * r[1],
  v[1] - SPIN_RAD_PER_S * r[0],
  v[2],
];

export const circularPeriodS = (radiusKm) => 2 * Math.PI * Math.sqrt(radiusKm ** 3 / MU_KM3_PER_S2);

/** The Earth-fixed position of a point on the ellipsoid, and its local vertical. */
export function groundPoint(latitudeDeg, longitudeDeg) {
  const [cos, sin] = [Math.cos(latitudeDeg * DEG), Math.sin(latitudeDeg * DEG)];
  const up = [cos * Math.cos(longitudeDeg * DEG), cos * Math.sin(longitudeDeg * DEG), sin];
  const normalKm = EQUATORIAL_RADIUS_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
  return { up, position: [normalKm * up[0], normalKm * up[1], normalKm * (1 - ECCENTRICITY_SQUARED) * sin] };
}

/** The height above the ellipsoid and the sine of the geodetic latitude, by fixed-point iteration. */
export function geodetic(r) {
  const axialSquared = r[0] * r[0] + r[1] * r[1];
  let sinLatitude = r[2] / norm(r);
  let heightKm = 0;
  for (let round = 0; round < 3; round++) {
    const normalKm = EQUATORIAL_RADIUS_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLatitude * sinLatitude);
    const z = r[2] + normalKm * ECCENTRICITY_SQUARED * sinLatitude;
    const distanceKm = Math.sqrt(axialSquared + z * z);
    sinLatitude = z / distanceKm;
    heightKm = distanceKm - normalKm;
  }
  return { heightKm, sinLatitude };
}
