import { clockToHours, formatExactClock } from '../../../base/format';
import { clamp, sum } from '../../../base/math';
import type { Design } from '../../../design/design';
import { withEdits } from '../../../design/edit';
import type { RequirementKey } from '../../../design/inputs/requirements';
import { withBias } from '../../analyses/drift/bestBias';
import { disposalDeadline, plannedDisposalYears } from '../../analyses/lifetime/deadline';
import { Mission } from '../../analyses/Mission';
import { PARAMETERS, type Parameter } from '../../analyses/requirement';
import { nodeTimeDriftMinAt, rangeOf } from '../../models/trajectory';
import { SAFE_PERCENT } from '../monteCarlo/probability';
import { checkedDesign } from '../parts';
import { REQUIREMENTS } from '../requirements';
import { withNominalSail } from './sail';

/** What the user may lock. These are the released values of `solve --lock`. */
export const LOCKS = ['altitude', 'nodeTime', 'bias', 'keeping', 'disposal'] as const;
export type Lock = (typeof LOCKS)[number];

const lockOf = (parameter: Parameter): Lock =>
  parameter === 'altitudeMaintenance' || parameter === 'inclinationMaintenance' ? 'keeping' : parameter;

/** Returns the latest disposal that the deadline allows or, with none, that the 25-year rule allows. */
function latestDisposalYears(design: Design): number | null {
  const deadline = disposalDeadline(design);
  return deadline
    ? Math.max(0.1, deadline.limitYears)
    : design.disposalYears && Math.max(25, design.disposalYears);
}

/** Returns whether sizing the disposal burn for more of the Monte Carlo runs could remove a risk. */
export const canRaiseConfidence = (design: Design): boolean =>
  (plannedDisposalYears(design, design.disposalRule) ?? Infinity) <=
    (disposalDeadline(design)?.limitYears ?? 0) && design.disposalConfidencePercent < SAFE_PERCENT;

/** Without propulsion there is no station-keeping, and the disposal can be changed only by a drag sail. */
function canChange(design: Design, parameter: Parameter): boolean {
  if (!design.spacecraft.hasPropulsion)
    return parameter === 'disposal' ? disposalDeadline(design) !== null : lockOf(parameter) !== 'keeping';
  return (
    parameter !== 'disposal' ||
    latestDisposalYears(design) !== plannedDisposalYears(design, design.disposalRule) ||
    canRaiseConfidence(design)
  );
}

/** Finds the inclination bias with which the node time drifts as far early as late, by the secant method. */
function balancedBiasDeg(design: Design): number {
  const imbalanceMin = (biasDeg: number): number =>
    sum(rangeOf(new Mission(withBias(design, biasDeg)).coarse.trajectory, nodeTimeDriftMinAt));
  let [previousDeg, biasDeg] = [design.orbit.inclinationBiasDeg, design.orbit.inclinationBiasDeg + 0.03];
  let previousMin = imbalanceMin(previousDeg);
  for (let round = 0; round < 5 && Math.abs(biasDeg - previousDeg) > 2e-3; round++) {
    const nowMin = imbalanceMin(biasDeg);
    const nextDeg = clamp(biasDeg - (nowMin * (biasDeg - previousDeg)) / (nowMin - previousMin || 1), -2, 2);
    [previousDeg, biasDeg, previousMin] = [biasDeg, nextDeg, nowMin];
  }
  return Number(biasDeg.toFixed(3));
}

export interface OrbitChange {
  readonly altitudeKm?: number;
  readonly nodeOffsetMin?: number;
}

/** Returns the design with some parameters of its orbit changed. Throws an InputError if that orbit cannot exist. */
export function withOrbitChanges(
  design: Design,
  parameters: readonly Parameter[],
  { altitudeKm, nodeOffsetMin }: OrbitChange,
  locks: readonly Lock[],
): Design {
  const { stationKeeping, orbit } = design;
  const maintainsInclination = stationKeeping.inclination !== parameters.includes('inclinationMaintenance');
  const changed = checkedDesign(
    withEdits(design, {
      'stationKeeping.altitude': stationKeeping.altitude !== parameters.includes('altitudeMaintenance'),
      'stationKeeping.inclination': maintainsInclination,
      // Inclination maintenance would hold a bias, and so make the node time drift steadily.
      ...(maintainsInclination &&
        !stationKeeping.inclination &&
        !locks.includes('bias') && { 'orbit.inclinationBiasDeg': 0 }),
      ...(altitudeKm !== undefined && { 'orbit.altitudeKm': altitudeKm, 'orbit.repeat': undefined }),
      ...(nodeOffsetMin && { 'orbit.ltan': formatExactClock(clockToHours(orbit.ltan) + nodeOffsetMin / 60) }),
    }),
  );
  return parameters.includes('bias') ? checkedDesign(withBias(changed, balancedBiasDeg(changed))) : changed;
}

/** Returns the design with the latest disposal that is allowed or, without propulsion, with a drag sail. */
export const withDisposalChange = (design: Design): Design =>
  design.spacecraft.hasPropulsion
    ? { ...design, disposalYears: latestDisposalYears(design) }
    : withNominalSail(design);

/** Lists every set of unlocked parameters that affects all of some requirements, from the smallest set. */
export function parameterSets(
  design: Design,
  keys: readonly RequirementKey[],
  locks: readonly Lock[],
): Parameter[][] {
  return PARAMETERS.filter((parameter) => !locks.includes(lockOf(parameter)) && canChange(design, parameter))
    .reduce<Parameter[][]>((sets, parameter) => [...sets, ...sets.map((set) => [...set, parameter])], [[]])
    .filter((set) =>
      keys.every((key) => REQUIREMENTS[key].dependsOn.some((parameter) => set.includes(parameter))),
    )
    .filter(
      (set) =>
        !set.includes('bias') || design.stationKeeping.inclination === set.includes('inclinationMaintenance'),
    )
    .sort((a, b) => a.length - b.length);
}

/** Changing both the altitude and the node time takes a much longer search. */
export const isTwoDimensional = (set: readonly Parameter[]): boolean =>
  set.includes('altitude') && set.includes('nodeTime');
