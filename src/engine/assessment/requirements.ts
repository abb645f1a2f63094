import { finish } from '../../base/job';
import { asinDeg, at, bisect, sinDeg } from '../../base/math';
import { minimise } from '../../base/minimise';
import { impliedLimitsOf, limitsOf, type Design, type Requirements } from '../../design/design';
import { targetsOf } from '../../design/uses';
import { budgetOf } from '../analyses/budget/budget';
import { isBeyondModel, isEnoughBurn } from '../analyses/budget/disposal';
import { DECAY_HORIZON_YEARS, naturalDecayDays } from '../analyses/budget/fall';
import { GRAVEYARD_FROM_KM } from '../analyses/budget/graveyard';
import { groundSampleM } from '../analyses/coverage/camera';
import { eclipseMinAt } from '../analyses/lighting/lighting';
import {
  leanestLight,
  OUT_OF_REACH_DEG,
  reachedSunDeg,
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
import { DATA_RULE, DEPTH_RULE, GAP_RULE, MARGIN_RULE, REVISIT_RULE } from './topicRules';
import { everyDay, judge, worstOf, type Finding, type Obstacle, type Verdict } from './verdict';

/** A `rough` finding need only fall on the right side of the limit. A `member` of the odds needs only to show how it differs from the nominal flight. */
export type Effort = 'exact' | 'rough' | 'member';

export interface Rule {
  readonly isCeiling: boolean;
  /** Judged on all the satellites together, pass by pass, which costs far more. Any other rule is judged on each plane. */
  readonly isOfFleet?: boolean;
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
    // A target that is only ever passed by night is as good as out of reach.
    const realDeg = sunDeg < Math.min(0, limit) ? OUT_OF_REACH_DEG : sunDeg;
    const found =
      sunDeg < daily.worst
        ? worstOf(
            [daily, { worst: realDeg, worstDay: fromDay, brokenDay: sunDeg < limit ? fromDay : null }],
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
  if (assessment.isInGraveyard) return { worst: 0, brokenDay: null, note: 'graveyard' };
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
  if (isBeyondModel(design.spacecraft, full.timeline, burn)) return 'longSpiral';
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
  if (effort === 'rough' && design.disposalYears !== null) {
    const costKg = (deltaVMps: number): number => budgetWith({ kind: 'reentry', deltaVMps }).propellantKg;
    const isEnough =
      costKg(0) <= limit &&
      isEnoughBurn(
        design,
        full.timeline,
        design.disposalYears,
        bisect(0, 10_000, (deltaVMps) => costKg(deltaVMps) <= limit),
      );
    if (isEnough !== undefined) return { worst: isEnough ? limit : Infinity, brokenDay: isEnough ? null : 0 };
  }
  if (isBeyondModel(design.spacecraft, full.timeline, assessment.disposal)) return 'longSpiral';
  const { injectionMps, propellantKg: worst } = budgetWith(assessment.disposal);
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
  powerMarginPercent: MARGIN_RULE,
  batteryDepthPercent: DEPTH_RULE,
  gigabytesPerDay: DATA_RULE,
  contactGapHours: GAP_RULE,
  revisitHours: REVISIT_RULE,
};

/** Of one requirement's verdicts, a plane each, the one with the least margin. */
function worstPlane(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.length === 1) return at(verdicts, 0);
  const margins = verdicts.map(({ margin }) => margin ?? -Infinity);
  const plane = margins.indexOf(Math.min(...margins));
  const worst = at(verdicts, plane);
  return worst.obstacle ? worst : { ...worst, plane };
}

export function verdictOf(
  assessment: Assessment,
  key: keyof Requirements,
  limit: number,
  effort: Effort,
): Verdict {
  const { isCeiling, isOfFleet, find } = RULES[key];
  return worstPlane(
    (isOfFleet ? [assessment] : assessment.planes).map((one) =>
      judge(key, isCeiling, limit, find(one, limit, effort)),
    ),
  );
}

/** The verdicts that need no limit, each from the plane where it is worst. */
export function unaskedVerdicts({ planes }: Assessment): Verdict[] {
  const all = planes.flatMap((one, plane) =>
    givenVerdicts(one).map((verdict) =>
      planes.length > 1 && !verdict.obstacle ? { ...verdict, plane } : verdict,
    ),
  );
  return [...new Set(all.map(({ key }) => key))].map((key) =>
    at(
      all.filter((one) => one.key === key).sort((a, b) => (a.margin ?? 0) - (b.margin ?? 0)),
      0,
    ),
  );
}

/** A verdict for each requirement that is set, and never fewer. An implied limit shows only when it is broken. */
export const verdictsOf = (assessment: Assessment, effort: Effort): Verdict[] => [
  ...unaskedVerdicts(assessment),
  ...limitsOf(assessment.design).map(({ key, limit }) => verdictOf(assessment, key, limit, effort)),
  ...impliedLimitsOf(assessment.design)
    .map(({ key, limit }) => verdictOf(assessment, key, limit, effort))
    .filter(({ passes }) => !passes),
];
