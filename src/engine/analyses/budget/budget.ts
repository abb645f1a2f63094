import { EARTH_RADIUS_KM } from '../../astro/constants';
import type { Design } from '../../../design/design';
import type { FullForecast } from '../../models/full/fullForecast';
import type { Burn } from '../../models/propagator/Keeper';
import type { Elements, OrbitGeometry } from '../../astro/kepler';
import { sum } from '../../../base/math';
import { affordsDisposal, disposalBurn, NO_DISPOSAL } from './disposal';
import { propellantKg, transferBurnsMps } from '../../astro/burns';

/** Also the `budget` of the command line's JSON: add keys, but never rename or remove one. */
export interface Budget {
  /** The transfer and the correction together. */
  readonly injectionMps: number;
  readonly transferMps: number;
  readonly injectionCorrectionMps: number;
  readonly altitudeKeepingMps: number;
  readonly inclinationKeepingMps: number;
  readonly disposalMps: number;
  readonly marginMps: number;
  /** With the margin. */
  readonly totalMps: number;
  readonly propellantKg: number;
}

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

export const burnsOfKind = (burns: readonly Burn[], kind: Burn['kind']): Burn[] =>
  burns.filter((burn) => burn.kind === kind);

export function budgetOf(design: Design, { orbit, timeline, burns }: FullForecast): Budget {
  const { injection, disposalYears, spacecraft } = design;
  const axisKm = orbit.semiMajorAxisKm;
  const transferMps = sum(parkingBurnsMps(design, orbit));
  const injectionCorrectionMps = sum(
    transferBurnsMps(axisKm - injection.altitudeErrorKm, axisKm, axisKm, injection.inclinationErrorDeg),
  );
  const keepingMps = (kind: Burn['kind']): number =>
    sum(burnsOfKind(burns, kind).map(({ deltaVMps }) => deltaVMps));
  const lines = {
    injectionMps: transferMps + injectionCorrectionMps,
    altitudeKeepingMps: keepingMps('altitude'),
    inclinationKeepingMps: keepingMps('inclination'),
    disposalMps: (disposalYears === null ? NO_DISPOSAL : disposalBurn(design, timeline, disposalYears))
      .deltaVMps,
  };
  const netMps = sum(Object.values(lines));
  const marginMps = (netMps * design.marginPercent) / 100;
  const totalMps = netMps + marginMps;
  return {
    ...lines,
    transferMps,
    injectionCorrectionMps,
    marginMps,
    totalMps,
    propellantKg: propellantKg(totalMps, spacecraft.massKg, spacecraft.ispS),
  };
}

/** Whether the budget's propellant is within a limit, without the search for the disposal burn. */
export function fitsPropellant(design: Design, full: FullForecast, limitKg: number): boolean {
  const { disposalYears, marginPercent, spacecraft } = design;
  const { totalMps } = budgetOf({ ...design, disposalYears: null }, full);
  const affords = (disposalMps: number): boolean =>
    propellantKg(totalMps + disposalMps * (1 + marginPercent / 100), spacecraft.massKg, spacecraft.ispS) <=
    limitKg;
  return disposalYears === null ? affords(0) : affordsDisposal(design, full.timeline, disposalYears, affords);
}
