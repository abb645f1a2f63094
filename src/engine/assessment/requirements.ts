import { fitsPropellant, type Budget } from '../analyses/budget/budget';
import { DECAY_HORIZON_YEARS, naturalDecayDays } from '../analyses/budget/disposal';
import { propellantKg } from '../astro/burns';
import { DAYS_PER_YEAR, EARTH_RADIUS_KM, NEAR_CIRCULAR_BELOW } from '../astro/constants';
import { limitsOf, type Design, type Requirements } from '../../design/design';
import type { FullForecast } from '../models/full/fullForecast';
import { groundSampleM } from '../analyses/coverage/camera';
import { eclipseMinAt, targetSunDeg } from '../analyses/lighting/lighting';
import { at, bisect } from '../../base/math';
import {
  altitudeKmAt,
  nodeTimeShiftMinAt,
  rangeOf,
  valueAt,
  type Quantity,
  type Timeline,
} from '../models/timeline';

/** What a flight is judged on. The costly parts are functions, called only when a requirement needs them. */
export interface Evidence {
  readonly design: Design;
  readonly timeline: Timeline;
  readonly full: FullForecast | null;
  readonly budget: () => Budget;
  readonly naturalDecayDays: () => number | null;
}

interface Finding {
  /** The worst value of the flight. */
  readonly worst: number;
  /** When the limit is first broken, if it is. */
  readonly brokenDay: number | null;
  /** The true value is `worst` or more. */
  readonly isBound?: boolean;
}

export interface Verdict extends Finding {
  readonly key: keyof Requirements | 'lifetimeYears';
  readonly label: string;
  readonly unit: string;
  readonly limit: number;
  readonly isCeiling: boolean;
  /** Room left inside the limit; negative when it is broken. */
  readonly margin: number;
  readonly passes: boolean;
}

interface Rule {
  readonly label: string;
  readonly unit: string;
  readonly isCeiling: boolean;
  readonly find: (evidence: Evidence, limit: number, isCeiling: boolean) => Finding | null;
  /** A quicker way to the pass or fail alone, where there is one. */
  readonly passes?: (design: Design, full: FullForecast, limit: number) => boolean;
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

function findDisposal(evidence: Evidence, limit: number): Finding | null {
  const { design, full } = evidence;
  if (!full) return null;
  const years = Math.min(
    (evidence.naturalDecayDays() ?? Infinity) / DAYS_PER_YEAR,
    design.disposalYears ?? Infinity,
  );
  const brokenDay = years > limit ? full.timeline.endDay + limit * DAYS_PER_YEAR : null;
  return { worst: Math.min(years, DECAY_HORIZON_YEARS), brokenDay, isBound: years === Infinity };
}

function findPropellant({ design, full, budget }: Evidence, limit: number): Finding | null {
  if (!full) return null;
  const { injectionMps, propellantKg: worst } = budget();
  let spentMps = 0;
  const tooMany = [{ day: 0, deltaVMps: injectionMps }, ...full.burns].find(({ deltaVMps }) => {
    spentMps += deltaVMps * (1 + design.marginPercent / 100);
    return propellantKg(spentMps, design.spacecraft.massKg, design.spacecraft.ispS) > limit;
  });
  return { worst, brokenDay: worst > limit ? (tooMany?.day ?? full.timeline.endDay) : null };
}

const RULES: Record<keyof Requirements, Rule> = {
  nodeTimeWindowMin: {
    label: 'Node-time window',
    unit: 'min',
    isCeiling: true,
    find: everyDay(() => (timeline, day) => Math.abs(nodeTimeShiftMinAt(timeline, day))),
  },
  lowestAltitudeKm: {
    label: 'Lowest altitude',
    unit: 'km',
    isCeiling: false,
    find: everyDay(() => lowAltitudeKmAt),
  },
  disposalYears: {
    label: 'Disposal time',
    unit: 'years',
    isCeiling: true,
    find: findDisposal,
    passes: (design, { timeline }, limit) =>
      (design.disposalYears ?? Infinity) <= limit || naturalDecayDays(design, timeline, limit) !== null,
  },
  propellantKg: {
    label: 'Propellant',
    unit: 'kg',
    isCeiling: true,
    find: findPropellant,
    passes: fitsPropellant,
  },
  resolutionM: { label: 'Resolution', unit: 'm', isCeiling: true, find: everyDay(resolutionM) },
  sunElevationDeg: { label: 'Sun elevation', unit: '°', isCeiling: false, find: everyDay(targetSunDeg) },
  eclipseMin: { label: 'Eclipse length', unit: 'min', isCeiling: true, find: everyDay(() => eclipseMinAt) },
};

const STAYING_UP = { label: 'Time in orbit', unit: 'years', isCeiling: false };

function judge(
  key: Verdict['key'],
  { label, unit, isCeiling }: Omit<Rule, 'find'>,
  limit: number,
  finding: Finding,
): Verdict {
  const margin = isCeiling ? limit - finding.worst : finding.worst - limit;
  return { key, label, unit, isCeiling, limit, ...finding, margin, passes: finding.brokenDay === null };
}

/** A verdict for each requirement that is set. An early re-entry fails too, whatever else holds until then. */
export function verdictsOf(evidence: Evidence): Verdict[] {
  const { design, timeline } = evidence;
  const verdicts = limitsOf(design).flatMap(({ key, limit }) => {
    const finding = RULES[key].find(evidence, limit, RULES[key].isCeiling);
    return finding ? [judge(key, RULES[key], limit, finding)] : [];
  });
  if (timeline.reentryDay === null || verdicts.length === 0) return verdicts;
  const finding = { worst: timeline.reentryDay / DAYS_PER_YEAR, brokenDay: timeline.reentryDay };
  return [judge('lifetimeYears', STAYING_UP, design.lifetimeYears, finding), ...verdicts];
}

export type Failure = Pick<Verdict, 'key' | 'label'>;

/** The verdicts that fail, for callers that need no margins. */
export function failuresOf(evidence: Evidence): Failure[] {
  const { design, timeline, full } = evidence;
  const limits = limitsOf(design);
  const failed = limits.flatMap(({ key, limit }) => {
    const { label, isCeiling, find, passes } = RULES[key];
    const holds =
      passes && full
        ? passes(design, full, limit)
        : (find(evidence, limit, isCeiling)?.brokenDay ?? null) === null;
    return holds ? [] : [{ key, label }];
  });
  if (timeline.reentryDay === null || limits.length === 0) return failed;
  return [{ key: 'lifetimeYears', label: STAYING_UP.label }, ...failed];
}
