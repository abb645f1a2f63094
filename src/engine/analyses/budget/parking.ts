import { RAD_PER_DEG, sum } from '../../../base/math';
import type { Design } from '../../../design/design';
import { eccentricityChangeMps, massAfterBurnKg, planeChangeMps, spiralMps } from '../../astro/burns';
import { EARTH_RADIUS_KM } from '../../astro/constants';
import type { OrbitGeometry } from '../../astro/kepler';
import { initialElements } from '../../models/initialElements';
import { stateOf } from '../../models/propagator/state';
import { spiralDragMps } from './spiralDrag';
import { transferFrom, type Transfer } from './transfer';

export interface ParkingOrbit {
  readonly radiusKm: number;
  /** Whether the parking orbit differs from the operational orbit only in its plane. */
  readonly isSameShape: boolean;
  readonly inclinationDeg: number;
}

/** Returns `null` for a direct injection. A value that the design omits is taken from the operational orbit. */
export function parkingOrbit({ injection }: Design, orbit: OrbitGeometry): ParkingOrbit | null {
  const { parkingAltitudeKm, parkingInclinationDeg } = injection;
  if (parkingAltitudeKm === null && parkingInclinationDeg === null) return null;
  return {
    radiusKm: parkingAltitudeKm === null ? orbit.semiMajorAxisKm : EARTH_RADIUS_KM + parkingAltitudeKm,
    isSameShape: parkingAltitudeKm === null,
    inclinationDeg: parkingInclinationDeg ?? orbit.inclinationDeg,
  };
}

/** The Δv of each burn out of the parking orbit. A spiral or a pure plane change counts as one burn. */
export function parkingBurnsMps(design: Design, orbit: OrbitGeometry): readonly number[] {
  const parking = parkingOrbit(design, orbit);
  if (!parking) return [];
  const { semiMajorAxisKm: axisKm, eccentricity: e } = orbit;
  const planeChangeDeg = orbit.inclinationDeg - parking.inclinationDeg;
  if (design.spacecraft.thrustMillinewtons !== null)
    return [
      spiralMps(parking.radiusKm, axisKm, planeChangeDeg) +
        (parking.isSameShape ? 0 : eccentricityChangeMps(axisKm, e)) +
        spiralDragMps(design, parking, axisKm, planeChangeDeg),
    ];
  if (!parking.isSameShape) return parkingTransfer(design, parking, orbit).burnsMps;
  return [planeChangeMps(stateOf(initialElements(design, orbit)), planeChangeDeg * RAD_PER_DEG)];
}

export const parkingTransfer = (design: Design, parking: ParkingOrbit, orbit: OrbitGeometry): Transfer =>
  transferFrom(parking.radiusKm, parking.inclinationDeg, initialElements(design, orbit));

/** Returns the mass with which the spacecraft reaches its operational orbit. */
export const massAfterTransferKg = (design: Design, orbit: OrbitGeometry): number =>
  massAfterBurnKg(design.spacecraft.massKg, sum(parkingBurnsMps(design, orbit)), design.spacecraft);
