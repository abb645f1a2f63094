import { sum } from '../../../base/math';
import type { Design } from '../../../design/design';
import { propellantKg, transferBurnsMps } from '../../astro/burns';
import type { FullForecast } from '../../models/full/fullForecast';
import type { Burn } from '../../models/propagator/Keeper';
import { disposalBurn } from './disposal';
import { parkingBurnsMps } from './parking';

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

export const burnsOfKind = (burns: readonly Burn[], kind: Burn['kind']): Burn[] =>
  burns.filter((burn) => burn.kind === kind);

/** With `limitKg`, the disposal burn is only as exact as it takes to say whether the propellant is within that. */
export function budgetOf(design: Design, { orbit, timeline, burns }: FullForecast, limitKg?: number): Budget {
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
  };
  const withDisposal = (disposalMps: number): Budget => {
    const netMps = sum(Object.values(lines)) + disposalMps;
    const marginMps = (netMps * design.marginPercent) / 100;
    const totalMps = netMps + marginMps;
    return {
      ...lines,
      disposalMps,
      transferMps,
      injectionCorrectionMps,
      marginMps,
      totalMps,
      propellantKg: propellantKg(totalMps, spacecraft.massKg, spacecraft.ispS),
    };
  };
  const isAffordable =
    limitKg === undefined ? undefined : (burnMps: number) => withDisposal(burnMps).propellantKg <= limitKg;
  return withDisposal(
    disposalYears === null ? 0 : disposalBurn(design, timeline, disposalYears, isAffordable).deltaVMps,
  );
}
