import type { Design } from '../../../design/design';
import { transferBurnsMps } from '../../astro/burns';
import { EARTH_RADIUS_KM } from '../../astro/constants';
import type { Elements, OrbitGeometry } from '../../astro/kepler';

export interface ParkingOrbit {
  readonly radiusKm: number;
  readonly inclinationDeg: number;
}

/** `null` when the launcher goes straight to the working orbit. What the design leaves out is as in that orbit. */
export function parkingOrbit({ injection }: Design, orbit: OrbitGeometry): ParkingOrbit | null {
  const { parkingAltitudeKm, parkingInclinationDeg } = injection;
  if (parkingAltitudeKm === null && parkingInclinationDeg === null) return null;
  return {
    radiusKm:
      parkingAltitudeKm === null
        ? orbit.semiMajorAxisKm * (1 - orbit.eccentricity)
        : EARTH_RADIUS_KM + parkingAltitudeKm,
    inclinationDeg: parkingInclinationDeg ?? orbit.inclinationDeg,
  };
}

export function parkingBurnsMps(design: Design, orbit: OrbitGeometry): number[] {
  const parking = parkingOrbit(design, orbit);
  const { semiMajorAxisKm: axisKm, eccentricity, inclinationDeg } = orbit;
  return parking
    ? transferBurnsMps(
        parking.radiusKm,
        axisKm * (1 - eccentricity),
        axisKm * (1 + eccentricity),
        inclinationDeg - parking.inclinationDeg,
      )
    : [];
}

/** The half ellipse that is flown between those burns, from the ascending node, and the anomaly at which it starts. */
export function transferOrbit(
  parking: ParkingOrbit,
  orbit: OrbitGeometry,
): Omit<Elements, 'raanDeg' | 'meanAnomalyDeg'> & { firstBurnDeg: number } {
  const apogeeKm = orbit.semiMajorAxisKm * (1 + orbit.eccentricity);
  const isRising = apogeeKm >= parking.radiusKm;
  const firstBurnDeg = isRising ? 0 : 180;
  return {
    semiMajorAxisKm: (apogeeKm + parking.radiusKm) / 2,
    eccentricity: Math.abs(apogeeKm - parking.radiusKm) / (apogeeKm + parking.radiusKm),
    inclinationDeg: isRising ? parking.inclinationDeg : orbit.inclinationDeg,
    argumentOfPerigeeDeg: firstBurnDeg,
    firstBurnDeg,
  };
}
