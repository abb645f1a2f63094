import { Atmosphere } from '../../src/engine/models/propagator/Atmosphere';
import { J2, J3, J4 } from '../../src/engine/models/propagator/zonal';
import { EQUATORIAL_RADIUS_KM, geodetic, MU_KM3_PER_S2, norm, scale, velocityOverGround } from './geometry';

/** The gradient of the potential μ/r (1 − Σ Jn (R/r)ⁿ Pn(sin φ)), for n from 2 to 4, in km/s². */
export function gravity(r) {
  const radiusKm = norm(r);
  const s = r[2] / radiusKm;
  const s2 = s * s;
  const q = EQUATORIAL_RADIUS_KM / radiusKm;
  const k2 = J2 * q * q;
  const k3 = J3 * q * q * q;
  const k4 = J4 * q * q * q * q;
  // The slopes of the Legendre polynomials P2 to P5.
  const d2 = 3 * s;
  const d3 = 7.5 * s2 - 1.5;
  const d4 = (17.5 * s2 - 7.5) * s;
  const d5 = (315 * s2 * s2 - 210 * s2 + 15) / 8;
  const g = MU_KM3_PER_S2 / (radiusKm * radiusKm);
  const outward = (g * (k2 * d3 + k3 * d4 + k4 * d5 - 1)) / radiusKm;
  return [outward * r[0], outward * r[1], outward * r[2] - g * (k2 * d2 + k3 * d3 + k4 * d4)];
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
