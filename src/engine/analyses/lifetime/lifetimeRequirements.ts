import { runToEnd } from '../../../base/job';
import { sinDeg } from '../../../base/math';
import { minimise } from '../../../base/minimise';
import { limitsOf } from '../../../design/design';
import { thrustDays } from '../../astro/burns';
import { DAYS_PER_YEAR, EARTH_FLATTENING, EARTH_RADIUS_KM, NEAR_CIRCULAR_BELOW } from '../../astro/constants';
import { osculatingRadiusKm } from '../../models/position';
import { apogeeKmAt, elementsAt, perigeeKmAt, valueAt, type Quantity } from '../../models/trajectory';
import type { Mission } from '../Mission';
import {
  ALTITUDE_PARAMETERS,
  worstDailyValue,
  worstOf,
  type Effort,
  type Obstacle,
  type Requirement,
  type WorstCase,
} from '../requirement';
import { DECAY_HORIZON_YEARS, naturalDecayDays } from './decay';
import { isBeyondModel } from './disposal';
import { GRAVEYARD_FROM_KM } from './graveyard';
import { disposalOf, endsInGraveyard, naturalDecayDaysOf } from './lifetime';

/** The mean perigee altitude, or the height above the ellipsoid if that is less: J2 lowers a near-equatorial orbit by up to 10 km. */
const minAltitudeKmAt: Quantity = (trajectory, day) => {
  const elements = elementsAt(trajectory, day);
  const [perigeeKm, sinI] = [perigeeKmAt(trajectory, day), sinDeg(elements.inclinationDeg)];
  if (!trajectory.earth.isOblate || sinI > 0.87) return perigeeKm;
  const heightKm = (argumentOfLatitudeDeg: number): number =>
    osculatingRadiusKm(trajectory, elements, argumentOfLatitudeDeg) -
    EARTH_RADIUS_KM * (1 - EARTH_FLATTENING * (sinI * sinDeg(argumentOfLatitudeDeg)) ** 2);
  // The surface is highest at the equator, so the minimum lies between the perigee and the nearer node.
  const perigeeDeg = elements.argumentOfPerigeeDeg;
  const lowestDeg = runToEnd(minimise(heightKm, perigeeDeg, 180 * Math.round(perigeeDeg / 180), 5));
  return Math.min(perigeeKm, heightKm(lowestDeg), heightKm(perigeeDeg));
};

function minAltitude({ design, trajectory, full }: Mission, limit: number): WorstCase {
  // Samples are taken after each burn, but the satellite is lowest just before it.
  const beforeBurns = (design.model === 'full' && full ? full.burns : [])
    .filter(({ riseKm }) => riseKm > 0)
    .map(({ day, riseKm }) => {
      const isCircular = valueAt(trajectory, 'eccentricity', day) < NEAR_CIRCULAR_BELOW;
      const worst = minAltitudeKmAt(trajectory, day) - (isCircular ? riseKm : 0);
      return { worst, worstDay: day, brokenDay: worst < limit ? day : null };
    });
  return worstOf([worstDailyValue(trajectory, minAltitudeKmAt, limit, 'minimum'), ...beforeBurns], 'minimum');
}

/** A re-entry during the design life fails, whichever model predicts it. */
function timeInOrbit({ trajectory, full }: Mission, limit: number): WorstCase {
  const reentryDay = trajectory.reentryDay ?? full?.trajectory.reentryDay ?? null;
  if (reentryDay === null) return { worst: limit, brokenDay: null };
  return {
    worst: reentryDay / DAYS_PER_YEAR,
    brokenDay: reentryDay,
    ...(trajectory.reentryDay === null && { note: 'fullModel' }),
  };
}

function disposalTime(mission: Mission, limit: number, effort: Effort): WorstCase | Obstacle {
  const { design, full } = mission;
  if (!full) return 'noFullModel';
  if (endsInGraveyard(mission)) return { worst: 0, brokenDay: null, note: 'graveyard' };
  const isPlanned = (design.disposalYears ?? Infinity) <= limit;
  if (effort === 'rough' && design.spacecraft.thrustMillinewtons === null && isPlanned)
    return { worst: limit, brokenDay: null };
  const burn =
    effort === 'rough' && !isPlanned && apogeeKmAt(full.trajectory, Infinity) < GRAVEYARD_FROM_KM
      ? null
      : disposalOf(mission);
  if (isBeyondModel(design.spacecraft, full.trajectory, burn)) return 'longSpiral';
  const deadlineDay = full.trajectory.endDay + limit * DAYS_PER_YEAR;
  if (burn?.kind === 'graveyard') {
    const worst = thrustDays(burn.deltaVMps, design.spacecraft) / DAYS_PER_YEAR;
    return { worst, brokenDay: worst > limit ? deadlineDay : null, note: 'graveyard' };
  }
  const decayDays =
    effort === 'rough' ? naturalDecayDays(design, full.trajectory, limit) : naturalDecayDaysOf(mission);
  const years = Math.min((decayDays ?? Infinity) / DAYS_PER_YEAR, burn?.years ?? Infinity);
  return {
    worst: Math.min(years, DECAY_HORIZON_YEARS),
    brokenDay: years > limit ? deadlineDay : null,
    isBound: years > DECAY_HORIZON_YEARS,
    ...(burn?.kind === 'reentry' && { note: 'burn' }),
  };
}

export const LIFETIME_REQUIREMENTS = {
  lifetimeYears: {
    unit: 'years',
    direction: 'minimum',
    evaluate: timeInOrbit,
    cost: 'daily',
    dependsOn: ALTITUDE_PARAMETERS,
    worsensWith: 'lower',
    implicitLimit: ({ design }) => (limitsOf(design).length > 0 ? design.lifetimeYears : null),
    isMappable: () => false,
  },
  lowestAltitudeKm: {
    unit: 'km',
    direction: 'minimum',
    evaluate: minAltitude,
    cost: 'daily',
    dependsOn: ALTITUDE_PARAMETERS,
    worsensWith: 'lower',
  },
  disposalYears: {
    unit: 'years',
    direction: 'maximum',
    evaluate: disposalTime,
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
      limitOf: ({ lifetimeYears, requirements }) =>
        requirements.disposalYears && lifetimeYears + requirements.disposalYears,
    },
  },
} satisfies Record<string, Requirement>;
