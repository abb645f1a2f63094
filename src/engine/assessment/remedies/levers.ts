import { clockToHours, formatExactClock } from '../../../base/format';
import { clamp, sum } from '../../../base/math';
import type { Design } from '../../../design/design';
import { withEdits } from '../../../design/edit';
import { withBias } from '../../analyses/drift/bestBias';
import { fullForecast } from '../../models/full/fullForecast';
import { fullOrbit } from '../../models/full/fullOrbit';
import { nodeTimeShiftMinAt, rangeOf } from '../../models/timeline';
import { Assessment } from '../Assessment';
import { checkedDesign } from '../parts';
import type { VerdictKey } from '../verdict';

/** What a remedy may change, and what the user may lock. */
export const LOCKS = ['altitude', 'nodeTime', 'bias', 'keeping', 'disposal'] as const;
export type Lock = (typeof LOCKS)[number];

export const LEVERS = [
  'bias',
  'disposal',
  'keepInclination',
  'keepAltitude',
  'altitude',
  'nodeTime',
] as const;
export type Lever = (typeof LEVERS)[number];

export const lockOf = (lever: Lever): Lock =>
  lever === 'keepAltitude' || lever === 'keepInclination' ? 'keeping' : lever;

const HEIGHT = ['altitude', 'keepAltitude'] as const;
const PLANE = [...HEIGHT, 'nodeTime', 'bias', 'keepInclination'] as const;

/** The levers that can move each verdict, in order of what it costs to judge. */
export const MOVED_BY: Record<VerdictKey, readonly Lever[]> = {
  lifetimeYears: HEIGHT,
  thrustMillinewtons: [...HEIGHT, 'keepInclination'],
  resolutionM: HEIGHT,
  lowestAltitudeKm: HEIGHT,
  nodeTimeWindowMin: PLANE,
  eclipseMin: PLANE,
  batteryDepthPercent: PLANE,
  powerMarginPercent: PLANE,
  sunElevationDeg: PLANE,
  disposalYears: [...HEIGHT, 'disposal'],
  propellantKg: [...HEIGHT, 'keepInclination', 'disposal', 'nodeTime'],
  revisitHours: PLANE,
  gigabytesPerDay: HEIGHT,
  contactGapHours: HEIGHT,
};

/** Failures that going on higher (1) or lower (−1) can only make worse. */
export const WORSE_TOWARD: Partial<Record<VerdictKey, 1 | -1>> = {
  lifetimeYears: -1,
  lowestAltitudeKm: -1,
  resolutionM: 1,
  disposalYears: 1,
};

/** The latest disposal that the requirement allows or, with none, that the usual rule does. */
const disposalYearsFor = ({ requirements, disposalYears }: Design): number | null =>
  requirements.disposalYears === null
    ? disposalYears && Math.max(25, disposalYears)
    : Math.max(0.1, requirements.disposalYears);

export const canMove = (design: Design, lever: Lever): boolean =>
  lever !== 'disposal' || disposalYearsFor(design) !== design.disposalYears;

/** The bias at which the node strays as far early as late, by the secant rule. */
function balancedBiasDeg(design: Design): number {
  const lean = (biasDeg: number): number => {
    const trial = withBias(design, biasDeg);
    const timeline =
      design.model === 'full'
        ? fullForecast(trial, fullOrbit(trial), { days: 4, sinkKm: 1 }, 4).timeline
        : new Assessment(trial).timeline;
    return sum(rangeOf(timeline, nodeTimeShiftMinAt));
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
export function withLevers(
  design: Design,
  levers: readonly Lever[],
  { altitudeKm, nodeMin }: Move,
  locks: readonly Lock[],
): Design {
  const { stationKeeping: kept, orbit } = design;
  const keepsInclination = kept.inclination !== levers.includes('keepInclination');
  const moved = checkedDesign(
    withEdits(design, {
      'stationKeeping.altitude': kept.altitude !== levers.includes('keepAltitude'),
      'stationKeeping.inclination': keepsInclination,
      // Keeping would hold a bias, and so run the node off.
      ...(keepsInclination &&
        !kept.inclination &&
        !locks.includes('bias') && { 'orbit.inclinationBiasDeg': 0 }),
      ...(levers.includes('disposal') && { disposalYears: disposalYearsFor(design) }),
      ...(altitudeKm !== undefined && { 'orbit.altitudeKm': altitudeKm, 'orbit.repeat': undefined }),
      ...(nodeMin && { 'orbit.ltan': formatExactClock(clockToHours(orbit.ltan) + nodeMin / 60) }),
    }),
  );
  return levers.includes('bias') ? checkedDesign(withBias(moved, balancedBiasDeg(moved))) : moved;
}

/** Every set of free levers that could move all the troubles, the smallest first. */
export function plansFor(design: Design, troubles: readonly VerdictKey[], locks: readonly Lock[]): Lever[][] {
  const free = LEVERS.filter((lever) => !locks.includes(lockOf(lever)) && canMove(design, lever));
  return free
    .reduce<Lever[][]>((sets, lever) => [...sets, ...sets.map((set) => [...set, lever])], [[]])
    .filter((set) => troubles.every((key) => MOVED_BY[key].some((lever) => set.includes(lever))))
    .filter(
      (set) => !set.includes('bias') || design.stationKeeping.inclination === set.includes('keepInclination'),
    )
    .sort((a, b) => a.length - b.length);
}

/** It moves both altitude and node time, which takes a long search. */
export const isWide = (plan: readonly Lever[]): boolean =>
  plan.includes('altitude') && plan.includes('nodeTime');
