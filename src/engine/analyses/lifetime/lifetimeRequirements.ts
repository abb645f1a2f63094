import { sinDeg } from '../../../base/math';
import { hasRequirements } from '../../../design/design';
import { DISPOSAL_RULES } from '../../../design/disposalRules';
import { thrustDays } from '../../astro/burns';
import { DAYS_PER_YEAR } from '../../astro/constants';
import { extremeHeightKm } from '../../models/height';
import { elementsAt, massKgAt, perigeeKmAt, type Quantity } from '../../models/trajectory';
import type { Mission } from '../Mission';
import {
  ALTITUDE_PARAMETERS,
  dailyLimit,
  type Obstacle,
  type Requirement,
  type WorstCase,
} from '../requirement';
import { deadlineOf, disposalDeadline } from './deadline';
import { DECAY_HORIZON_YEARS } from './decay';
import { isBeyondModel } from './disposal';
import {
  disposalDaysAfter,
  disposalOf,
  endsInGraveyard,
  hasChaoticDecay,
  naturalDecayDaysOf,
} from './lifetime';
import { orbitalYears, solarCycleMedianYearsOf } from './sensitivity';

/** The mean perigee altitude, or the height above the ellipsoid if that is less: J2 lowers a near-equatorial orbit by up to 10 km. */
export const minAltitudeKmAt: Quantity = (trajectory, day) => {
  const [elements, perigeeKm] = [elementsAt(trajectory, day), perigeeKmAt(trajectory, day)];
  // Above an inclination of 60°, J2 only raises the orbit.
  return trajectory.earth.isOblate && sinDeg(elements.inclinationDeg) <= 0.87
    ? Math.min(perigeeKm, extremeHeightKm(trajectory.earth, elements, 'minimum'))
    : perigeeKm;
};

/** A re-entry during the design life fails, whichever model predicts it. */
function evaluateTimeInOrbit({ trajectory, full }: Mission, limit: number): WorstCase {
  const reentryDay = trajectory.reentryDay ?? full?.trajectory.reentryDay ?? null;
  if (reentryDay === null) return { worst: limit, isBound: true, brokenDay: null };
  return {
    worst: reentryDay / DAYS_PER_YEAR,
    brokenDay: reentryDay,
    ...(trajectory.reentryDay === null && { note: 'fullModel' }),
  };
}

/** The time from injection to natural re-entry, for a spacecraft that cannot manoeuvre. */
function evaluateFromInjection(mission: Mission, limit: number): WorstCase {
  const missionYears = mission.fullForecast.trajectory.endDay / DAYS_PER_YEAR;
  const horizonYears = mission.options.isCoarse
    ? Math.max(0.1, 1.3 * limit - missionYears)
    : DECAY_HORIZON_YEARS;
  const years = orbitalYears(mission, horizonYears);
  return {
    worst: Math.min(years, missionYears + horizonYears),
    brokenDay: years > limit ? limit * DAYS_PER_YEAR : null,
    isBound: years === Infinity,
    note: 'fromInjection',
  };
}

/** The time from the end of life to re-entry after the planned burn, or to the arrival in a graveyard orbit. */
function evaluateDisposalTime(mission: Mission, limit: number): WorstCase | Obstacle {
  const { design, full, options } = mission;
  if (!full) return 'noFullModel';
  if (deadlineOf(mission)?.countedFrom === 'injection') return evaluateFromInjection(mission, limit);
  if (endsInGraveyard(mission)) return { worst: 0, brokenDay: null, note: 'graveyard' };
  const burn = disposalOf(mission);
  if (isBeyondModel(design.spacecraft, full.trajectory, burn)) return 'longSpiral';
  const brokenDayFor = (years: number): number | null =>
    years > limit ? full.trajectory.endDay + limit * DAYS_PER_YEAR : null;
  if (burn?.kind === 'graveyard') {
    const worst =
      thrustDays(burn.deltaVMps, design.spacecraft, massKgAt(full.trajectory, Infinity)) / DAYS_PER_YEAR;
    return { worst, brokenDay: brokenDayFor(worst), note: 'graveyard' };
  }
  // A coarse run is not followed far past the limit, because its side of the limit is then certain.
  const horizonYears = Math.min(DECAY_HORIZON_YEARS, options.isCoarse ? 1.3 * limit : Infinity);
  const days =
    burn?.kind === 'reentry' || options.isCoarse
      ? disposalDaysAfter(mission, burn?.deltaVMps ?? 0, horizonYears)
      : (naturalDecayDaysOf(mission) ?? Infinity);
  return {
    worst: Math.min(days / DAYS_PER_YEAR, horizonYears),
    brokenDay: brokenDayFor(days / DAYS_PER_YEAR),
    isBound: days === Infinity,
    isMetByDesign: burn?.kind === 'reentry' && burn.years <= limit && days <= limit * DAYS_PER_YEAR,
    ...(burn?.kind === 'reentry' && { note: 'burn' }),
  };
}

export const LIFETIME_REQUIREMENTS = {
  lifetimeYears: {
    unit: 'years',
    direction: 'minimum',
    evaluate: evaluateTimeInOrbit,
    cost: 'daily',
    dependsOn: ALTITUDE_PARAMETERS,
    worsensWith: 'lower',
    implicitLimit: ({ design }) => (hasRequirements(design) ? design.lifetimeYears : null),
    isMappable: () => false,
  },
  lowestAltitudeKm: {
    unit: 'km',
    ...dailyLimit('minimum', () => minAltitudeKmAt),
    dependsOn: ALTITUDE_PARAMETERS,
    worsensWith: 'lower',
  },
  disposalYears: {
    unit: 'years',
    direction: 'maximum',
    evaluate: evaluateDisposalTime,
    limitOf: (mission) => deadlineOf(mission)?.limitYears ?? null,
    // A rule that counts from injection also asks for the median over a solar cycle of launch dates.
    hasOwnRisk: (mission) =>
      (solarCycleMedianYearsOf(mission) ?? 0) >
      DISPOSAL_RULES[mission.design.disposalRule ?? 'esa'].limitYears,
    isChaotic: hasChaoticDecay,
    cost: 'decay',
    dependsOn: [...ALTITUDE_PARAMETERS, 'disposal'],
    worsensWith: 'higher',
    tradeMeasure: {
      unit: 'years',
      scale: 'logarithmic',
      coversReentry: true,
      valueOf: (mission) =>
        Math.min(
          DECAY_HORIZON_YEARS,
          (mission.fullForecast.trajectory.endDay + (naturalDecayDaysOf(mission) ?? Infinity)) /
            DAYS_PER_YEAR,
        ),
      limitOf: (design) => disposalDeadline(design)?.yearsFromLaunch ?? null,
    },
  },
} satisfies Record<string, Requirement>;
