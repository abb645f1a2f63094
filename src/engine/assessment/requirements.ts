import { finish } from '../../base/job';
import { asinDeg, sinDeg } from '../../base/math';
import { minimise } from '../../base/minimise';
import { limitsOf, type Design, type Requirements } from '../../design/design';
import { budgetOf } from '../analyses/budget/budget';
import {
  DECAY_HORIZON_YEARS,
  disposalBurn,
  GRAVEYARD_FROM_KM,
  isInGraveyard,
  naturalDecayDays,
} from '../analyses/budget/disposal';
import { groundSampleM } from '../analyses/coverage/camera';
import { eclipseMinAt } from '../analyses/lighting/lighting';
import {
  leanestLight,
  OUT_OF_REACH_DEG,
  reachedSunDeg,
  targetsOf,
  targetSunDeg,
} from '../analyses/lighting/targetLight';
import { propellantKg, thrustDays } from '../astro/burns';
import { DAYS_PER_YEAR, EARTH_FLATTENING, EARTH_RADIUS_KM, NEAR_CIRCULAR_BELOW } from '../astro/constants';
import { surfacePointKm } from '../astro/ground';
import { length, unit } from '../astro/vector';
import { flownRadiusKm } from '../models/position';
import {
  apogeeKmAt,
  elementsAt,
  nodeTimeShiftMinAt,
  perigeeKmAt,
  valueAt,
  type Quantity,
} from '../models/timeline';
import type { Assessment } from './Assessment';
import { givenVerdicts } from './givenVerdicts';
import { everyDay, judge, worstOf, type Finding, type Obstacle, type Verdict } from './verdict';

/** A `rough` finding need only fall on the right side of the limit. A `member` of the odds needs only to show how it differs from the nominal flight. */
export type Effort = 'exact' | 'rough' | 'member';

interface Rule {
  readonly isCeiling: boolean;
  readonly find: (assessment: Assessment, limit: number, effort: Effort) => Finding | Obstacle;
}

const ceilingOn = (quantityOf: (design: Design) => Quantity): Rule => ({
  isCeiling: true,
  find: ({ design, timeline }, limit) => everyDay(timeline, quantityOf(design), limit, true),
});

/** The mean perigee, or the height flown if that is less: near the equator the bulge holds a satellite up to 10 km lower. */
const lowestKmAt: Quantity = (timeline, day) => {
  const elements = elementsAt(timeline, day);
  const [perigeeKm, sinI] = [perigeeKmAt(timeline, day), sinDeg(elements.inclinationDeg)];
  if (!timeline.earth.isOblate || sinI > 0.87) return perigeeKm;
  const heightKm = (fromNodeDeg: number): number =>
    flownRadiusKm(timeline, elements, fromNodeDeg) -
    EARTH_RADIUS_KM * (1 - EARTH_FLATTENING * (sinI * sinDeg(fromNodeDeg)) ** 2);
  // The ground is highest at the equator, so the low point lies between the perigee and the nearer node.
  const perigeeDeg = elements.argumentOfPerigeeDeg;
  const lowDeg = finish(minimise(heightKm, perigeeDeg, 180 * Math.round(perigeeDeg / 180), 5));
  return Math.min(perigeeKm, heightKm(lowDeg), heightKm(perigeeDeg));
};

const findLowest: Rule['find'] = ({ design, timeline, full }, limit) => {
  // Samples are taken after each burn, and the satellite is lowest just before it.
  const dips = (design.model === 'full' && full ? full.burns : [])
    .filter(({ riseKm }) => riseKm > 0)
    .map(({ day, riseKm }) => {
      const worst =
        lowestKmAt(timeline, day) -
        riseKm * (valueAt(timeline, 'eccentricity', day) < NEAR_CIRCULAR_BELOW ? 1 : 0);
      return { worst, worstDay: day, brokenDay: worst < limit ? day : null };
    });
  return worstOf([everyDay(timeline, lowestKmAt, limit, false), ...dips], false);
};

/** The ground sample distance from the apogee, or from the height flown over a target's latitude if that is more: the ground at a pole is 21 km lower. */
export const resolutionM = (design: Design): Quantity => {
  const grounds = targetsOf(design).map(({ latitudeDeg }) =>
    surfacePointKm({ latitudeDeg, longitudeDeg: 0 }),
  );
  return (timeline, day) => {
    let heightKm = apogeeKmAt(timeline, day) + timeline.earth.radiusKm - EARTH_RADIUS_KM;
    for (const groundKm of grounds) {
      const elements = elementsAt(timeline, day);
      const northwardDeg = asinDeg(unit(groundKm)[2] / Math.max(1e-9, sinDeg(elements.inclinationDeg)));
      for (const fromNodeDeg of [northwardDeg, 180 - northwardDeg])
        heightKm = Math.max(heightKm, flownRadiusKm(timeline, elements, fromNodeDeg) - length(groundKm));
    }
    return groundSampleM(design.camera, heightKm);
  };
};

export function findLight(
  { design, timeline }: Pick<Assessment, 'design' | 'timeline'>,
  limit: number,
  effort: Effort = 'exact',
): Finding {
  const { camera } = design;
  const findings = targetsOf(design).map((target): Finding => {
    const daily = everyDay(
      timeline,
      effort === 'member'
        ? reachedSunDeg(camera, target.latitudeDeg)
        : targetSunDeg(timeline, camera, target),
      limit,
      false,
    );
    const { sunDeg, fromDay } =
      effort === 'member'
        ? { sunDeg: daily.worst, fromDay: 0 }
        : leanestLight(timeline, camera, target, daily.worst);
    const found =
      sunDeg < daily.worst
        ? worstOf(
            [daily, { worst: sunDeg, worstDay: fromDay, brokenDay: sunDeg < limit ? fromDay : null }],
            false,
          )
        : daily;
    return {
      ...found,
      site: target.name,
      ...(found.worst === OUT_OF_REACH_DEG && { note: 'outOfReach', brokenDay: found.brokenDay ?? 0 }),
    };
  });
  return findings.length > 0
    ? worstOf(findings, false)
    : everyDay(timeline, reachedSunDeg(camera, 0), limit, false);
}

const findDisposal: Rule['find'] = (assessment, limit, effort) => {
  const { design, full } = assessment;
  if (!full) return 'noFullModel';
  if (isInGraveyard(design, full.timeline)) return { worst: 0, brokenDay: null, note: 'graveyard' };
  const isAssured =
    effort === 'rough' &&
    design.spacecraft.thrustMillinewtons === null &&
    (design.disposalYears ?? Infinity) <= limit;
  if (isAssured) return { worst: limit, brokenDay: null };
  const burn =
    effort === 'rough' &&
    (design.disposalYears ?? Infinity) > limit &&
    apogeeKmAt(full.timeline, Infinity) < GRAVEYARD_FROM_KM
      ? null
      : assessment.disposal;
  if (burn?.kind === 'graveyard') {
    const worst = thrustDays(burn.deltaVMps, design.spacecraft) / DAYS_PER_YEAR;
    return {
      worst,
      brokenDay: worst > limit ? full.timeline.endDay + limit * DAYS_PER_YEAR : null,
      note: 'graveyard',
    };
  }
  const decayDays =
    effort === 'rough' ? naturalDecayDays(design, full.timeline, limit) : assessment.naturalDecayDays;
  const naturalYears = (decayDays ?? Infinity) / DAYS_PER_YEAR;
  const years = Math.min(naturalYears, burn?.years ?? Infinity);
  const brokenDay = years > limit ? full.timeline.endDay + limit * DAYS_PER_YEAR : null;
  return {
    worst: Math.min(years, DECAY_HORIZON_YEARS),
    brokenDay,
    isBound: years > DECAY_HORIZON_YEARS,
    ...(burn?.kind === 'reentry' && { note: 'burn' }),
  };
};

const findPropellant: Rule['find'] = (assessment, limit, effort) => {
  const { design, full } = assessment;
  if (!full) return 'noFullModel';
  const budgetWith = budgetOf(design, full);
  const isAffordable = (deltaVMps: number): boolean =>
    budgetWith({ kind: 'reentry', deltaVMps }).propellantKg <= limit;
  const { injectionMps, propellantKg: worst } = budgetWith(
    effort === 'rough' && design.disposalYears !== null
      ? disposalBurn(design, full.timeline, design.disposalYears, { isAffordable })
      : assessment.disposal,
  );
  let spentMps = 0;
  const tooMany = [{ day: 0, deltaVMps: injectionMps }, ...full.burns].find(({ deltaVMps }) => {
    spentMps += deltaVMps * (1 + design.marginPercent / 100);
    return propellantKg(spentMps, design.spacecraft.massKg, design.spacecraft.ispS) > limit;
  });
  return { worst, brokenDay: worst > limit ? (tooMany?.day ?? full.timeline.endDay) : null };
};

export const RULES: Record<keyof Requirements, Rule> = {
  nodeTimeWindowMin: ceilingOn(() => (timeline, day) => Math.abs(nodeTimeShiftMinAt(timeline, day))),
  lowestAltitudeKm: { isCeiling: false, find: findLowest },
  disposalYears: { isCeiling: true, find: findDisposal },
  propellantKg: { isCeiling: true, find: findPropellant },
  resolutionM: ceilingOn(resolutionM),
  sunElevationDeg: { isCeiling: false, find: findLight },
  eclipseMin: ceilingOn(() => eclipseMinAt),
};

export const verdictOf = (
  assessment: Assessment,
  key: keyof Requirements,
  limit: number,
  effort: Effort,
): Verdict => judge(key, RULES[key].isCeiling, limit, RULES[key].find(assessment, limit, effort));

/** A verdict for each requirement that is set, and never fewer. */
export const verdictsOf = (assessment: Assessment, effort: Effort): Verdict[] => [
  ...givenVerdicts(assessment),
  ...limitsOf(assessment.design).map(({ key, limit }) => verdictOf(assessment, key, limit, effort)),
];
