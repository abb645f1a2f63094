import { orNull } from '../../base/InputError';
import type { Design } from '../../design/design';
import { budgetOf, type Budget } from '../analyses/budget/budget';
import { disposalBurn, naturalDecayDays, type DisposalBurn } from '../analyses/budget/disposal';
import { withBias } from '../analyses/drift/bestBias';
import { causesOf, type Causes } from '../analyses/drift/causes';
import { eclipseFreeSeasons, longestEclipse, type LongestEclipse } from '../analyses/lighting/eclipseSeasons';
import type { OrbitGeometry } from '../astro/kepler';
import { classicForecast, type ClassicForecast } from '../models/classic/classicForecast';
import { classicOrbit } from '../models/classic/classicOrbit';
import { fullForecast, isKept, withoutKeeping, type FullForecast } from '../models/full/fullForecast';
import { fullOrbit } from '../models/full/fullOrbit';
import type { Timeline } from '../models/timeline';
import { propulsionNeeds, type Need } from './need';
import { verdictsOf, type Verdict, type VerdictKey } from './requirements';
import { risksOf } from './risks';
import { casesOf, spreadOf, type Cases, type Spread } from './spread';

const DISPOSAL_RULES_YEARS = [5, 25];

/** Everything that is known of a design. Each part is computed when it is first asked for, and once.
 * The budget, the decay and the causes always come from the full model, and are `null` where that cannot fly the design. */
export class Assessment {
  private readonly known = new Map<string, unknown>();

  constructor(readonly design: Design) {}

  private once<Value>(part: string, compute: () => Value): Value {
    if (!this.known.has(part)) this.known.set(part, compute());
    return this.known.get(part) as Value;
  }

  private fromFull<Value>(part: string, compute: (full: FullForecast) => Value): Value | null {
    return this.once(part, () => this.full && compute(this.full));
  }

  /** A variation of the design in the full model, on a flight that is already in hand. */
  variant(changes: Partial<Design>, flown: FullForecast): Assessment {
    const other = new Assessment({ ...this.design, ...changes, model: 'full' });
    other.known.set('fullForecast', flown);
    return other;
  }

  /** These two throw an InputError when the model cannot fly the design. */
  get fullForecast(): FullForecast {
    return this.once('fullForecast', () => fullForecast(this.design, fullOrbit(this.design)));
  }
  get classicForecast(): ClassicForecast {
    return this.once('classicForecast', () => classicForecast(this.design, classicOrbit(this.design)));
  }

  get full(): FullForecast | null {
    return orNull(() => this.fullForecast);
  }
  get classic(): ClassicForecast | null {
    return orNull(() => this.classicForecast);
  }

  /** The orbit at launch and the timeline are from the model that is on. */
  get orbit(): OrbitGeometry {
    return this[`${this.design.model}Forecast`].orbit;
  }
  get timeline(): Timeline {
    return this[`${this.design.model}Forecast`].timeline;
  }

  /** The full model with no burns, when station keeping is on. */
  get free(): Timeline | null {
    return this.fromFull('free', ({ orbit }) =>
      isKept(this.design) ? fullForecast(withoutKeeping(this.design), orbit).timeline : null,
    );
  }

  /** The flight with no bias and no burns, when the design has a bias. */
  get unbiased(): Timeline | null {
    const plain = withoutKeeping(withBias(this.design, 0));
    return this.fromFull('unbiased', () =>
      this.design.orbit.inclinationBiasDeg === 0 ? null : fullForecast(plain, fullOrbit(plain)).timeline,
    );
  }

  get causes(): Causes | null {
    return this.fromFull('causes', (full) => causesOf(this.design, full, this.free ?? full.timeline));
  }

  get longestEclipse(): LongestEclipse {
    return this.once('longestEclipse', () => longestEclipse(this.timeline));
  }
  get eclipseFreeSeasons(): readonly (readonly [number, number])[] {
    return this.once('eclipseFreeSeasons', () => eclipseFreeSeasons(this.timeline));
  }

  get budget(): Budget | null {
    return this.fromFull('budget', (full) => budgetOf(this.design, full));
  }

  /** Also `null` beyond the horizon. */
  get naturalDecayDays(): number | null {
    return this.fromFull('naturalDecayDays', ({ timeline }) => naturalDecayDays(this.design, timeline));
  }

  /** The burns that the usual rules would take. */
  get disposals(): readonly (DisposalBurn & { readonly withinYears: number })[] | null {
    return this.fromFull('disposals', ({ timeline }) =>
      DISPOSAL_RULES_YEARS.map((withinYears) => ({
        withinYears,
        ...disposalBurn(this.design, timeline, withinYears),
      })),
    );
  }

  get needs(): readonly Need[] | null {
    return this.fromFull('needs', (full) => propulsionNeeds(this, full));
  }

  /** The flights that could happen instead of the nominal one. */
  get cases(): Cases | null {
    return this.fromFull('cases', ({ orbit }) => casesOf(this, orbit));
  }
  get spread(): Spread | null {
    return this.once('spread', () => this.cases && spreadOf(this, this.cases));
  }

  get verdicts(): readonly Verdict[] {
    return this.once('verdicts', () => verdictsOf(this, 'exact'));
  }

  /** The same verdicts' failures, for callers that need no margins and cannot wait for them. */
  get failures(): readonly VerdictKey[] {
    return this.once('failures', () =>
      verdictsOf(this, 'rough').flatMap(({ key, passes }) => (passes ? [] : [key])),
    );
  }

  /** Met by the nominal flight, but not across the bands. */
  get risks(): readonly VerdictKey[] {
    return this.once('risks', () => risksOf(this));
  }
}
