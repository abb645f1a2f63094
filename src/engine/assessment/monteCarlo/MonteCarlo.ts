import { at } from '../../../base/math';
import { budgetOf } from '../../analyses/budget/budget';
import { DECAY_HORIZON_YEARS, LUNISOLAR_FROM_KM } from '../../analyses/lifetime/decay';
import { planDisposalBurn } from '../../analyses/lifetime/disposal';
import { disposalOf, naturalDecayDaysOf } from '../../analyses/lifetime/lifetime';
import { cached, cachedFromFull, Mission } from '../../analyses/Mission';
import type { RequirementKey } from '../../analyses/requirement';
import { DAYS_PER_YEAR } from '../../astro/constants';
import { apogeeKmAt } from '../../models/trajectory';
import { needsPassSearch, type Limit } from '../requirements';
import { verdictsOf, type Verdict } from '../verdict';
import { BAND_POINTS, heldAt, mapBands, type BandQuantity } from './percentileBands';
import { planesToFly } from './planes';
import { simulateRun, type Flown } from './simulateRun';
import {
  ALL_RUNS,
  risksOf,
  summariseRuns,
  type MonteCarloResult,
  type MonteCarloRun,
  type PassProbabilities,
} from './statistics';

/** The flights that could happen instead of the nominal one, in the full model.
 * Each is given as the nominal flight plus its own difference from a nominal flight in the same long steps, so with nothing unknown they all agree with it. */
export class MonteCarlo {
  private readonly nominal: Mission;
  private readonly limits: readonly Limit[];
  private readonly control: Flown;
  private readonly days: number[];
  private readonly offsets: Record<BandQuantity, number[]>;
  /** The verdicts of the first plane alone, which is the one that is flown here. */
  private readonly ownVerdicts: readonly Verdict[];
  /** A member passes only if it does so in the other planes too, under the same Sun, drag and launch. */
  private readonly others: readonly MonteCarlo[];
  /** Contact and revisit take a search of every pass, so only this many members are judged on them. */
  private readonly fleetFlights: number;

  /** Without `withDecay`, only what the verdicts need is flown. */
  constructor(
    assessment: Mission,
    private readonly withDecay = true,
  ) {
    const { design, fullForecast } = assessment;
    this.nominal = design.model === 'full' ? assessment : assessment.variant({}, fullForecast);
    this.fleetFlights = design.constellation.satellites > 4 ? 8 : 32;
    this.limits = verdictsOf(this.nominal).map(({ key, limit }) => ({ key, limit }));
    this.control = this.fly(null);
    const [own = this.nominal, ...others] = planesToFly(this.nominal);
    this.ownVerdicts = verdictsOf(own);
    this.others = others.map((plane) => new MonteCarlo(plane, false));
    this.days = Array.from(
      { length: BAND_POINTS },
      (_, point) => (design.lifetimeYears * DAYS_PER_YEAR * point) / (BAND_POINTS - 1),
    );
    this.offsets = mapBands((quantity) =>
      this.days.map(
        (day) =>
          heldAt(fullForecast.trajectory, quantity, day) - heldAt(this.control.trajectory, quantity, day),
      ),
    );
  }

  private fly(index: number | null): Flown {
    const limits = this.limits.filter(({ key }) => !needsPassSearch(key) || (index ?? 0) < this.fleetFlights);
    return simulateRun(this.nominal, index, limits, this.withDecay);
  }

  private passes({ key, margin, passes, worst }: Verdict, flown: Flown): boolean {
    const [own, control] = [flown, this.control].map(({ verdicts }) =>
      verdicts.find((verdict) => verdict.key === key),
    );
    const isCutShort = flown.trajectory.reentryDay !== null && this.control.trajectory.reentryDay === null;
    if (
      margin === null ||
      !own ||
      own.margin === null ||
      !control ||
      control.margin === null ||
      (isCutShort && key !== 'disposalYears' && key !== 'propellantKg')
    )
      return false;
    // Far past its limit, a disposal is not followed to its end, so there is no difference to take.
    const isFar = worst >= Math.min(1.3 * own.limit, DECAY_HORIZON_YEARS);
    if (key === 'disposalYears' && (isFar || (own.worst > 0 && this.fallsOwnWay(flown))))
      return own.margin > 0 && own.worst < DECAY_HORIZON_YEARS;
    if (own.margin === control.margin) return passes;
    // A longest wait moves in jumps, so a difference between two says nothing of a third.
    return key === 'contactGapHours' || key === 'revisitHours'
      ? own.passes
      : margin + own.margin - control.margin >= 0;
  }

  private passesAlone(key: RequirementKey, flown: Flown): boolean {
    if (key === 'lifetimeYears') return flown.trajectory.reentryDay === null;
    const verdict = this.ownVerdicts.find((one) => one.key === key);
    return !verdict || this.passes(verdict, flown);
  }

  /** The date of a steered fall moves in jumps, so the nominal one corrects no flight but its own. */
  private fallsOwnWay({ trajectory }: Flown): boolean {
    const controlKm = apogeeKmAt(this.control.trajectory, Infinity);
    return controlKm > LUNISOLAR_FROM_KM && apogeeKmAt(trajectory, Infinity) !== controlKm;
  }

  private propellantKg(flown: Flown): number {
    return flown.propellantKg + (budgetOf(this.nominal)?.propellantKg ?? 0) - this.control.propellantKg;
  }

  simulate(index: number): MonteCarloRun {
    const { nominal, control } = this;
    const flown = this.fly(index);
    const planes = [
      [this, flown] as const,
      ...this.others.map((other) => [other, other.fly(index)] as const),
    ];
    const keys = verdictsOf(nominal).map(({ key }) => key);
    const exactDay =
      nominal.trajectory.endDay + ((this.withDecay ? naturalDecayDaysOf(nominal) : null) ?? Infinity);
    const isScaled = exactDay < Infinity && control.reentryDay < Infinity && !this.fallsOwnWay(flown);
    return {
      index,
      curves: mapBands((quantity, name) =>
        this.days.map(
          (day, point) => heldAt(flown.trajectory, quantity, day) + at(this.offsets[name], point),
        ),
      ),
      reentryDay: flown.reentryDay * (isScaled ? exactDay / control.reentryDay : 1),
      propellantKg: Math.max(...planes.map(([plane, own]) => plane.propellantKg(own))),
      disposalYears: flown.disposalYears,
      passes: Object.fromEntries(
        // Staying up has no verdict until it fails, but it always has odds.
        [...new Set(keys.length > 0 ? [...keys, 'lifetimeYears' as const] : [])]
          .filter((key) => index < this.fleetFlights || !needsPassSearch(key))
          .map((key) => [
            key,
            needsPassSearch(key)
              ? this.passes(at(verdictsOf(nominal), keys.indexOf(key)), flown)
              : planes.every(([plane, own]) => plane.passesAlone(key, own)),
          ]),
      ),
    };
  }

  /** The disposal burn that is in time on nine flights in ten: the one for the member that is slower than the others. */
  safeBurnMps(runs: readonly MonteCarloRun[]): number | null {
    const [{ design }, disposal] = [this.nominal, disposalOf(this.nominal)];
    if (disposal?.kind !== 'reentry' || design.disposalYears === null) return null;
    const byTime = runs.toSorted(
      (a, b) => (a.disposalYears ?? 0) - (b.disposalYears ?? 0) || a.index - b.index,
    );
    // The order by time is not quite the order by burn, so the slow end is searched and ranked again.
    const slowest = byTime
      .slice(Math.floor(0.9 * runs.length) - 2)
      .slice(0, 5)
      .map(({ index }) => {
        const { inputs, trajectory } = this.fly(index);
        return planDisposalBurn(inputs, trajectory, design.disposalYears ?? 0, true).deltaVMps;
      });
    return Math.max(
      disposal.deltaVMps,
      at(
        slowest.sort((a, b) => a - b),
        slowest.length >> 1,
      ),
    );
  }
}

export const monteCarloOf = cachedFromFull((mission): MonteCarloResult => {
  const simulation = new MonteCarlo(mission);
  const runs = ALL_RUNS.map((index) => simulation.simulate(index));
  const result = summariseRuns(mission.design, runs, simulation.safeBurnMps(runs));
  mission.given(passProbabilitiesOf, result);
  return result;
});

/** The same probabilities as `monteCarloOf` gives, without propagating each run to re-entry. */
export const passProbabilitiesOf = cached((mission): PassProbabilities => {
  if (!mission.full || verdictsOf(mission).length === 0) return { requirements: [] };
  const simulation = new MonteCarlo(mission, false);
  const runs = ALL_RUNS.map((index) => simulation.simulate(index));
  return { requirements: summariseRuns(mission.design, runs).requirements };
});

/** Returns the requirements that the nominal run passes, but with too low a probability. */
export function risksOfMission(mission: Mission): RequirementKey[] {
  const verdicts = verdictsOf(mission);
  return verdicts.some(({ passes }) => passes) ? risksOf(verdicts, passProbabilitiesOf(mission)) : [];
}
