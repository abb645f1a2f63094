import { at, clamp } from '../../../base/math';
import { DAYS_PER_YEAR, EARTH_RADIUS_KM } from '../../astro/constants';
import { apogeeKmAt } from '../../models/trajectory';
import { RUN_COUNT } from '../dispersions';
import { cachedFromFull, Mission, runsOf, type Analysis } from '../Mission';
import { applicableRuleOf, plannedDisposalYears } from './deadline';
import { DECAY_HORIZON_YEARS, finalOrbit, LUNISOLAR_FROM_KM } from './decay';
import {
  decayDaysAfterBurn,
  directReentryMps,
  graveyardFor,
  perigeeAfterBurnKm,
  planDisposalBurn,
  type DisposalBurn,
} from './disposal';
import { isAboveProtectedRegion } from './graveyard';

/** The time limits of the usual debris mitigation rules. */
export const DISPOSAL_RULES_YEARS = [5, 25];

/** Returns the days from the end of life to re-entry after a disposal burn, or Infinity beyond the horizon. */
export function disposalDaysAfter(
  mission: Mission,
  deltaVMps: number,
  horizonYears = DECAY_HORIZON_YEARS,
): number {
  const { trajectory } = mission.fullForecast;
  return trajectory.reentryDay === null
    ? decayDaysAfterBurn(mission.conditions, finalOrbit(trajectory), deltaVMps, horizonYears * DAYS_PER_YEAR)
    : 0;
}

/** The days from the end of life to natural re-entry, or `null` beyond the horizon. */
export const naturalDecayDaysOf = cachedFromFull((mission) => {
  const days = disposalDaysAfter(mission, 0);
  return days < Infinity ? days : null;
});

/** Lunisolar perturbations make the re-entry date of a high orbit jump with small changes of the inputs. */
export const hasChaoticDecay = ({ full }: Mission): boolean =>
  full !== null && apogeeKmAt(full.trajectory, Infinity) > LUNISOLAR_FROM_KM;

/** Burns are sized on a fixed scale with steps of 0.2% plus 5 mm/s, so that the result does not depend on the search. */
const burnAtStepMps = (step: number): number => 2.5 * (1.002 ** step - 1);
const stepOfBurn = (deltaVMps: number): number => Math.log(1 + deltaVMps / 2.5) / Math.log(1.002);

/**
 * Finds the smallest Δv with which enough runs re-enter in time, by quickselect. Each trial is the burn that the
 * likely deciding run needs, and a run is dropped once its side of the answer is known.
 */
function quantileBurnMps(
  runs: readonly Mission[],
  needed: number,
  years: number,
  lowMps: number,
  highMps: number,
): number {
  const burnMps = (step: number): number => clamp(burnAtStepMps(step), lowMps, highMps);
  let [tooSmall, enough] = [Math.floor(stepOfBurn(lowMps)) - 1, Math.ceil(stepOfBurn(highMps))];
  for (let trial = tooSmall + 1; enough - tooSmall > 1;) {
    const ranked = runs
      .map((run) => ({ run, days: disposalDaysAfter(run, burnMps(trial), 1.2 * years) }))
      .sort((a, b) => a.days - b.days || 0);
    const inTime = ranked.filter(({ days }) => days <= years * DAYS_PER_YEAR).length;
    const deciding = at(ranked, needed - 1).run;
    runs = (inTime >= needed ? ranked.slice(0, inTime) : ranked.slice(inTime)).map(({ run }) => run);
    if (inTime >= needed) enough = trial;
    else [tooSmall, needed] = [trial, needed - inTime];
    trial = enough;
    for (let late = tooSmall; trial - late > 1;) {
      // The burn that was just enough is usually the answer, so the step below it is tried first.
      const step =
        trial === enough && late === tooSmall && inTime >= needed ? trial - 1 : (late + trial) >> 1;
      if (disposalDaysAfter(deciding, burnMps(step), years) < Infinity) trial = step;
      else late = step;
    }
    trial = Math.min(trial, enough - 1);
  }
  return burnMps(enough);
}

const allowedLateRuns = (confidencePercent: number, runCount: number): number =>
  runCount - Math.ceil((confidencePercent * runCount) / 100);

/** Returns the runs that decay most slowly. It takes over twice as many as may be late, so that they also serve a nearby orbit. */
export function findSlowestRuns(mission: Mission): number[] {
  const years = plannedDisposalYears(mission.design, applicableRuleOf(mission)) ?? DECAY_HORIZON_YEARS;
  const { deltaVMps } = sizeDisposal(mission, years, mission.design.disposalConfidencePercent);
  const days = runsOf(mission).map(
    (run) => run.trajectory.endDay + disposalDaysAfter(run, deltaVMps, 2 * years),
  );
  const count = Math.min(
    RUN_COUNT,
    2 * allowedLateRuns(mission.design.disposalConfidencePercent, RUN_COUNT) + 8,
  );
  const fromDays = at(Float64Array.from(days).sort(), RUN_COUNT - count);
  return days.flatMap((one, index) => (one >= fromDays ? index : []));
}

/** Returns the smallest disposal burn that is in time in a percentage of the Monte Carlo runs. At 50 it uses the nominal run. */
export function sizeDisposal(mission: Mission, years: number, confidencePercent: number): DisposalBurn {
  const {
    conditions,
    fullForecast: { trajectory },
  } = mission;
  const median = mission.once(`disposal within ${years}`, () =>
    planDisposalBurn(conditions, trajectory, years),
  );
  if (confidencePercent <= 50 || median.kind === 'graveyard' || median.years > years) return median;
  const slowest = mission.options.slowestRuns?.().map((index) => mission.run(index));
  const [runs, last] = [slowest ?? runsOf(mission), finalOrbit(trajectory)];
  const needed = runs.length - allowedLateRuns(confidencePercent, slowest ? RUN_COUNT : runs.length);
  const sizedFor = (aimYears: number): number =>
    quantileBurnMps(runs, needed, aimYears, median.deltaVMps, directReentryMps(conditions.spacecraft, last));
  let deltaVMps = sizedFor(0.995 * years);
  // The runs are coarse, so the deadline is brought forward by any time that their long steps lose.
  const errorYears =
    (disposalDaysAfter(mission, deltaVMps) - disposalDaysAfter(mission.run(null), deltaVMps)) / DAYS_PER_YEAR;
  if (errorYears > 0.004 * years && errorYears < years / 2) deltaVMps = sizedFor(0.995 * years - errorYears);
  // With a very weak thruster, a larger burn can take longer than it saves.
  if (deltaVMps === median.deltaVMps || disposalDaysAfter(mission, deltaVMps, years) === Infinity)
    return median;
  const perigeeKm = perigeeAfterBurnKm(conditions.spacecraft, last, deltaVMps) - EARTH_RADIUS_KM;
  return { kind: 'reentry', deltaVMps, perigeeKm, years };
}

/** The planned disposal burn, or `null` if the design plans none. A Monte Carlo run makes the nominal burn. */
export const disposalOf: Analysis<DisposalBurn | null> = cachedFromFull((mission) => {
  const {
    design,
    options: { nominal },
  } = mission;
  if (nominal) return disposalOf(nominal);
  const years = plannedDisposalYears(design, applicableRuleOf(mission));
  return years === null ? null : sizeDisposal(mission, years, design.disposalConfidencePercent);
});

/** Whether the satellite ends its life in a graveyard orbit without any burn. */
export const endsInGraveyard: Analysis<boolean | null> = cachedFromFull(
  ({ conditions, options: { nominal } }, { trajectory }) =>
    nominal
      ? endsInGraveyard(nominal) && isAboveProtectedRegion(conditions, finalOrbit(trajectory))
      : graveyardFor(conditions, trajectory)?.deltaVMps === 0,
);

/** The disposal burn that each of the usual rules would need. There are none without propulsion. */
export const disposalOptionsOf = cachedFromFull((mission) =>
  (mission.design.spacecraft.hasPropulsion ? DISPOSAL_RULES_YEARS : []).map((withinYears) => ({
    withinYears,
    ...((withinYears === plannedDisposalYears(mission.design, applicableRuleOf(mission)) &&
      disposalOf(mission)) ||
      sizeDisposal(mission, withinYears, mission.design.disposalConfidencePercent)),
  })),
);
