import { at } from '../../../base/math';
import { impliedLimitsOf, limitsOf } from '../../../design/design';
import { disposalBurn } from '../../analyses/budget/disposal';
import { DECAY_HORIZON_YEARS, STEERED_FROM_KM } from '../../analyses/budget/fall';
import { DAYS_PER_YEAR } from '../../astro/constants';
import { apogeeKmAt } from '../../models/timeline';
import type { Assessment } from '../Assessment';
import { RULES } from '../requirements';
import type { Verdict, VerdictKey } from '../verdict';
import { FAN_POINTS, heldAt, mapFans, type Fanned } from './fans';
import { flyMember, type Flown } from './flyMember';
import { isOfFleet, planesToFly } from './planes';

/** One flight that could happen, as plain data. */
export interface Member {
  readonly index: number;
  /** At even steps from launch to the end of life. */
  readonly curves: Record<Fanned, number[]>;
  /** With no disposal burn, from the epoch. Infinity past the horizon, or when it was not asked for. */
  readonly reentryDay: number;
  /** In the costliest plane. */
  readonly propellantKg: number;
  /** The time to fall after the planned burn, if there is one. */
  readonly disposalYears: number | null;
  readonly passes: Partial<Record<VerdictKey, boolean>>;
}

/** The flights that could happen instead of the nominal one, in the full model.
 * Each is given as the nominal flight plus its own difference from a nominal flight in the same long steps, so with nothing unknown they all agree with it. */
export class Ensemble {
  private readonly nominal: Assessment;
  private readonly limits: ReturnType<typeof limitsOf>;
  private readonly control: Flown;
  private readonly days: number[];
  private readonly offsets: Record<Fanned, number[]>;
  /** The verdicts of the first plane alone, which is the one that is flown here. */
  private readonly ownVerdicts: readonly Verdict[];
  /** A member passes only if it does so in the other planes too, under the same Sun, drag and launch. */
  private readonly others: readonly Ensemble[];
  /** Contact and revisit take a search of every pass, so only this many members are judged on them. */
  private readonly fleetFlights: number;

  /** Without `withDecay`, only what the verdicts need is flown. */
  constructor(
    assessment: Assessment,
    private readonly withDecay = true,
  ) {
    const { design, fullForecast } = assessment;
    this.nominal = design.model === 'full' ? assessment : assessment.variant({}, fullForecast);
    this.fleetFlights = design.constellation.satellites > 4 ? 8 : 32;
    this.limits = [
      ...limitsOf(design),
      ...impliedLimitsOf(design).filter(({ key }) => this.nominal.verdicts.some((one) => one.key === key)),
    ];
    this.control = this.fly(null);
    const [own = this.nominal, ...others] = planesToFly(this.nominal);
    this.ownVerdicts = own.verdicts;
    this.others = others.map((plane) => new Ensemble(plane, false));
    this.days = Array.from(
      { length: FAN_POINTS },
      (_, point) => (design.lifetimeYears * DAYS_PER_YEAR * point) / (FAN_POINTS - 1),
    );
    this.offsets = mapFans((quantity) =>
      this.days.map(
        (day) => heldAt(fullForecast.timeline, quantity, day) - heldAt(this.control.timeline, quantity, day),
      ),
    );
  }

  private fly(index: number | null): Flown {
    const limits = this.limits.filter(({ key }) => !RULES[key].isOfFleet || (index ?? 0) < this.fleetFlights);
    return flyMember(this.nominal, index, limits, this.withDecay);
  }

  private passes({ key, margin, passes, worst }: Verdict, flown: Flown): boolean {
    const [own, control] = [flown, this.control].map(({ verdicts }) =>
      verdicts.find((verdict) => verdict.key === key),
    );
    const isCutShort = flown.timeline.reentryDay !== null && this.control.timeline.reentryDay === null;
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

  private passesAlone(key: VerdictKey, flown: Flown): boolean {
    if (key === 'lifetimeYears') return flown.timeline.reentryDay === null;
    const verdict = this.ownVerdicts.find((one) => one.key === key);
    return !verdict || this.passes(verdict, flown);
  }

  /** The date of a steered fall moves in jumps, so the nominal one corrects no flight but its own. */
  private fallsOwnWay({ timeline }: Flown): boolean {
    const controlKm = apogeeKmAt(this.control.timeline, Infinity);
    return controlKm > STEERED_FROM_KM && apogeeKmAt(timeline, Infinity) !== controlKm;
  }

  private propellantKg(flown: Flown): number {
    return flown.propellantKg + (this.nominal.budget?.propellantKg ?? 0) - this.control.propellantKg;
  }

  member(index: number): Member {
    const { nominal, control } = this;
    const flown = this.fly(index);
    const planes = [
      [this, flown] as const,
      ...this.others.map((other) => [other, other.fly(index)] as const),
    ];
    const keys = nominal.verdicts.map(({ key }) => key);
    const exactDay =
      nominal.timeline.endDay + ((this.withDecay ? nominal.naturalDecayDays : null) ?? Infinity);
    const isScaled = exactDay < Infinity && control.reentryDay < Infinity && !this.fallsOwnWay(flown);
    return {
      index,
      curves: mapFans((quantity, name) =>
        this.days.map((day, point) => heldAt(flown.timeline, quantity, day) + at(this.offsets[name], point)),
      ),
      reentryDay: flown.reentryDay * (isScaled ? exactDay / control.reentryDay : 1),
      propellantKg: Math.max(...planes.map(([plane, own]) => plane.propellantKg(own))),
      disposalYears: flown.disposalYears,
      passes: Object.fromEntries(
        // Staying up has no verdict until it fails, but it always has odds.
        [...new Set(keys.length > 0 ? [...keys, 'lifetimeYears' as const] : [])]
          .filter((key) => index < this.fleetFlights || !isOfFleet(key))
          .map((key) => [
            key,
            isOfFleet(key)
              ? this.passes(at(nominal.verdicts, keys.indexOf(key)), flown)
              : planes.every(([plane, own]) => plane.passesAlone(key, own)),
          ]),
      ),
    };
  }

  /** The disposal burn that is in time on nine flights in ten: the one for the member that is slower than the others. */
  safeBurnMps(members: readonly Member[]): number | null {
    const { design, disposal } = this.nominal;
    if (disposal?.kind !== 'reentry' || design.disposalYears === null) return null;
    const byTime = members.toSorted(
      (a, b) => (a.disposalYears ?? 0) - (b.disposalYears ?? 0) || a.index - b.index,
    );
    // The order by time is not quite the order by burn, so the slow end is searched and ranked again.
    const slowest = byTime
      .slice(Math.floor(0.9 * members.length) - 2)
      .slice(0, 5)
      .map(({ index }) => {
        const { faller, timeline } = this.fly(index);
        return disposalBurn(faller, timeline, design.disposalYears ?? 0, true).deltaVMps;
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
