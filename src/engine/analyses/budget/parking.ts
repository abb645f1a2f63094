import { RAD_PER_DEG } from '../../../base/math';
import type { Design } from '../../../design/design';
import { planeChangeMps, spiralMps, stretchMps, transferBurnsMps } from '../../astro/burns';
import { EARTH_RADIUS_KM } from '../../astro/constants';
import type { Elements, OrbitGeometry } from '../../astro/kepler';
import { launchAngles } from '../../models/launch';
import { stateOf } from '../../models/propagator/state';

export interface ParkingOrbit {
  readonly radiusKm: number;
  /** Only the plane differs from the working orbit. */
  readonly isSameShape: boolean;
  readonly inclinationDeg: number;
}

/** `null` when the launcher goes straight to the working orbit. What the design leaves out is as in that orbit. */
export function parkingOrbit({ injection }: Design, orbit: OrbitGeometry): ParkingOrbit | null {
  const { parkingAltitudeKm, parkingInclinationDeg } = injection;
  if (parkingAltitudeKm === null && parkingInclinationDeg === null) return null;
  return {
    radiusKm: parkingAltitudeKm === null ? orbit.semiMajorAxisKm : EARTH_RADIUS_KM + parkingAltitudeKm,
    isSameShape: parkingAltitudeKm === null,
    inclinationDeg: parkingInclinationDeg ?? orbit.inclinationDeg,
  };
}

/** Two burns, or one for a spiral or a plane change alone. */
export function parkingBurnsMps(design: Design, orbit: OrbitGeometry): number[] {
  const parking = parkingOrbit(design, orbit);
  if (!parking) return [];
  const { semiMajorAxisKm: axisKm, eccentricity: e } = orbit;
  const turnDeg = orbit.inclinationDeg - parking.inclinationDeg;
  if (design.spacecraft.thrustMillinewtons !== null)
    return [spiralMps(parking.radiusKm, axisKm, turnDeg) + (parking.isSameShape ? 0 : stretchMps(axisKm, e))];
  if (!parking.isSameShape)
    return transferBurnsMps(parking.radiusKm, axisKm * (1 - e), axisKm * (1 + e), turnDeg);
  return [planeChangeMps(stateOf({ ...orbit, ...launchAngles(design, orbit) }), turnDeg * RAD_PER_DEG)];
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
