import { lerp } from '../../../base/math';
import { DAYS_PER_YEAR, EARTH_RADIUS_KM } from '../../astro/constants';
import { apogeeKmAt } from '../../models/trajectory';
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

/** Bisects for the smallest Δv with which enough runs re-enter in time. A run is dropped once its side is known. */
function quantileBurnMps(
  runs: readonly Mission[],
  needed: number,
  years: number,
  lowMps: number,
  highMps: number,
): number {
  let [undecided, trialMps, fraction] = [runs, lowMps, 0.2];
  while (highMps - lowMps > 0.002 * highMps + 0.005) {
    const inTime = undecided.filter((run) => disposalDaysAfter(run, trialMps, years) < Infinity);
    if (inTime.length >= needed) [highMps, undecided, fraction] = [trialMps, inTime, 0.5];
    else
      [lowMps, needed, undecided] = [
        trialMps,
        needed - inTime.length,
        undecided.filter((run) => !inTime.includes(run)),
      ];
    trialMps = lerp(lowMps, highMps, fraction);
  }
  return highMps;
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
  const [runs, last] = [runsOf(mission), finalOrbit(trajectory)];
  const needed = Math.ceil((confidencePercent * runs.length) / 100);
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
