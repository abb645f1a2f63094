import { orNull } from '../../../base/InputError';
import { at } from '../../../base/math';
import type { Design } from '../../../design/design';
import type { RequirementKey } from '../../../design/inputs/requirements';
import { Mission } from '../../analyses/Mission';
import { costOf, REQUIREMENTS } from '../requirements';
import { evaluateLimit } from '../verdict';
import { contains, hull, intersect, middleKm, overlaps, SEARCHED, type Interval } from './intervals';
import { boundingLimits, firstFailure, missionsAt, SURVIVAL } from './launchOrbit';
import { scanAltitudes, type Sample } from './scan';

export interface AltitudeRange extends Interval {
  /** The requirement that fails just below the range, or `null` at the edge of the search. */
  readonly lowerLimit: RequirementKey | null;
  readonly upperLimit: RequirementKey | null;
}

/** Where one requirement passes by itself. An interval that reaches the edge of `SEARCHED` has no boundary there. */
export interface RequirementRanges {
  readonly key: RequirementKey;
  readonly passing: readonly Interval[];
  /** It is costly, so it was evaluated only at the altitudes that the cheaper requirements allow. */
  readonly isPartial: boolean;
}

/** The envelope at one node time. */
export interface EnvelopeColumn {
  /** The node time, in minutes after the design's own. */
  readonly offsetMin: number;
  /** The altitudes at which every requirement passes. */
  readonly ranges: readonly AltitudeRange[];
  readonly requirements: readonly RequirementRanges[];
}

const GRID_STEP_KM = { daily: 50, decay: 125 };
/** A sample this far above the lowest orbit reveals a peak of the margin between that orbit and the grid. */
const EDGE_STEP_KM = 2;
/** Coarse steps move a boundary by less than this. */
const COARSE_ERROR_KM = 3;

/** Coarse steps cannot tell the sign of a margin that is smaller than this. */
const uncertainMargin = (limit: number): number => 0.003 * Math.abs(limit) + 0.1;

function sampleOf(mission: Mission, key: RequirementKey, isProbe: boolean): Sample {
  const applied = boundingLimits(mission.coarse).find((limit) => limit.key === key);
  if (!applied) return { passes: true, margin: NaN };
  const evaluate = (one: Mission): Sample => {
    const verdict = evaluateLimit(one, applied);
    const isSmooth = !verdict.obstacle && !verdict.isBound && !verdict.isMetByDesign;
    return { passes: verdict.passes, margin: isSmooth ? verdict.margin : NaN };
  };
  // A burn that is sized on Monte Carlo runs costs as much in coarse steps as in exact ones.
  if (costOf(key, mission.coarse) === 'decay' && mission.design.disposalConfidencePercent > 50)
    return evaluate(mission);
  const coarse = evaluate(mission.coarse);
  return isProbe && Math.abs(coarse.margin) < uncertainMargin(applied.limit) ? evaluate(mission) : coarse;
}

const widened = (intervals: readonly Interval[]): Interval[] =>
  intervals.map(({ fromKm, toKm }) => ({ fromKm: fromKm - COARSE_ERROR_KM, toKm: toKm + COARSE_ERROR_KM }));

const passingAll = (requirements: readonly RequirementRanges[], adjust = widened): Interval[] =>
  requirements.reduce((common, { passing }) => intersect(common, adjust(passing)), [SEARCHED]);

/** Finds where each requirement passes, with coarse steps. */
function survey(missionAt: (km: number) => Mission): RequirementRanges[] {
  const scan = (key: RequirementKey, domain: Interval, stepKm: number, extraKm?: number[]): Interval[] =>
    scanAltitudes(
      domain,
      stepKm,
      (km, isProbe) => orNull(() => sampleOf(missionAt(km), key, isProbe)) ?? { passes: false, margin: NaN },
      extraKm,
    ).map(({ fromKm, toKm }) => ({
      fromKm: fromKm === domain.fromKm ? SEARCHED.fromKm : fromKm,
      toKm: toKm === domain.toKm ? SEARCHED.toKm : toKm,
    }));
  // The time in orbit grows with the altitude, so the two ends bracket its boundary.
  const surviving = scan(SURVIVAL, SEARCHED, SEARCHED.toKm);
  const found: RequirementRanges[] = [{ key: SURVIVAL, passing: surviving, isPartial: false }];
  if (surviving.length === 0) return found;
  const inOrbit = hull(surviving);
  // An implicit limit may apply at only one end of the range.
  const ends = [inOrbit.fromKm, inOrbit.toKm].map((km) => missionAt(km).coarse);
  const keys = new Set(ends.flatMap((end) => orNull(() => boundingLimits(end)) ?? []).map(({ key }) => key));
  keys.delete(SURVIVAL);
  for (const cost of ['daily', 'decay'] as const) {
    const isPartial = cost === 'decay';
    const allowed = isPartial ? intersect(passingAll(found), [inOrbit]) : [inOrbit];
    for (const key of allowed.length > 0 ? keys : []) {
      if (costOf(key, at(ends, 1)) !== cost) continue;
      let passing = scan(
        key,
        hull(allowed),
        GRID_STEP_KM[cost],
        isPartial ? [] : [inOrbit.fromKm + EDGE_STEP_KM],
      );
      // A requirement that fails throughout is followed further, to show how far away its boundary is.
      const isMetLower = REQUIREMENTS[key].worsensWith === 'higher';
      if (passing.length === 0 && (isMetLower || isPartial))
        passing = scan(key, isMetLower ? SEARCHED : inOrbit, GRID_STEP_KM.decay);
      found.push({ key, passing, isPartial });
    }
  }
  return found;
}

/** Finds the exact ends of the ranges that the survey estimated, with the same steps as the verdicts. */
function exactRanges(
  missionAt: (km: number) => Mission,
  surveyed: readonly RequirementRanges[],
): AltitudeRange[] {
  const failures = new Map<number, RequirementKey | null>();
  const failureAt = (km: number): RequirementKey | null => {
    if (!failures.has(km)) failures.set(km, firstFailure(missionAt(km)));
    return failures.get(km) ?? null;
  };
  const passes = (km: number): boolean => contains(SEARCHED, km) && failureAt(km) === null;
  /** Returns the last passing altitude beyond `seedKm`, in steps that double from an estimate of it. */
  const findEnd = (seedKm: number, estimateKm: number, outward: number): number => {
    let [goodKm, badKm] = [seedKm, outward > 0 ? SEARCHED.toKm + 1 : SEARCHED.fromKm - 1];
    for (let [trialKm, stepKm] = [estimateKm, 1]; Math.abs(badKm - goodKm) > 1; stepKm *= 2) {
      if ((trialKm - goodKm) * (badKm - trialKm) <= 0)
        trialKm = stepKm === 1 ? goodKm + outward : Math.round((goodKm + badKm) / 2);
      if (passes(trialKm)) [goodKm, trialKm] = [trialKm, trialKm + outward * stepKm];
      else [badKm, trialKm] = [trialKm, trialKm - outward * stepKm];
    }
    return goodKm;
  };
  const estimates = passingAll(surveyed, (passing) => [...passing]);
  const ranges: AltitudeRange[] = [];
  for (const candidate of passingAll(surveyed)) {
    const estimate = estimates.find((one) => overlaps(one, candidate)) ?? candidate;
    const seedKm = [
      estimate.fromKm,
      estimate.toKm,
      middleKm(estimate),
      middleKm(estimate) - 1,
      middleKm(estimate) + 1,
    ].find(passes);
    if (seedKm === undefined || ranges.some((range) => contains(range, seedKm))) continue;
    const [fromKm, toKm] = [findEnd(seedKm, estimate.fromKm, -1), findEnd(seedKm, estimate.toKm, 1)];
    const limitAt = (km: number): RequirementKey | null => (contains(SEARCHED, km) ? failureAt(km) : null);
    ranges.push({ fromKm, toKm, lowerLimit: limitAt(fromKm - 1), upperLimit: limitAt(toKm + 1) });
  }
  return ranges;
}

/** Computes the envelope at one node time. */
export function computeColumn(design: Design, offsetMin: number): EnvelopeColumn {
  const missionAt = missionsAt(design, offsetMin);
  const surveyed = survey(missionAt);
  const ranges = exactRanges(missionAt, surveyed);
  // Where a requirement bounds a range, the exact altitude replaces the estimate.
  const requirements = surveyed.map((requirement) => ({
    ...requirement,
    passing: requirement.passing.map((interval) => {
      const inside = ranges.filter((range) => overlaps(range, interval));
      return {
        fromKm: inside.find(({ lowerLimit }) => lowerLimit === requirement.key)?.fromKm ?? interval.fromKm,
        toKm: inside.find(({ upperLimit }) => upperLimit === requirement.key)?.toKm ?? interval.toKm,
      };
    }),
  }));
  return { offsetMin, ranges, requirements };
}
