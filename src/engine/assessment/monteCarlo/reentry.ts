/** The Monte Carlo runs after the end of life. They can take far longer than the mission, so they are a job of their own. */
import { runToEnd, type Job } from '../../../base/job';
import type { Design } from '../../../design/design';
import { RUN_COUNT } from '../../analyses/dispersions';
import { applicableRuleOf, plannedDisposalYears } from '../../analyses/lifetime/deadline';
import { DECAY_BAND_POINTS, sampleDecay } from '../../analyses/lifetime/decayTrajectory';
import { disposalOf, hasChaoticDecay, sizeDisposal } from '../../analyses/lifetime/lifetime';
import { cached, cachedFromFull, runsOf, type Mission } from '../../analyses/Mission';
import { controlRunOf } from './probability';
import { findDominant, percentilesOf, STAGES, type Percentiles, type Uncertainty } from './statistics';

export interface ReentryStatistics {
  /** The day of natural re-entry, from launch. It is `null` more than 100 years after the end of life. */
  readonly reentryDay: Percentiles<number | null>;
  /** That day for every run, in ascending order, with Infinity in place of `null`. */
  readonly reentryDays: readonly number[];
  /** The 5th and 95th percentiles of the height, at equal steps along the decay chart. */
  readonly decayBandKm: readonly (readonly [low: number, high: number])[];
  /** The input that explains most of the spread of the re-entry date, or `null` if it does not vary. */
  readonly dominantUncertainty: Uncertainty | null;
  /** The disposal burn that is in time in 90% of the runs, or `null` if the design has no re-entry burn. */
  readonly safeDisposalMps: number | null;
}

type RunDecay = ReturnType<typeof sampleDecay>;

const rawDecayOf = cached(sampleDecay);

/** Returns a coarse run's decay. Its re-entry day is corrected by the ratio of the nominal run to the coarse control run. */
export function decayOfRun(nominal: Mission, run: Mission): RunDecay {
  const [exactDay, controlDay] = [
    rawDecayOf(nominal).reentryDay,
    rawDecayOf(controlRunOf(nominal)).reentryDay,
  ];
  const { reentryDay, heightsKm } = rawDecayOf(run);
  const isScaled =
    exactDay + controlDay < Infinity && (reentryDay === controlDay || !hasChaoticDecay(nominal));
  return { heightsKm, reentryDay: reentryDay * (isScaled ? exactDay / controlDay : 1) };
}

/** Summarises the decays of the first runs, which must be in order. */
function summariseDecays(design: Design, decays: readonly RunDecay[]): ReentryStatistics {
  const days = decays.map(({ reentryDay }) => reentryDay);
  const { p5, p50, p95 } = percentilesOf(days);
  const finite = (day: number): number | null => (day < Infinity ? day : null);
  return {
    reentryDay: { p5: finite(p5), p50: finite(p50), p95: finite(p95) },
    reentryDays: [...Float64Array.from(days).sort()],
    decayBandKm: Array.from({ length: DECAY_BAND_POINTS }, (_, point) => {
      const heights = percentilesOf(decays.map(({ heightsKm }) => heightsKm[point] ?? NaN));
      return [heights.p5, heights.p95];
    }),
    dominantUncertainty: findDominant(design, days, p95),
    safeDisposalMps: null,
  };
}

function safeDisposalMps(nominal: Mission): number | null {
  const burn = disposalOf(nominal);
  if (burn?.kind !== 'reentry') return null;
  const years = plannedDisposalYears(nominal.design, applicableRuleOf(nominal)) ?? burn.years;
  return sizeDisposal(nominal, years, 90).deltaVMps;
}

/** Follows every run to its natural re-entry. With `givesParts`, each part is the result so far. */
export function* runToReentry(
  mission: Mission,
  givesParts = true,
): Job<ReentryStatistics, ReentryStatistics> {
  const nominal = mission.inFullModel;
  const decays: RunDecay[] = [];
  for (const run of runsOf(nominal)) {
    const count = decays.push(decayOfRun(nominal, run));
    yield givesParts && STAGES.includes(count)
      ? { part: summariseDecays(nominal.design, decays) }
      : count / RUN_COUNT;
  }
  return { ...summariseDecays(nominal.design, decays), safeDisposalMps: safeDisposalMps(nominal) };
}

export const reentryStatisticsOf = cachedFromFull((mission) => runToEnd(runToReentry(mission, false)));
