import { clockToHours, formatExactClock } from '../../../base/format';
import { clamp, sum } from '../../../base/math';
import type { Design } from '../../../design/design';
import { withEdits } from '../../../design/edit';
import { withBias } from '../../analyses/drift/bestBias';
import { PARAMETERS, type Parameter, type RequirementKey } from '../../analyses/requirement';
import { fullForecast } from '../../models/full/fullForecast';
import { fullOrbit } from '../../models/full/fullOrbit';
import { nodeTimeDriftMinAt, rangeOf } from '../../models/trajectory';
import { Assessment } from '../Assessment';
import { checkedDesign } from '../parts';
import { REQUIREMENTS } from '../requirements';

/** What a remedy may change, and what the user may lock. */
export const LOCKS = ['altitude', 'nodeTime', 'bias', 'keeping', 'disposal'] as const;
export type Lock = (typeof LOCKS)[number];

const lockOf = (parameter: Parameter): Lock =>
  parameter === 'altitudeMaintenance' || parameter === 'inclinationMaintenance' ? 'keeping' : parameter;

/** The latest disposal that the requirement allows or, with none, that the usual rule does. */
const disposalYearsFor = ({ requirements, disposalYears }: Design): number | null =>
  requirements.disposalYears === null
    ? disposalYears && Math.max(25, disposalYears)
    : Math.max(0.1, requirements.disposalYears);

const canMove = (design: Design, parameter: Parameter): boolean =>
  parameter !== 'disposal' || disposalYearsFor(design) !== design.disposalYears;

/** The bias at which the node strays as far early as late, by the secant rule. */
function balancedBiasDeg(design: Design): number {
  const lean = (biasDeg: number): number => {
    const trial = withBias(design, biasDeg);
    const trajectory =
      design.model === 'full'
        ? fullForecast(trial, fullOrbit(trial), { days: 4, decayKm: 1 }, 4).trajectory
        : new Assessment(trial).trajectory;
    return sum(rangeOf(trajectory, nodeTimeDriftMinAt));
  };
  let [before, now] = [design.orbit.inclinationBiasDeg, design.orbit.inclinationBiasDeg + 0.03];
  let leanBefore = lean(before);
  for (let round = 0; round < 5 && Math.abs(now - before) > 2e-3; round++) {
    const leanNow = lean(now);
    [before, now, leanBefore] = [
      now,
      clamp(now - (leanNow * (now - before)) / (leanNow - leanBefore || 1), -2, 2),
      leanNow,
    ];
  }
  return Number(now.toFixed(3));
}

export interface Move {
  readonly altitudeKm?: number;
  readonly nodeMin?: number;
}

/** The design with some levers thrown and the orbit moved. Throws an InputError if that cannot fly. */
export function withChanges(
  design: Design,
  parameters: readonly Parameter[],
  { altitudeKm, nodeMin }: Move,
  locks: readonly Lock[],
): Design {
  const { stationKeeping: kept, orbit } = design;
  const keepsInclination = kept.inclination !== parameters.includes('inclinationMaintenance');
  const moved = checkedDesign(
    withEdits(design, {
      'stationKeeping.altitude': kept.altitude !== parameters.includes('altitudeMaintenance'),
      'stationKeeping.inclination': keepsInclination,
      // Keeping would hold a bias, and so run the node off.
      ...(keepsInclination &&
        !kept.inclination &&
        !locks.includes('bias') && { 'orbit.inclinationBiasDeg': 0 }),
      ...(parameters.includes('disposal') && { disposalYears: disposalYearsFor(design) }),
      ...(altitudeKm !== undefined && { 'orbit.altitudeKm': altitudeKm, 'orbit.repeat': undefined }),
      ...(nodeMin && { 'orbit.ltan': formatExactClock(clockToHours(orbit.ltan) + nodeMin / 60) }),
    }),
  );
  return parameters.includes('bias') ? checkedDesign(withBias(moved, balancedBiasDeg(moved))) : moved;
}

/** Every set of free levers that could move all the troubles, the smallest first. */
export function plansFor(
  design: Design,
  unmet: readonly RequirementKey[],
  locks: readonly Lock[],
): Parameter[][] {
  const free = PARAMETERS.filter(
    (parameter) => !locks.includes(lockOf(parameter)) && canMove(design, parameter),
  );
  return free
    .reduce<Parameter[][]>((sets, parameter) => [...sets, ...sets.map((set) => [...set, parameter])], [[]])
    .filter((set) =>
      unmet.every((key) => REQUIREMENTS[key].dependsOn.some((parameter) => set.includes(parameter))),
    )
    .filter(
      (set) =>
        !set.includes('bias') || design.stationKeeping.inclination === set.includes('inclinationMaintenance'),
    )
    .sort((a, b) => a.length - b.length);
}

/** It moves both altitude and node time, which takes a long search. */
export const isWide = (plan: readonly Parameter[]): boolean =>
  plan.includes('altitude') && plan.includes('nodeTime');
