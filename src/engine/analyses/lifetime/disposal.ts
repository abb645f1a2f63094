import { runToEnd } from '../../../base/job';
import { bisect, cosDeg, lerp, RAD_PER_DEG } from '../../../base/math';
import { minimise } from '../../../base/minimise';
import type { Spacecraft } from '../../../design/design';
import { withAreasScaled } from '../../../design/dragArea';
import { apsisBurnMps, massAfterBurnKg, spiralMps, thrustDays } from '../../astro/burns';
import { DAYS_PER_YEAR, EARTH_RADIUS_KM, MS_PER_DAY } from '../../astro/constants';
import { apsidesKm, type DatedElements } from '../../astro/kepler';
import { FORECAST_STEP, type StepLimits } from '../../models/propagator/Propagator';
import type { PropagationConditions } from '../../models/propagator/solarActivity';
import { stateOf } from '../../models/propagator/state';
import { zonalRates } from '../../models/propagator/zonal';
import { apogeeKmAt, type Trajectory } from '../../models/trajectory';
import { DECAY_HORIZON_YEARS, decayDaysFrom, finalOrbit, LUNISOLAR_FROM_KM, reentryPerigeeKm } from './decay';
import { findGraveyard, GRAVEYARD_FROM_KM, type Graveyard } from './graveyard';

export interface DisposalBurn {
  readonly kind: 'none' | 'reentry' | 'graveyard';
  readonly deltaVMps: number;
  /** The perigee altitude after the burn, or `null` if no burn is needed. */
  readonly perigeeKm: number | null;
  /** The maximum duration of the disposal. It is the requested time, unless the thruster is too weak to meet it. */
  readonly years: number;
}

/** Returns the perigee radius that gives a direct re-entry. */
function directReentryRadiusKm(spacecraft: Spacecraft, last: DatedElements): number {
  const floorAfterKm = (toKm: number): number =>
    EARTH_RADIUS_KM + reentryPerigeeKm(stateOf(lowerOrbit(spacecraft, last, toKm).start));
  // Lowering the perigee moves the threshold by a fiftieth as much, so three iterations leave under a metre.
  return floorAfterKm(floorAfterKm(floorAfterKm(EARTH_RADIUS_KM)));
}

export const directReentryMps = (spacecraft: Spacecraft, last: DatedElements): number =>
  lowerOrbit(spacecraft, last, directReentryRadiusKm(spacecraft, last)).deltaVMps;

/** Returns a graveyard orbit if a stable one exists that costs less Δv than a direct re-entry. */
export function graveyardFor(conditions: PropagationConditions, trajectory: Trajectory): Graveyard | null {
  if (trajectory.reentryDay !== null || apogeeKmAt(trajectory, Infinity) < GRAVEYARD_FROM_KM) return null;
  const last = finalOrbit(trajectory);
  return findGraveyard(conditions, last, directReentryMps(conditions.spacecraft, last));
}

/**
 * Lowers the perigee to the radius `toKm`, by one burn at apogee or by a spiral that shrinks the whole orbit.
 * Returns the Δv, the duration and the orbit from which the decay starts.
 */
export function lowerOrbit(
  spacecraft: Spacecraft,
  last: DatedElements,
  toKm: number,
): { deltaVMps: number; days: number; start: DatedElements } {
  const [perigeeKm, apogeeKm] = apsidesKm(last);
  const { massKg = spacecraft.massKg } = last;
  if (spacecraft.thrustMillinewtons === null) {
    const deltaVMps = apsisBurnMps(apogeeKm, perigeeKm, toKm);
    const start = {
      ...last,
      massKg: massAfterBurnKg(massKg, deltaVMps, spacecraft),
      semiMajorAxisKm: (apogeeKm + toKm) / 2,
      eccentricity: (apogeeKm - toKm) / (apogeeKm + toKm),
    };
    return { deltaVMps, days: 0, start };
  }
  const semiMajorAxisKm = toKm / (1 - last.eccentricity);
  const deltaVMps = spiralMps(last.semiMajorAxisKm, semiMajorAxisKm);
  const days = thrustDays(deltaVMps, spacecraft, massKg);
  const meanAxisKm = (semiMajorAxisKm + last.semiMajorAxisKm) / 2;
  const { nodeRadPerDay } = zonalRates(meanAxisKm, last.eccentricity ** 2, cosDeg(last.inclinationDeg));
  const raanDeg = last.raanDeg + (days * nodeRadPerDay) / RAD_PER_DEG;
  return {
    deltaVMps,
    days,
    start: {
      ...last,
      semiMajorAxisKm,
      raanDeg,
      epochMs: last.epochMs + days * MS_PER_DAY,
      massKg: massAfterBurnKg(massKg, deltaVMps, spacecraft),
    },
  };
}

/** Returns the days from the end of life to re-entry, after lowering the perigee to the radius `toKm`. */
function disposalDays(
  conditions: PropagationConditions,
  last: DatedElements,
  toKm: number,
  horizonDays: number,
  step?: StepLimits,
): number {
  const { days, start } = lowerOrbit(conditions.spacecraft, last, toKm);
  return days > horizonDays ? Infinity : days + decayDaysFrom(conditions, start, horizonDays - days, step);
}

/** Returns the perigee radius that a given Δv reaches. It is never below that of a direct re-entry. */
export const perigeeAfterBurnKm = (spacecraft: Spacecraft, last: DatedElements, deltaVMps: number): number =>
  bisect(
    apsidesKm(last)[0],
    directReentryRadiusKm(spacecraft, last),
    (trialKm) => lowerOrbit(spacecraft, last, trialKm).deltaVMps <= deltaVMps,
  );

/** Returns the days to re-entry after a burn of a given Δv, or Infinity if that is more than `horizonDays`. */
export const decayDaysAfterBurn = (
  conditions: PropagationConditions,
  last: DatedElements,
  deltaVMps: number,
  horizonDays: number,
): number =>
  deltaVMps === 0
    ? decayDaysFrom(conditions, last, horizonDays)
    : disposalDays(conditions, last, perigeeAfterBurnKm(conditions.spacecraft, last, deltaVMps), horizonDays);

/**
 * Lunisolar perturbations dominate such an orbit, so a timely re-entry may
 * hold for only one value of the drag area.
 */
export const isHighlyElliptical = ({ eccentricity }: Pick<DatedElements, 'eccentricity'>): boolean =>
  eccentricity > 0.5;

/** The search uses long steps, so it aims at this fraction of the time limit. */
const DEADLINE_FRACTION = 0.995;
const TOLERANCE_KM = 0.2;

/**
 * Finds the highest perigee radius that re-enters within `limitDays`. The logarithm of the decay time is nearly
 * linear in the perigee height, so the secant method needs only a few propagations.
 */
function findHighestCompliantPerigeeKm(
  daysFrom: (toKm: number) => number,
  limitDays: number,
  enoughKm: number,
  tooHighKm: number,
  tolerance: number,
): number {
  let last: { km: number; logRatio: number } | undefined;
  let trialKm = Math.min((enoughKm + tooHighKm) / 2 + 0.3 * (tooHighKm - enoughKm), enoughKm + 330);
  for (let round = 0; tooHighKm - enoughKm > TOLERANCE_KM; round++) {
    const logRatio = Math.log(daysFrom(trialKm) / limitDays);
    if (logRatio <= 0 && logRatio > -tolerance) return trialKm;
    if (logRatio <= 0) enoughKm = trialKm;
    else tooHighKm = trialKm;
    const kmPerUnit = last ? (trialKm - last.km) / (logRatio - last.logRatio) : 70;
    const nextKm = trialKm - kmPerUnit * (logRatio + tolerance / 2);
    if (Number.isFinite(logRatio)) last = { km: trialKm, logRatio };
    trialKm =
      round < 8 && nextKm > enoughKm && nextKm < tooHighKm
        ? nextKm
        : Math.max((enoughKm + tooHighKm) / 2, round < 2 ? tooHighKm - 90 : 0);
  }
  return enoughKm;
}

/**
 * Finds the smallest end-of-life burn that gives re-entry within the time limit, or that reaches a graveyard
 * orbit. In coarse conditions, the result is not confirmed with daily steps.
 */
export function planDisposalBurn(
  conditions: PropagationConditions,
  trajectory: Trajectory,
  withinYears: number,
): DisposalBurn {
  const { spacecraft, isCoarse } = conditions;
  const none = { kind: 'none', deltaVMps: 0, perigeeKm: null, years: withinYears } as const;
  if (trajectory.reentryDay !== null) return none;
  const last = finalOrbit(trajectory);
  const [perigeeKm] = apsidesKm(last);
  const graveyard = graveyardFor(conditions, trajectory);
  if (graveyard) {
    const years = thrustDays(graveyard.deltaVMps, spacecraft, last.massKg) / DAYS_PER_YEAR;
    return { kind: 'graveyard', ...graveyard, years: Math.max(withinYears, years) };
  }

  const lowestKm = directReentryRadiusKm(spacecraft, last);
  const limitDays = withinYears * DAYS_PER_YEAR;
  const costMps = (toKm: number): number => lowerOrbit(spacecraft, last, toKm).deltaVMps;

  const meetsDeadline = (toKm: number): boolean =>
    disposalDays(conditions, last, toKm, DEADLINE_FRACTION * limitDays) <= DEADLINE_FRACTION * limitDays;
  const burnTo = (toKm: number, years = withinYears): DisposalBurn =>
    toKm === perigeeKm && years === withinYears
      ? none
      : { kind: 'reentry', deltaVMps: costMps(toKm), perigeeKm: toKm - EARTH_RADIUS_KM, years };

  let enoughKm = meetsDeadline(perigeeKm) ? perigeeKm : lowestKm;
  if (enoughKm < perigeeKm && lowerOrbit(spacecraft, last, lowestKm).days > DEADLINE_FRACTION * limitDays) {
    // With weak thrust, re-entry comes soonest if the spiral stops where drag takes over.
    const horizonDays = DECAY_HORIZON_YEARS * DAYS_PER_YEAR;
    const daysFor = (toKm: number): number =>
      Math.min(horizonDays + toKm, disposalDays(conditions, last, toKm, horizonDays));
    enoughKm = runToEnd(minimise(daysFor, lowestKm, perigeeKm, 12));
    if (!meetsDeadline(enoughKm))
      return burnTo(enoughKm, Math.max(withinYears, daysFor(enoughKm) / DEADLINE_FRACTION / DAYS_PER_YEAR));
  }
  let tooHighKm = perigeeKm;
  // Far above the atmosphere, a small burn may be enough for lunisolar perturbations to cause a timely re-entry.
  const isLunisolar = perigeeKm > EARTH_RADIUS_KM + LUNISOLAR_FROM_KM;
  if (enoughKm < perigeeKm && isLunisolar && spacecraft.thrustMillinewtons === null)
    for (let fraction = 1 / 128; fraction < 1 && enoughKm === lowestKm; fraction *= 2) {
      const trialKm = lerp(perigeeKm, lowestKm, fraction);
      if (meetsDeadline(trialKm)) enoughKm = trialKm;
      else tooHighKm = trialKm;
    }
  enoughKm = findHighestCompliantPerigeeKm(
    (toKm) => disposalDays(conditions, last, toKm, 2.5 * limitDays),
    DEADLINE_FRACTION * limitDays,
    enoughKm,
    tooHighKm,
    isCoarse ? 0.02 : 0.002,
  );
  // Daily steps confirm the result, and the perigee is lowered further until they do.
  const isLate = (areaFactor: number): boolean => {
    const scaled = withAreasScaled(spacecraft, areaFactor);
    return (
      disposalDays({ ...conditions, spacecraft: scaled }, last, enoughKm, limitDays, FORECAST_STEP) >
      limitDays
    );
  };
  const areaFactors = isCoarse ? [] : isHighlyElliptical(last) ? [1, 0.7, 1.4] : [1];
  const isUnconfirmed = (): boolean =>
    areaFactors.some(isLate) ||
    decayDaysAfterBurn(conditions, last, costMps(enoughKm), limitDays) === Infinity;
  for (let deeperKm = TOLERANCE_KM; enoughKm > lowestKm && isUnconfirmed(); deeperKm *= 2)
    enoughKm = Math.max(lowestKm, enoughKm - deeperKm);
  return burnTo(enoughKm, Math.max(withinYears, lowerOrbit(spacecraft, last, enoughKm).days / DAYS_PER_YEAR));
}

/**
 * Whether a disposal spiral is too slow for the model, which holds the eccentricity constant. On a highly
 * elliptical orbit, lunisolar perturbations break that assumption within a month.
 */
export const isBeyondModel = (
  spacecraft: Spacecraft,
  trajectory: Trajectory,
  burn: DisposalBurn | null,
): boolean =>
  burn?.kind === 'reentry' &&
  thrustDays(burn.deltaVMps, spacecraft) > 30 &&
  isHighlyElliptical(finalOrbit(trajectory));
