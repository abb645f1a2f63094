import { at, clamp } from '../../../base/math';
import { impliedLimitsOf, limitsOf } from '../../../design/design';
import {
  daysAfterBurn,
  DECAY_HORIZON_YEARS,
  disposalBurn,
  lastOrbitOf,
  naturalDecayDays,
  ROUGH_STEP,
  type Faller,
} from '../../analyses/budget/disposal';
import { isAboveRing } from '../../analyses/budget/graveyard';
import { fleetOf, planeDesign } from '../../analyses/fleet/fleet';
import { DAYS_PER_YEAR, LOCAL_MINUTES_PER_DEG } from '../../astro/constants';
import { launchAngles } from '../../models/launch';
import type { StepLimits } from '../../models/propagator/Flight';
import { propagate } from '../../models/propagator/propagate';
import {
  altitudeKmAt,
  apogeeKmAt,
  inclinationDegAt,
  nodeTimeShiftMinAt,
  perigeeKmAt,
  type Quantity,
  type Timeline,
} from '../../models/timeline';
import type { Assessment } from '../Assessment';
import { givenVerdicts } from '../givenVerdicts';
import { RULES, verdictOf } from '../requirements';
import { judge, type Verdict, type VerdictKey } from '../verdict';
import { drawsOf, swingOf } from './draws';
import { isOfFleet, planesToFly } from './planes';

/** Members take long steps. What that costs is taken out again: see `Ensemble`. */
export const MEMBER_STEP: StepLimits = { days: 8, sinkKm: 3 };
const CIRCLE_DECAY_STEP: StepLimits = { days: 24, sinkKm: 5 };
export const FAN_POINTS = 49;

export const FANNED = {
  nodeTimeShiftMin: nodeTimeShiftMinAt,
  altitudeKm: altitudeKmAt,
  perigeeKm: perigeeKmAt,
  apogeeKm: apogeeKmAt,
  inclinationDeg: inclinationDegAt,
} satisfies Record<string, Quantity>;
export type Fanned = keyof typeof FANNED;

/** One flight that could happen, as plain data. */
export interface Member {
  readonly index: number;
  /** At even steps from launch to the end of life. A flight that is down keeps its last value. */
  readonly curves: Record<Fanned, number[]>;
  /** With no disposal burn, from the epoch. Infinity past the horizon, or when it was not asked for. */
  readonly reentryDay: number;
  /** In the costliest plane. */
  readonly propellantKg: number;
  /** The time to fall after the planned burn, if there is one. */
  readonly disposalYears: number | null;
  readonly passes: Partial<Record<VerdictKey, boolean>>;
}

interface Flown {
  readonly faller: Faller;
  readonly timeline: Timeline;
  readonly reentryDay: number;
  readonly propellantKg: number;
  readonly disposalYears: number | null;
  readonly verdicts: readonly Verdict[];
}

export const mapFans = <Value>(make: (quantity: Quantity, name: Fanned) => Value): Record<Fanned, Value> =>
  Object.fromEntries(
    Object.entries(FANNED).map(([name, quantity]) => [name, make(quantity, name as Fanned)]),
  ) as Record<Fanned, Value>;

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
    const {
      design,
      fullForecast: { orbit },
      disposal,
    } = this.nominal;
    const { injection, stationKeeping: keeping, spacecraft } = design;
    const draws = index === null ? { drag: 0, altitude: 0, inclination: 0, nodeTime: 0 } : drawsOf(index);
    const varied = {
      ...design,
      spacecraft: {
        ...spacecraft,
        dragAreaM2: spacecraft.dragAreaM2 * Math.exp((draws.drag * spacecraft.dragUncertaintyPercent) / 100),
      },
    };
    const faller = { ...varied, swing: index === null ? undefined : swingOf(index) };
    // The launcher's stated errors are 3σ. What is kept by burns is trimmed, which the budget pays for.
    const angles = launchAngles(design, orbit);
    const start = {
      ...orbit,
      ...angles,
      semiMajorAxisKm:
        orbit.semiMajorAxisKm + (keeping.altitude ? 0 : (draws.altitude * injection.altitudeErrorKm) / 3),
      inclinationDeg: clamp(
        orbit.inclinationDeg +
          (keeping.inclination ? 0 : (draws.inclination * injection.inclinationErrorDeg) / 3),
        0,
        180,
      ),
      raanDeg: angles.raanDeg + (draws.nodeTime * injection.nodeTimeErrorMin) / 3 / LOCAL_MINUTES_PER_DEG,
    };
    const lifeDays = design.lifetimeYears * DAYS_PER_YEAR;
    const flown = {
      orbit,
      ...propagate(start, varied.spacecraft, faller, {
        lifeDays,
        keeping,
        step: MEMBER_STEP,
        sampleDays: clamp(Math.floor(lifeDays / 40), 1, MEMBER_STEP.days),
        aimedRaanDeg: angles.raanDeg,
      }),
    };
    const { timeline } = flown;
    const keys = this.limits.filter(({ key }) => !RULES[key].isOfFleet || (index ?? 0) < this.fleetFlights);
    const fleet = keys.some(({ key }) => RULES[key].isOfFleet)
      ? fleetOf(design, timeline, this.nominal.planeTimelines)
      : [timeline];
    const member = this.nominal.variant(planeDesign(varied, 0), flown, { disposal, fleet });

    const last = lastOrbitOf(timeline);
    const isBurnt = disposal?.kind === 'reentry';
    const disposalLimit = design.requirements.disposalYears;
    const horizonYears = this.withDecay
      ? DECAY_HORIZON_YEARS
      : isBurnt || disposalLimit === null
        ? 0
        : Math.min(DECAY_HORIZON_YEARS, 1.3 * disposalLimit);
    const decayDays =
      naturalDecayDays(
        faller,
        timeline,
        horizonYears,
        last.eccentricity < 0.005 ? CIRCLE_DECAY_STEP : MEMBER_STEP,
      ) ?? Infinity;
    const needsFall = isBurnt && (this.withDecay || disposalLimit !== null);
    const disposalYears = needsFall
      ? Math.min(
          DECAY_HORIZON_YEARS,
          (timeline.reentryDay === null ? daysAfterBurn(faller, last, disposal.deltaVMps, ROUGH_STEP) : 0) /
            DAYS_PER_YEAR,
        )
      : null;
    // Burns into a graveyard are sized on the day. With none planned, the flight must end high enough.
    const fallYears =
      disposal?.kind === 'graveyard' || (this.nominal.isInGraveyard && isAboveRing(faller, last))
        ? 0
        : (disposalYears ?? decayDays / DAYS_PER_YEAR);

    const verdicts = keys.map(({ key, limit }) =>
      key === 'disposalYears'
        ? judge(key, true, limit, {
            worst: Math.min(fallYears, 1.3 * limit, DECAY_HORIZON_YEARS + 1),
            brokenDay: null,
          })
        : verdictOf(member, key, limit, 'member'),
    );
    return {
      faller,
      timeline,
      reentryDay: timeline.endDay + decayDays,
      propellantKg: member.budget?.propellantKg ?? 0,
      disposalYears,
      verdicts: [...givenVerdicts(member), ...verdicts],
    };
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
    if (key === 'disposalYears' && worst >= Math.min(1.3 * own.limit, DECAY_HORIZON_YEARS))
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
    return {
      index,
      curves: mapFans((quantity, name) =>
        this.days.map((day, point) => heldAt(flown.timeline, quantity, day) + at(this.offsets[name], point)),
      ),
      reentryDay:
        flown.reentryDay *
        (exactDay < Infinity && control.reentryDay < Infinity ? exactDay / control.reentryDay : 1),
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

const heldAt = (timeline: Timeline, quantity: Quantity, day: number): number =>
  quantity(timeline, Math.min(day, timeline.endDay));
