import { at, bisect } from '../../base/math';
import { limitsOf, type Design, type Requirements } from '../../design/design';
import { budgetOf } from '../analyses/budget/budget';
import { DECAY_HORIZON_YEARS, naturalDecayDays } from '../analyses/budget/disposal';
import { groundSampleM } from '../analyses/coverage/camera';
import { eclipseMinAt, targetSunDeg } from '../analyses/lighting/lighting';
import { propellantKg } from '../astro/burns';
import { DAYS_PER_YEAR, EARTH_RADIUS_KM, NEAR_CIRCULAR_BELOW } from '../astro/constants';
import {
  altitudeKmAt,
  nodeTimeShiftMinAt,
  rangeOf,
  valueAt,
  type Quantity,
  type Timeline,
} from '../models/timeline';
import { Assessment } from './Assessment';

interface Finding {
  /** The worst value of the flight. */
  readonly worst: number;
  /** When the limit is first broken, if it is. */
  readonly brokenDay: number | null;
  /** The true value is `worst` or more. */
  readonly isBound?: boolean;
}

export type VerdictKey = keyof Requirements | 'lifetimeYears';

export interface Verdict extends Finding {
  readonly key: VerdictKey;
  readonly limit: number;
  readonly isCeiling: boolean;
  /** Room left inside the limit; negative when it is broken. */
  readonly margin: number;
  readonly passes: boolean;
}

/** A rough finding need only fall on the right side of the limit, which can save most of the work. */
type Effort = 'exact' | 'rough';

interface Rule {
  readonly isCeiling: boolean;
  readonly find: (
    assessment: Assessment,
    limit: number,
    isCeiling: boolean,
    effort: Effort,
  ) => Finding | null;
}

/** For a limit that must hold on every day of the life. */
const everyDay =
  (quantityOf: (design: Design) => Quantity): Rule['find'] =>
  ({ design, timeline }, limit, isCeiling) => {
    const quantity = quantityOf(design);
    const holds = (day: number): boolean =>
      (quantity(timeline, Math.min(day, timeline.endDay)) - limit) * (isCeiling ? 1 : -1) <= 0;
    const worst = at(rangeOf(timeline, quantity), Number(isCeiling));
    if (isCeiling ? worst <= limit : worst >= limit) return { worst, brokenDay: null };
    let day = 0;
    while (holds(day)) day++;
    return { worst, brokenDay: day && bisect(day - 1, Math.min(day, timeline.endDay), holds, 12) };
  };

/** How far the perigee and apogee are from the mean altitude. A near-circle counts as a circle. */
function swingKmAt(timeline: Timeline, day: number): number {
  const isEllipse = at(timeline.columns.eccentricity, 0) >= NEAR_CIRCULAR_BELOW;
  return isEllipse ? valueAt(timeline, 'semiMajorAxisKm', day) * valueAt(timeline, 'eccentricity', day) : 0;
}

const lowAltitudeKmAt: Quantity = (timeline, day) => altitudeKmAt(timeline, day) - swingKmAt(timeline, day);

/** The ground sample distance from the top of the orbit. */
export const resolutionM =
  ({ camera }: Design): Quantity =>
  (timeline, day) =>
    groundSampleM(
      camera,
      valueAt(timeline, 'semiMajorAxisKm', day) + swingKmAt(timeline, day) - EARTH_RADIUS_KM,
    );

const findDisposal: Rule['find'] = (assessment, limit, _, effort) => {
  const { design, full } = assessment;
  if (!full) return null;
  const plannedYears = design.disposalYears ?? Infinity;
  const decayDays =
    effort === 'exact'
      ? assessment.naturalDecayDays
      : plannedYears <= limit
        ? null
        : naturalDecayDays(design, full.timeline, limit);
  const years = Math.min((decayDays ?? Infinity) / DAYS_PER_YEAR, plannedYears);
  const brokenDay = years > limit ? full.timeline.endDay + limit * DAYS_PER_YEAR : null;
  return { worst: Math.min(years, DECAY_HORIZON_YEARS), brokenDay, isBound: years === Infinity };
};

const findPropellant: Rule['find'] = (assessment, limit, _, effort) => {
  const { design, full } = assessment;
  const budget = effort === 'exact' ? assessment.budget : full && budgetOf(design, full, limit);
  if (!full || !budget) return null;
  const { injectionMps, propellantKg: worst } = budget;
  let spentMps = 0;
  const tooMany = [{ day: 0, deltaVMps: injectionMps }, ...full.burns].find(({ deltaVMps }) => {
    spentMps += deltaVMps * (1 + design.marginPercent / 100);
    return propellantKg(spentMps, design.spacecraft.massKg, design.spacecraft.ispS) > limit;
  });
  return { worst, brokenDay: worst > limit ? (tooMany?.day ?? full.timeline.endDay) : null };
};

const RULES: Record<keyof Requirements, Rule> = {
  nodeTimeWindowMin: {
    isCeiling: true,
    find: everyDay(() => (timeline, day) => Math.abs(nodeTimeShiftMinAt(timeline, day))),
  },
  lowestAltitudeKm: { isCeiling: false, find: everyDay(() => lowAltitudeKmAt) },
  disposalYears: { isCeiling: true, find: findDisposal },
  propellantKg: { isCeiling: true, find: findPropellant },
  resolutionM: { isCeiling: true, find: everyDay(resolutionM) },
  sunElevationDeg: { isCeiling: false, find: everyDay(targetSunDeg) },
  eclipseMin: { isCeiling: true, find: everyDay(() => eclipseMinAt) },
};

function judge(key: VerdictKey, isCeiling: boolean, limit: number, finding: Finding): Verdict {
  const margin = isCeiling ? limit - finding.worst : finding.worst - limit;
  return { key, isCeiling, limit, ...finding, margin, passes: finding.brokenDay === null };
}

/** A verdict for each requirement that is set. An early re-entry fails too, whatever else holds until then. */
export function verdictsOf(assessment: Assessment, effort: Effort): Verdict[] {
  const { design, timeline } = assessment;
  const verdicts = limitsOf(design).flatMap(({ key, limit }) => {
    const { find, isCeiling } = RULES[key];
    const finding = find(assessment, limit, isCeiling, effort);
    return finding ? [judge(key, isCeiling, limit, finding)] : [];
  });
  if (timeline.reentryDay === null || verdicts.length === 0) return verdicts;
  const finding = { worst: timeline.reentryDay / DAYS_PER_YEAR, brokenDay: timeline.reentryDay };
  return [judge('lifetimeYears', false, design.lifetimeYears, finding), ...verdicts];
}
