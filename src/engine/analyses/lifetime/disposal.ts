import { runToEnd } from '../../../base/job';
import { bisect, cosDeg, lerp, RAD_PER_DEG } from '../../../base/math';
import { minimise } from '../../../base/minimise';
import type { Spacecraft } from '../../../design/design';
import { apsisBurnMps, spiralMps, thrustDays } from '../../astro/burns';
import { DAYS_PER_YEAR, EARTH_RADIUS_KM, MS_PER_DAY } from '../../astro/constants';
import { apsidesKm } from '../../astro/kepler';
import { FORECAST_STEP, type DatedElements, type StepLimits } from '../../models/propagator/Propagator';
import { stateOf } from '../../models/propagator/state';
import { zonalRates } from '../../models/propagator/zonal';
import { apogeeKmAt, type Trajectory } from '../../models/trajectory';
import {
  DECAY_HORIZON_YEARS,
  DECAY_STEP,
  decayDaysFrom,
  reentryPerigeeKm,
  finalOrbit,
  LUNISOLAR_FROM_KM,
  type DecayInputs,
} from './decay';
import { GRAVEYARD_FROM_KM, graveyardWithin, type Graveyard } from './graveyard';

export interface DisposalBurn {
  readonly kind: 'none' | 'reentry' | 'graveyard';
  readonly deltaVMps: number;
  /** The perigee altitude that it leaves, or `null` when no burn is needed. */
  readonly perigeeKm: number | null;
  /** How long the disposal takes at most: the time asked for, unless the thruster is too weak for that. */
  readonly years: number;
}

/** The perigee radius that brings it straight down. */
function lowestKmOf(spacecraft: Spacecraft, last: DatedElements): number {
  const floorAfterKm = (toKm: number): number =>
    EARTH_RADIUS_KM + reentryPerigeeKm(stateOf(lowered(spacecraft, last, toKm).start));
  // A lower perigee moves the floor by a fiftieth as much, so three rounds leave under a metre.
  return floorAfterKm(floorAfterKm(floorAfterKm(EARTH_RADIUS_KM)));
}

/** Wherever there is one, and it costs less than coming straight down. */
export function graveyardFor(inputs: DecayInputs, trajectory: Trajectory): Graveyard | null {
  if (trajectory.reentryDay !== null || apogeeKmAt(trajectory, Infinity) < GRAVEYARD_FROM_KM) return null;
  const last = finalOrbit(trajectory);
  return graveyardWithin(
    inputs,
    last,
    lowered(inputs.spacecraft, last, lowestKmOf(inputs.spacecraft, last)).deltaVMps,
  );
}

/** One burn at apogee that lowers the perigee to a radius, or a spiral that lowers the whole orbit, and where that leaves the satellite. */
export function lowered(
  spacecraft: Spacecraft,
  last: DatedElements,
  toKm: number,
): { deltaVMps: number; days: number; start: DatedElements } {
  const [perigeeKm, apogeeKm] = apsidesKm(last);
  if (spacecraft.thrustMillinewtons === null) {
    const start = {
      ...last,
      semiMajorAxisKm: (apogeeKm + toKm) / 2,
      eccentricity: (apogeeKm - toKm) / (apogeeKm + toKm),
    };
    return { deltaVMps: apsisBurnMps(apogeeKm, perigeeKm, toKm), days: 0, start };
  }
  const semiMajorAxisKm = toKm / (1 - last.eccentricity);
  const deltaVMps = spiralMps(last.semiMajorAxisKm, semiMajorAxisKm);
  const days = thrustDays(deltaVMps, spacecraft);
  const raanDeg =
    last.raanDeg +
    (days *
      zonalRates(
        (semiMajorAxisKm + last.semiMajorAxisKm) / 2,
        last.eccentricity ** 2,
        cosDeg(last.inclinationDeg),
      ).nodeRadPerDay) /
      RAD_PER_DEG;
  return {
    deltaVMps,
    days,
    start: { ...last, semiMajorAxisKm, raanDeg, epochMs: last.epochMs + days * MS_PER_DAY },
  };
}

/** From the end of life to re-entry, after lowering the perigee to a radius. */
function disposalDays(
  inputs: DecayInputs,
  last: DatedElements,
  toKm: number,
  horizonDays: number,
  step?: StepLimits,
): number {
  const { days, start } = lowered(inputs.spacecraft, last, toKm);
  return days + decayDaysFrom(inputs, start, horizonDays - days, step);
}

/** The same after spending a given Δv, as a flight that is not the nominal one would. */
export function decayDaysAfterBurn(
  inputs: DecayInputs,
  last: DatedElements,
  deltaVMps: number,
  step?: StepLimits,
  horizonDays = DECAY_HORIZON_YEARS * DAYS_PER_YEAR,
): number {
  const toKm = bisect(
    apsidesKm(last)[0],
    lowestKmOf(inputs.spacecraft, last),
    (trialKm) => lowered(inputs.spacecraft, last, trialKm).deltaVMps <= deltaVMps,
    20,
  );
  return disposalDays(inputs, last, toKm, horizonDays, step);
}

/** The Sun and Moon steer so long an ellipse, and a fall in time can be a fluke of one drag area. */
export const isHighlyElliptical = ({ eccentricity }: Pick<DatedElements, 'eccentricity'>): boolean =>
  eccentricity > 0.5;

/** The search takes long steps, so it aims this much inside the deadline. */
const AIM = 0.995;
const CLOSE_KM = 0.2;

/** For a map or a search, which would rather be quick than right to the last percent. */
export const ROUGH_STEP: StepLimits = { days: 16, decayKm: 5 };

/** Whether a Δv brings the satellite down in time, from one fall. `undefined` when that is too close to call so. */
export function isEnoughBurn(
  inputs: DecayInputs,
  trajectory: Trajectory,
  withinYears: number,
  deltaVMps: number,
): boolean | undefined {
  if (trajectory.reentryDay !== null) return true;
  if (
    inputs.spacecraft.thrustMillinewtons !== null ||
    apogeeKmAt(trajectory, Infinity) >= GRAVEYARD_FROM_KM ||
    isHighlyElliptical(finalOrbit(trajectory))
  )
    return undefined;
  const limitDays = withinYears * DAYS_PER_YEAR;
  const share =
    decayDaysAfterBurn(inputs, finalOrbit(trajectory), deltaVMps, DECAY_STEP, 1.1 * limitDays) / limitDays;
  return Math.abs(share - 1) < 0.03 ? undefined : share < 1;
}

/** The highest perigee radius from which the fall takes at most `limitDays`. The logarithm of that time is near a straight line in the height, so a secant finds it in a few falls. */
function highestInTime(
  daysFrom: (toKm: number) => number,
  limitDays: number,
  enoughKm: number,
  tooHighKm: number,
  closeShare: number,
): number {
  let last: { km: number; miss: number } | undefined;
  let trialKm = Math.min((enoughKm + tooHighKm) / 2 + 0.3 * (tooHighKm - enoughKm), enoughKm + 330);
  for (let round = 0; tooHighKm - enoughKm > CLOSE_KM; round++) {
    const miss = Math.log(daysFrom(trialKm) / limitDays);
    if (miss <= 0 && miss > -closeShare) return trialKm;
    if (miss <= 0) enoughKm = trialKm;
    else tooHighKm = trialKm;
    const kmPerUnit = last ? (trialKm - last.km) / (miss - last.miss) : 70;
    const nextKm = trialKm - kmPerUnit * (miss + closeShare / 2);
    if (Number.isFinite(miss)) last = { km: trialKm, miss };
    trialKm =
      round < 8 && nextKm > enoughKm && nextKm < tooHighKm
        ? nextKm
        : Math.max((enoughKm + tooHighKm) / 2, round < 2 ? tooHighKm - 90 : 0);
  }
  return enoughKm;
}

/** The least burn, at the end of life, after which the satellite is down in time, or in a graveyard. A rough one takes longer steps and is not checked day by day. */
export function disposalBurn(
  inputs: DecayInputs,
  trajectory: Trajectory,
  withinYears: number,
  isRough = false,
): DisposalBurn {
  const none = { kind: 'none', deltaVMps: 0, perigeeKm: null, years: withinYears } as const;
  if (trajectory.reentryDay !== null) return none;
  const last = finalOrbit(trajectory);
  const [perigeeKm] = apsidesKm(last);
  const graveyard = graveyardFor(inputs, trajectory);
  if (graveyard) {
    const years = thrustDays(graveyard.deltaVMps, inputs.spacecraft) / DAYS_PER_YEAR;
    return { kind: 'graveyard', ...graveyard, years: Math.max(withinYears, years) };
  }

  const lowestKm = lowestKmOf(inputs.spacecraft, last);
  const limitDays = withinYears * DAYS_PER_YEAR;
  const costMps = (toKm: number): number => lowered(inputs.spacecraft, last, toKm).deltaVMps;
  const step = isRough ? ROUGH_STEP : DECAY_STEP;
  const isInTime = (toKm: number): boolean =>
    disposalDays(inputs, last, toKm, AIM * limitDays, step) <= AIM * limitDays;
  const burnTo = (toKm: number, years = withinYears): DisposalBurn =>
    toKm === perigeeKm && years === withinYears
      ? none
      : { kind: 'reentry', deltaVMps: costMps(toKm), perigeeKm: toKm - EARTH_RADIUS_KM, years };

  let enoughKm = isInTime(perigeeKm) ? perigeeKm : lowestKm;
  if (enoughKm < perigeeKm && lowered(inputs.spacecraft, last, lowestKm).days > AIM * limitDays) {
    // A weak thruster is quickest if it stops where drag takes over.
    const horizonDays = DECAY_HORIZON_YEARS * DAYS_PER_YEAR;
    const daysFor = (toKm: number): number =>
      Math.min(horizonDays + toKm, disposalDays(inputs, last, toKm, horizonDays));
    enoughKm = runToEnd(minimise(daysFor, lowestKm, perigeeKm, 12));
    if (!isInTime(enoughKm))
      return burnTo(enoughKm, Math.max(withinYears, daysFor(enoughKm) / AIM / DAYS_PER_YEAR));
  }
  let tooHighKm = perigeeKm;
  // Far above the air it is the Sun and Moon that bring an orbit down, and a small burn may hasten them enough.
  if (
    enoughKm < perigeeKm &&
    perigeeKm > EARTH_RADIUS_KM + LUNISOLAR_FROM_KM &&
    inputs.spacecraft.thrustMillinewtons === null
  )
    for (let share = 1 / 128; share < 1 && enoughKm === lowestKm; share *= 2) {
      const trialKm = lerp(perigeeKm, lowestKm, share);
      if (isInTime(trialKm)) enoughKm = trialKm;
      else tooHighKm = trialKm;
    }
  enoughKm = highestInTime(
    (toKm) => disposalDays(inputs, last, toKm, 2.5 * limitDays, step),
    AIM * limitDays,
    enoughKm,
    tooHighKm,
    isRough ? 0.02 : 0.002,
  );
  const { spacecraft } = inputs;
  const isLate = (areaShare: number): boolean =>
    disposalDays(
      { ...inputs, spacecraft: { ...spacecraft, dragAreaM2: areaShare * spacecraft.dragAreaM2 } },
      last,
      enoughKm,
      limitDays,
      FORECAST_STEP,
    ) > limitDays;
  const areaShares = isRough ? [] : isHighlyElliptical(last) ? [1, 0.7, 1.4] : [1];
  for (let deeperKm = CLOSE_KM; enoughKm > lowestKm && areaShares.some(isLate); deeperKm *= 2)
    enoughKm = Math.max(lowestKm, enoughKm - deeperKm);
  return burnTo(enoughKm, Math.max(withinYears, lowered(spacecraft, last, enoughKm).days / DAYS_PER_YEAR));
}

/** A spiral is costed with the orbit's shape held. On a long ellipse, the Sun and Moon move the perigee further in a month than that allows for. */
export const isBeyondModel = (
  spacecraft: Spacecraft,
  trajectory: Trajectory,
  burn: DisposalBurn | null,
): boolean =>
  burn?.kind === 'reentry' &&
  thrustDays(burn.deltaVMps, spacecraft) > 30 &&
  isHighlyElliptical(finalOrbit(trajectory));
