import { Atmosphere } from '../../src/engine/models/propagator/Atmosphere';

import { EQUATORIAL_RADIUS_KM, geodetic, MU_KM3_PER_S2, norm, scale, velocityOverGround } from './geometry';

/** J2 to J13 of EGM96. On a polar orbit the odd terms beyond J3 move the perigee by several kilometres. */
const ZONALS = [
  1.08262668e-3, -2.532656e-6, -1.619622e-6, -2.272961e-7, 5.406812e-7, -3.523599e-7, -2.047995e-7,
  -1.20617e-7, -2.411454e-7, 2.444021e-7, -1.886263e-7, -2.19788e-7,
];

/** The gradient of the potential μ/r (1 − Σ Jn (R/r)ⁿ Pn(sin φ)), in km/s². */
export function gravity(r) {
  const radiusKm = norm(r);
  const s = r[2] / radiusKm;
  const q = EQUATORIAL_RADIUS_KM / radiusKm;
  // These are the slopes of the Legendre polynomials of degrees n − 1 and n.
  let before = 1;
  let slope = 3 * s;
  let power = q * q;
  let radial = -1;
  let polar = 0;
  for (let n = 2; n < ZONALS.length + 2; n++, power *= q) {
    const next = ((2 * n + 1) * s * slope - (n + 1) * before) / n;
    radial += ZONALS[n - 2] * power * next;
    polar += ZONALS[n - 2] * power * slope;
    before = slope;
    slope = next;
  }
  const g = MU_KM3_PER_S2 / (radiusKm * radiusKm);
  const outward = (g * radial) / radiusKm;
  return [outward * r[0], outward * r[1], outward * r[2] - g * polar];
}

/** Returns a function that gives the drag force in newtons, in air that turns with the Earth. Time must move forward. */
export function createDrag(design) {
  const { dragAreaM2, dragCoefficient } = design.spacecraft;
  const atmosphere = new Atmosphere(design);
  let now = null;
  return (r, v, sky) => {
    if (!design.forces.drag) return [0, 0, 0];
    if (sky !== now?.sky) {
      atmosphere.setDate(sky.utcMs);
      now = { sky, cos: Math.cos(sky.midnightRad), sin: Math.sin(sky.midnightRad) };
    }
    const radiusKm = norm(r);
    const densityKgPerM3 = atmosphere.densityKgPerM3(
      geodetic(r).heightKm,
      (now.cos * r[0] + now.sin * r[1]) / radiusKm,
      (now.cos * r[1] - now.sin * r[0]) / radiusKm,
      r[2] / radiusKm,
    );
    const airspeedMps = scale(velocityOverGround(r, v), 1000);
    return scale(airspeedMps, -0.5 * densityKgPerM3 * dragCoefficient * dragAreaM2 * norm(airspeedMps));
  };
}
