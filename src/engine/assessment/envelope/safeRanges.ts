import type { Job } from '../../../base/job';
import { at } from '../../../base/math';
import type { Design } from '../../../design/design';
import type { RequirementKey } from '../../../design/inputs/requirements';
import { RUN_COUNT } from '../../analyses/dispersions';
import { Mission } from '../../analyses/Mission';
import { passesInCoarseRun, SAFE_PERCENT } from '../monteCarlo/probability';
import { REQUIREMENTS } from '../requirements';
import { computeColumn } from './column';
import { ascending, contains, type Interval } from './intervals';
import { boundingLimits, missionsAt } from './launchOrbit';

/** The few runs that locate the safest altitude before all the runs test it. */
const SCOUT_COUNT = 32;
const SCOUT_POINTS = 9;
const MAX_FAILURES = Math.floor(RUN_COUNT * (1 - SAFE_PERCENT / 100));
const ALL_RUNS = Array.from({ length: RUN_COUNT }, (_, index) => index);

interface Trial {
  readonly km: number;
  /** The runs that fail the requirement which fails most often. */
  readonly failedRuns: readonly number[];
  readonly key: RequirementKey;
  readonly hasOwnRisk: boolean;
}

const isSafe = ({ failedRuns, hasOwnRisk }: Trial): boolean =>
  failedRuns.length <= MAX_FAILURES && !hasOwnRisk;

/** Orders trials from the safest. */
const riskOf = ({ failedRuns, hasOwnRisk }: Trial): number =>
  failedRuns.length + (hasOwnRisk ? RUN_COUNT : 0);

function tryRuns(mission: Mission, km: number, runs: readonly number[]): Trial {
  const nominal = mission.inFullModel;
  const tallies = boundingLimits(nominal).map((limit) => ({ limit, failedRuns: [] as number[] }));
  for (const index of runs) {
    const run = nominal.run(index);
    for (const { limit, failedRuns } of tallies)
      if (!passesInCoarseRun(nominal, run, limit)) failedRuns.push(index);
  }
  const { limit, failedRuns } = tallies.reduce((a, b) => (b.failedRuns.length > a.failedRuns.length ? b : a));
  const ownRisk = tallies.find(({ limit: { key } }) => REQUIREMENTS[key].hasOwnRisk?.(mission))?.limit;
  const { key } = (failedRuns.length <= MAX_FAILURES && ownRisk) || limit;
  return { km, failedRuns, key, hasOwnRisk: ownRisk !== undefined };
}

/** Returns the trial of the safest altitude that a search of the range finds. */
function* findSafest(missionAt: (km: number) => Mission, range: Interval): Job<Trial> {
  const scouts: Trial[] = [];
  const stepKm = (range.toKm - range.fromKm) / (SCOUT_POINTS - 1);
  for (const km of ascending(
    Array.from({ length: SCOUT_POINTS }, (_, point) => Math.round(range.fromKm + point * stepKm)),
  )) {
    scouts.push(tryRuns(missionAt(km), km, ALL_RUNS.slice(0, SCOUT_COUNT)));
    yield 0.1;
  }
  const leastRisk = Math.min(...scouts.map(riskOf));
  const tied = scouts.filter((scout) => riskOf(scout) === leastRisk);
  const { km } = at(tied, tied.length >> 1);
  let best = tryRuns(missionAt(km), km, ALL_RUNS);
  // A near miss may have a safe altitude between the scouts.
  for (let moveKm = Math.ceil(stepKm / 2); moveKm >= 1; moveKm >>= 1)
    for (const trialKm of [best.km - moveKm, best.km + moveKm]) {
      if (isSafe(best) || best.failedRuns.length > 3 * MAX_FAILURES || !contains(range, trialKm)) continue;
      yield 0.3;
      const trial = tryRuns(missionAt(trialKm), trialKm, ALL_RUNS);
      if (riskOf(trial) < riskOf(best)) best = trial;
    }
  return best;
}

/**
 * Returns the safe altitude nearest to `endKm`. The bisection follows only the runs that failed further out, and
 * all the runs then confirm its answer.
 */
function* findSafeEnd(missionAt: (km: number) => Mission, safeKm: number, endKm: number): Job<number> {
  while (endKm !== safeKm) {
    let unsafe = tryRuns(missionAt(endKm), endKm, ALL_RUNS);
    if (isSafe(unsafe)) break;
    for (endKm = safeKm; Math.abs(unsafe.km - endKm) > 1;) {
      yield 0.6;
      const km = Math.round((unsafe.km + endKm) / 2);
      const trial = tryRuns(missionAt(km), km, unsafe.failedRuns);
      if (isSafe(trial)) endKm = km;
      else unsafe = trial;
    }
  }
  return endKm;
}

/** The altitudes at the design's own node time that pass and are not at risk. */
export interface SafeRanges {
  readonly ranges: readonly Interval[];
  /** If there are none, the safest altitude that was found, and the requirement that is most at risk there. */
  readonly safest: Pick<Trial, 'km' | 'key'> | null;
}

export function* computeSafeRanges(design: Design): Job<SafeRanges> {
  const missionAt = missionsAt(design, 0);
  const ranges: Interval[] = [];
  let nearMiss: Trial | null = null;
  for (const passing of computeColumn(design, 0).ranges) {
    // Without the full model there is no probability, so every Pass is at risk.
    if (!missionAt(passing.fromKm).full || !missionAt(passing.toKm).full) continue;
    const safest = yield* findSafest(missionAt, passing);
    if (!nearMiss || riskOf(safest) < riskOf(nearMiss)) nearMiss = safest;
    if (isSafe(safest))
      ranges.push({
        fromKm: yield* findSafeEnd(missionAt, safest.km, passing.fromKm),
        toKm: yield* findSafeEnd(missionAt, safest.km, passing.toKm),
      });
  }
  return { ranges, safest: ranges.length === 0 && nearMiss ? { km: nearMiss.km, key: nearMiss.key } : null };
}
