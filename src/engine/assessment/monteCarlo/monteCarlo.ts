import { runToEnd, type Job } from '../../../base/job';
import type { RequirementKey } from '../../../design/inputs/requirements';
import { RUN_COUNT } from '../../analyses/dispersions';
import { cachedFromFull, Mission, runsOf } from '../../analyses/Mission';
import { applicableLimits, costOf, type Limit } from '../requirements';
import { evaluateLimit, verdictsOf } from '../verdict';
import { isSettled, passesInCoarseRun, risksOf, type PassProbabilities } from './probability';
import { outcomeOf, type RunOutcome } from './runOutcome';
import { STAGES, summariseRuns, type RunStatistics } from './statistics';

export interface MonteCarloResult extends RunStatistics, PassProbabilities {}

/** A requirement that needs a pass search gets at least this many runs. */
const MIN_RUN_COUNT = 64;

/** Counts the runs that meet one limit. */
class Tally {
  runCount = 0;
  failures = 0;

  constructor(readonly limit: Limit) {}

  add(passes: boolean): void {
    this.runCount++;
    if (!passes) this.failures++;
  }
}

const probabilitiesFrom = (tallies: readonly Tally[]): PassProbabilities => ({
  requirements: tallies
    .filter(({ runCount }) => runCount > 0)
    .map(({ limit: { key }, runCount, failures }) => ({
      key,
      passPercent: 100 - (100 * failures) / runCount,
      runCount,
    })),
});

/**
 * Estimates the probability of meeting each limit, and gives the estimate so far as a part at each stage.
 * A pass search is too sensitive for long steps, so it has runs of its own at full resolution, until it is settled.
 */
function* estimateProbabilities(
  nominal: Mission,
  onRun?: (run: Mission) => void,
): Job<PassProbabilities, PassProbabilities> {
  const tallies = applicableLimits(nominal).map((limit) => new Tally(limit));
  let costly = tallies.filter(({ limit }) => costOf(limit.key, nominal) === 'passSearch');
  const quick = tallies.filter((tally) => !costly.includes(tally));
  if (nominal.options.isCoarse) costly = [];
  const quickFraction = costly.length > 0 ? 0.25 : 1;
  for (const [index, cachedRun] of runsOf(nominal).entries()) {
    // Keeping every plane of every run would take too much memory.
    const run = nominal.planes.length > 1 ? nominal.run(index) : cachedRun;
    for (const tally of quick) tally.add(passesInCoarseRun(nominal, run, tally.limit));
    onRun?.(run);
    yield STAGES.includes(index + 1)
      ? { part: probabilitiesFrom(tallies) }
      : (quickFraction * index) / RUN_COUNT;
  }
  for (let count = 1; count <= RUN_COUNT && costly.length > 0; count++) {
    const run = nominal.run(count - 1, false);
    for (const tally of costly) tally.add(evaluateLimit(run, tally.limit).passes);
    const isStage = count >= MIN_RUN_COUNT && STAGES.includes(count);
    if (isStage) costly = costly.filter(({ failures }) => !isSettled(failures, count));
    yield isStage ? { part: probabilitiesFrom(tallies) } : 1 - (1 - quickFraction) / (1 + count / 16);
  }
  return probabilitiesFrom(tallies);
}

/** Runs the Monte Carlo analysis of the design life, in the full model. With `givesParts`, each part is the result so far. */
export function* runMonteCarlo(mission: Mission, givesParts = true): Job<MonteCarloResult, MonteCarloResult> {
  const nominal = mission.inFullModel;
  const outcomes: RunOutcome[] = [];
  const resultWith = (probabilities: PassProbabilities): MonteCarloResult => ({
    ...summariseRuns(nominal.design, outcomes),
    ...probabilities,
  });
  const job = estimateProbabilities(nominal, (run) => outcomes.push(outcomeOf(nominal, run)));
  let step = job.next();
  for (; !step.done; step = job.next())
    if (typeof step.value === 'number') yield step.value;
    else if (givesParts) yield { part: resultWith(step.value.part) };
  const probabilities = step.value;
  mission.once('passProbabilities', () => probabilities);
  return resultWith(probabilities);
}

export const monteCarloOf = cachedFromFull((mission) => runToEnd(runMonteCarlo(mission, false)));

/** Returns the same probabilities as `monteCarloOf`, without its statistics. */
export const passProbabilitiesOf = (mission: Mission): PassProbabilities =>
  mission.once('passProbabilities', () =>
    mission.full && verdictsOf(mission).length > 0
      ? runToEnd(estimateProbabilities(mission.inFullModel))
      : { requirements: [] },
  );

/** Returns the requirements at risk. With no full model there is no probability, so every Pass is at risk. */
export function risksOfMission(mission: Mission): RequirementKey[] {
  const verdicts = verdictsOf(mission);
  return mission.full
    ? risksOf(verdicts, passProbabilitiesOf(mission))
    : verdicts.filter(({ passes }) => passes).map(({ key }) => key);
}
