import { orNull } from '../../base/InputError';
import { finish } from '../../base/job';
import type { Design } from '../../design/design';
import { usesContact, usesRevisit } from '../../design/uses';
import { budgetOf, type Budget } from '../analyses/budget/budget';
import { disposalBurn, graveyardFor, type DisposalBurn } from '../analyses/budget/disposal';
import { naturalDecayDays } from '../analyses/budget/fall';
import { contactOf, type Contact } from '../analyses/contact/contact';
import { withBias } from '../analyses/drift/bestBias';
import { causesOf, type Causes } from '../analyses/drift/causes';
import { fleetOf, planeDesign } from '../analyses/fleet/fleet';
import { eclipseFreeSeasons, longestEclipse, type LongestEclipse } from '../analyses/lighting/eclipseSeasons';
import { revisitOf, revisitSpan, waitsOf, type PlaceWaits, type Revisit } from '../analyses/revisit/revisit';
import type { OrbitGeometry } from '../astro/kepler';
import { classicForecast, type ClassicForecast } from '../models/classic/classicForecast';
import { classicOrbit } from '../models/classic/classicOrbit';
import { fullForecast, isKept, withoutKeeping, type FullForecast } from '../models/full/fullForecast';
import { fullOrbit } from '../models/full/fullOrbit';
import type { Timeline } from '../models/timeline';
import { propulsionNeeds, type Need } from './need';
import { Ensemble } from './odds/Ensemble';
import { ALL_MEMBERS, oddsOf, risksOf, type Odds } from './odds/odds';
import { verdictsOf } from './requirements';
import type { Verdict, VerdictKey } from './verdict';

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
  variant(changes: Partial<Design>, flown: FullForecast, parts: Partial<Assessment> = {}): Assessment {
    const other = new Assessment({ ...this.design, ...changes, model: 'full' });
    for (const [part, value] of Object.entries({ ...parts, fullForecast: flown }))
      other.known.set(part, value);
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

  /** Each plane of a pattern, flown by itself. A single plane is this design. */
  get planes(): readonly Assessment[] {
    const { planes } = this.design.constellation;
    return this.once('planes', () =>
      planes === 1
        ? [this]
        : Array.from({ length: planes }, (_, plane) => {
            const own = new Assessment(planeDesign(this.design, plane));
            for (const part of ['fullForecast', 'classicForecast'])
              if (plane === 0 && this.known.has(part)) own.known.set(part, this.known.get(part));
            return own;
          }),
    );
  }

  get planeTimelines(): readonly Timeline[] {
    return this.planes.map(({ timeline }) => timeline);
  }

  /** `null` for a single plane. */
  get planeBudgets(): readonly (Budget | null)[] | null {
    return this.planes.length > 1 ? this.planes.map(({ budget }) => budget) : null;
  }

  /** A timeline for each satellite. */
  get fleet(): readonly Timeline[] {
    return this.once('fleet', () => fleetOf(this.design, this.timeline, this.planeTimelines));
  }

  get contact(): Contact | null {
    return this.once('contact', () => finish(contactOf(this.design, this.fleet)));
  }

  /** By latitude, in the first 60 days. */
  get revisit(): Revisit {
    return this.once('revisit', () =>
      finish(revisitOf(this.fleet, this.design.camera, revisitSpan(this.timeline, 0))),
    );
  }

  get waits(): readonly PlaceWaits[] {
    return this.once('waits', () => finish(waitsOf(this.design, this.fleet)));
  }

  /** The costly topics, for a design that uses them. */
  get topics(): { contact: Contact | null; revisit: Revisit | null; waits: readonly PlaceWaits[] | null } {
    const isRevisited = usesRevisit(this.design);
    return {
      contact: usesContact(this.design) ? this.contact : null,
      revisit: isRevisited ? this.revisit : null,
      waits: isRevisited ? this.waits : null,
    };
  }

  /** The full model with no burns, when station keeping is on. */
  get free(): Timeline | null {
    return this.fromFull('free', ({ orbit }) =>
      isKept(this.design) ? fullForecast(withoutKeeping(this.design), orbit).timeline : null,
    );
  }

  /** The same flight with no bias, when the design has a bias. */
  get unbiased(): Timeline | null {
    const plain = withBias(this.design, 0);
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

  /** Also `null` when none is planned. */
  get disposal(): DisposalBurn | null {
    const { disposalYears } = this.design;
    return this.fromFull('disposal', ({ timeline }) =>
      disposalYears === null ? null : disposalBurn(this.design, timeline, disposalYears),
    );
  }

  /** It ends its life where it may stay. */
  get isInGraveyard(): boolean {
    return this.fromFull('graveyard', ({ timeline }) => graveyardFor(this.design, timeline))?.deltaVMps === 0;
  }

  get budget(): Budget | null {
    return this.fromFull('budget', (full) => budgetOf(this.design, full)(this.disposal));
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
        ...((withinYears === this.design.disposalYears && this.disposal) ||
          disposalBurn(this.design, timeline, withinYears)),
      })),
    );
  }

  get needs(): readonly Need[] | null {
    return this.fromFull('needs', (full) => propulsionNeeds(this, full));
  }

  get odds(): Odds | null {
    return this.fromFull('odds', () => {
      const ensemble = new Ensemble(this);
      const members = ALL_MEMBERS.map((index) => ensemble.member(index));
      return oddsOf(this.design, members, ensemble.safeBurnMps(members));
    });
  }

  /** The odds of the verdicts alone, which are the same and come sooner. */
  get chances(): Pick<Odds, 'requirements'> {
    return this.once('chances', () => {
      if (this.known.has('odds') || !this.full || this.verdicts.length === 0)
        return (this.known.get('odds') as Odds | undefined) ?? { requirements: [] };
      const ensemble = new Ensemble(this, false);
      return {
        requirements: oddsOf(
          this.design,
          ALL_MEMBERS.map((index) => ensemble.member(index)),
        ).requirements,
      };
    });
  }

  /** Met by the nominal flight, but not safely. */
  get risks(): readonly VerdictKey[] {
    return this.verdicts.some(({ passes }) => passes) ? risksOf(this.verdicts, this.chances) : [];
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
}
