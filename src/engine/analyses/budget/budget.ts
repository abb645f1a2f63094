import { cosDeg, sum } from '../../../base/math';
import type { Design } from '../../../design/design';
import {
  deltaVFromMps,
  massAfterBurnKg,
  MAX_PROPELLANT_FRACTION,
  propellantKg,
  spiralMps,
  thrustDays,
  transferBurnsMps,
} from '../../astro/burns';
import { DAYS_PER_YEAR } from '../../astro/constants';
import type { OrbitGeometry } from '../../astro/kepler';
import type { FullForecast } from '../../models/full/fullForecast';
import { initialElements } from '../../models/initialElements';
import type { Burn } from '../../models/propagator/StationKeepingController';
import { massKgAt, type Trajectory } from '../../models/trajectory';
import type { DisposalBurn } from '../lifetime/disposal';
import { disposalOf } from '../lifetime/lifetime';
import { cached, cachedFromFull } from '../Mission';
import { parkingBurnsMps } from './parking';

/**
 * The Δv budget.
 * It is also `budget` in the command line's JSON, so keys may be added but never renamed or removed.
 */
export interface Budget {
  /** The sum of `transferMps` and `injectionCorrectionMps`. */
  readonly injectionMps: number;
  readonly transferMps: number;
  readonly injectionCorrectionMps: number;
  readonly altitudeKeepingMps: number;
  readonly inclinationKeepingMps: number;
  readonly collisionAvoidanceMps: number;
  readonly disposalMps: number;
  readonly marginMps: number;
  /** The total includes the margin. */
  readonly totalMps: number;
  readonly propellantKg: number;
  readonly disposal: DisposalBurn['kind'];
  /** The durations of the two spirals, given only for low thrust. */
  readonly transferDays?: number;
  readonly disposalDays?: number;
}

export type BudgetLine = Extract<keyof Budget, `${string}Mps`>;

export const burnsOfKind = (burns: readonly Burn[], kind: Burn['kind']): Burn[] =>
  burns.filter((burn) => burn.kind === kind);

/** Returns the injection errors that the budget corrects. Elements under station-keeping are always corrected. */
export const correctedErrors = ({
  injection,
  stationKeeping,
  spacecraft: { hasPropulsion },
}: Design): Record<'altitudeErrorKm' | 'inclinationErrorDeg', number> => ({
  altitudeErrorKm:
    (hasPropulsion && injection.corrected) || stationKeeping.altitude ? injection.altitudeErrorKm : 0,
  inclinationErrorDeg:
    (hasPropulsion && injection.corrected) || stationKeeping.inclination ? injection.inclinationErrorDeg : 0,
});

function correctionMps(design: Design, orbit: OrbitGeometry): number {
  const { semiMajorAxisKm: axisKm, eccentricity: e } = orbit;
  const { spacecraft } = design;
  const { altitudeErrorKm, inclinationErrorDeg } = correctedErrors(design);
  if (altitudeErrorKm === 0 && inclinationErrorDeg === 0) return 0;
  // The Δv of a plane change is proportional to the horizontal speed at the slower node.
  const speedRatio =
    (1 - e * Math.abs(cosDeg(initialElements(design, orbit).argumentOfPerigeeDeg))) / Math.sqrt(1 - e * e);
  return spacecraft.thrustMillinewtons === null
    ? sum(transferBurnsMps(axisKm - altitudeErrorKm, axisKm, axisKm, speedRatio * inclinationErrorDeg))
    : spiralMps(axisKm - altitudeErrorKm, axisKm, inclinationErrorDeg);
}

/** The part of the injection correction that station-keeping needs, because it assumes a start without error. */
export const requiredCorrectionMps = (design: Design, orbit: OrbitGeometry): number =>
  correctionMps({ ...design, injection: { ...design.injection, corrected: false } }, orbit);

export const collisionAvoidanceMps = (
  { spacecraft, collisionAvoidanceMpsPerYear }: Design,
  { endDay }: Trajectory,
): number => (spacecraft.hasPropulsion ? (collisionAvoidanceMpsPerYear * endDay) / DAYS_PER_YEAR : 0);

export function computeBudget(
  design: Design,
  { orbit, burns, trajectory }: FullForecast,
  disposal: DisposalBurn | null,
  injectionCorrectionMps = correctionMps(design, orbit),
): Budget {
  const { spacecraft } = design;
  const transferMps = sum(parkingBurnsMps(design, orbit));
  const maintenanceMps = (kind: Burn['kind']): number =>
    sum(burnsOfKind(burns, kind).map(({ deltaVMps }) => deltaVMps));
  // The nominal trajectory has no injection error. Correcting one leaves less mass, so the same drag takes more Δv.
  const [injectedKg, dragMps] = [massKgAt(trajectory, 0), maintenanceMps('altitude')];
  const correctedKg = massAfterBurnKg(injectedKg, injectionCorrectionMps, spacecraft);
  const dragKg = propellantKg(dragMps, injectedKg, spacecraft.ispS);
  const lines = {
    injectionMps: transferMps + injectionCorrectionMps,
    altitudeKeepingMps: Math.max(
      dragMps,
      deltaVFromMps(Math.min(dragKg, MAX_PROPELLANT_FRACTION * correctedKg), correctedKg, spacecraft.ispS),
    ),
    inclinationKeepingMps: maintenanceMps('inclination'),
    collisionAvoidanceMps: collisionAvoidanceMps(design, trajectory),
    disposalMps: disposal?.deltaVMps ?? 0,
  };
  const netMps = sum(Object.values(lines));
  const marginMps = (netMps * design.marginPercent) / 100;
  return {
    ...lines,
    transferMps,
    injectionCorrectionMps,
    marginMps,
    totalMps: netMps + marginMps,
    propellantKg: propellantKg(netMps + marginMps, spacecraft.massKg, spacecraft.ispS),
    disposal: disposal?.kind ?? 'none',
    ...(spacecraft.thrustMillinewtons !== null && {
      transferDays: thrustDays(transferMps, spacecraft),
      disposalDays: thrustDays(lines.disposalMps, spacecraft, massKgAt(trajectory, Infinity)),
    }),
  };
}

/** The propellant of the orbit plane that needs the most. */
export const maxPropellantKg = (budgets: readonly (Budget | null)[]): number =>
  Math.max(...budgets.map((budget) => budget?.propellantKg ?? 0));

/** A Monte Carlo run corrects the same errors of the same target orbit as its nominal mission. */
const correctionMpsOf = cached(({ design, fullForecast }) => correctionMps(design, fullForecast.orbit));

export const budgetOf = cachedFromFull((mission, full) =>
  computeBudget(
    mission.design,
    full,
    disposalOf(mission),
    correctionMpsOf(mission.options.nominal ?? mission),
  ),
);
