import { cosDeg, sum } from '../../../base/math';
import type { Design } from '../../../design/design';
import { propellantKg, spiralMps, thrustDays, transferBurnsMps } from '../../astro/burns';
import type { OrbitGeometry } from '../../astro/kepler';
import type { FullForecast } from '../../models/full/fullForecast';
import { launchAngles } from '../../models/launch';
import type { Burn } from '../../models/propagator/StationKeepingController';
import type { DisposalBurn } from '../lifetime/disposal';
import { disposalOf } from '../lifetime/lifetime';
import { cachedFromFull } from '../Mission';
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
  readonly disposal: DisposalBurn['kind'];
  /** With a thrust: how long the two spirals take. */
  readonly transferDays?: number;
  readonly disposalDays?: number;
}

export type BudgetLine = Extract<keyof Budget, `${string}Mps`>;

export const burnsOfKind = (burns: readonly Burn[], kind: Burn['kind']): Burn[] =>
  burns.filter((burn) => burn.kind === kind);

/** The launcher's stated errors that the budget pays to correct. What is kept must always be. */
export const correctedErrors = ({
  injection,
  stationKeeping: kept,
}: Design): Record<'altitudeErrorKm' | 'inclinationErrorDeg', number> => ({
  altitudeErrorKm: injection.corrected || kept.altitude ? injection.altitudeErrorKm : 0,
  inclinationErrorDeg: injection.corrected || kept.inclination ? injection.inclinationErrorDeg : 0,
});

function correctionMps(design: Design, orbit: OrbitGeometry): number {
  const { semiMajorAxisKm: axisKm, eccentricity: e } = orbit;
  const { spacecraft } = design;
  const { altitudeErrorKm, inclinationErrorDeg } = correctedErrors(design);
  if (altitudeErrorKm === 0 && inclinationErrorDeg === 0) return 0;
  // A turn costs in proportion to the speed across the slower node.
  const speedShare =
    (1 - e * Math.abs(cosDeg(launchAngles(design, orbit).argumentOfPerigeeDeg))) / Math.sqrt(1 - e * e);
  return spacecraft.thrustMillinewtons === null
    ? sum(transferBurnsMps(axisKm - altitudeErrorKm, axisKm, axisKm, speedShare * inclinationErrorDeg))
    : spiralMps(axisKm - altitudeErrorKm, axisKm, inclinationErrorDeg);
}

/** The part of that correction which the flight relies on: what is kept starts without its error. */
export const requiredCorrectionMps = (design: Design, orbit: OrbitGeometry): number =>
  correctionMps({ ...design, injection: { ...design.injection, corrected: false } }, orbit);

/** The budget of a flight, for any disposal burn. */
export function budgetForDisposal(
  design: Design,
  { orbit, burns }: FullForecast,
): (disposal: Pick<DisposalBurn, 'kind' | 'deltaVMps'> | null) => Budget {
  const { spacecraft } = design;
  const transferMps = sum(parkingBurnsMps(design, orbit));
  const injectionCorrectionMps = correctionMps(design, orbit);
  const keepingMps = (kind: Burn['kind']): number =>
    sum(burnsOfKind(burns, kind).map(({ deltaVMps }) => deltaVMps));
  const lines = {
    injectionMps: transferMps + injectionCorrectionMps,
    altitudeKeepingMps: keepingMps('altitude'),
    inclinationKeepingMps: keepingMps('inclination'),
  };
  return (disposal) => {
    const disposalMps = disposal?.deltaVMps ?? 0;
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
      disposal: disposal?.kind ?? 'none',
      ...(spacecraft.thrustMillinewtons !== null && {
        transferDays: thrustDays(transferMps, spacecraft),
        disposalDays: thrustDays(disposalMps, spacecraft),
      }),
    };
  };
}

/** The propellant of the costliest plane. */
export const maxPropellantKg = (budgets: readonly (Budget | null)[]): number =>
  Math.max(...budgets.map((budget) => budget?.propellantKg ?? 0));

export const budgetOf = cachedFromFull((mission, full) =>
  budgetForDisposal(mission.design, full)(disposalOf(mission)),
);
