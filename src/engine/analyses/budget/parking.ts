import { RAD_PER_DEG } from '../../../base/math';
import type { Design } from '../../../design/design';
import { planeChangeMps, spiralMps, eccentricityChangeMps } from '../../astro/burns';
import { EARTH_RADIUS_KM } from '../../astro/constants';
import type { OrbitGeometry } from '../../astro/kepler';
import { launchAngles } from '../../models/launch';
import { stateOf } from '../../models/propagator/state';
import { spiralDragMps } from './spiralDrag';
import { transferFrom, type Transfer } from './transfer';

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

/** Two or three burns, or one for a spiral or a plane change alone. */
export function parkingBurnsMps(design: Design, orbit: OrbitGeometry): readonly number[] {
  const parking = parkingOrbit(design, orbit);
  if (!parking) return [];
  const { semiMajorAxisKm: axisKm, eccentricity: e } = orbit;
  const turnDeg = orbit.inclinationDeg - parking.inclinationDeg;
  if (design.spacecraft.thrustMillinewtons !== null)
    return [
      spiralMps(parking.radiusKm, axisKm, turnDeg) +
        (parking.isSameShape ? 0 : eccentricityChangeMps(axisKm, e)) +
        spiralDragMps(design, parking, axisKm, turnDeg),
    ];
  if (!parking.isSameShape) return parkingTransfer(design, parking, orbit).burnsMps;
  return [planeChangeMps(stateOf({ ...orbit, ...launchAngles(design, orbit) }), turnDeg * RAD_PER_DEG)];
}

export const parkingTransfer = (design: Design, parking: ParkingOrbit, orbit: OrbitGeometry): Transfer =>
  transferFrom(parking.radiusKm, parking.inclinationDeg, { ...orbit, ...launchAngles(design, orbit) });
