import { runToEnd } from '../../base/job';
import type { RequirementKey } from '../../design/inputs/requirements';
import { usesContact, usesRevisit } from '../../design/uses';
import { budgetOf, type Budget } from '../analyses/budget/budget';
import { satellitesOf } from '../analyses/constellation/satellites';
import { contactOf, type Contact } from '../analyses/contact/contact';
import { withBias } from '../analyses/drift/bestBias';
import { computeDriftCauses, type DriftCauses } from '../analyses/drift/driftCauses';
import { computeDecay, type Decay } from '../analyses/lifetime/decayTrajectory';
import type { DisposalBurn } from '../analyses/lifetime/disposal';
import { disposalOf, disposalOptionsOf, naturalDecayDaysOf } from '../analyses/lifetime/lifetime';
import { solarCycleMedianYearsOf } from '../analyses/lifetime/sensitivity';
import { eclipseFreeSeasons, longestEclipse, type LongestEclipse } from '../analyses/lighting/eclipseSeasons';
import { Mission } from '../analyses/Mission';
import {
  initialRevisitOf,
  targetRevisitsOf,
  type Revisit,
  type TargetRevisit,
} from '../analyses/revisit/revisit';
import { longImagingGapOf } from '../analyses/revisit/revisitRequirements';
import type { Trajectory } from '../models/trajectory';
import {
  monteCarloOf,
  passProbabilitiesOf,
  risksOfMission,
  type MonteCarloResult,
} from './monteCarlo/monteCarlo';
import type { PassProbabilities } from './monteCarlo/probability';
import { reentryStatisticsOf, type ReentryStatistics } from './monteCarlo/reentry';
import { propulsionNeeds, type PropulsionNeed } from './propulsionNeeds';
import { failuresOf, verdictsOf, type Verdict } from './verdict';

/**
 * Every result of a design, by name, for the app, the command line and the library.
 * The budget, the decay and the drift causes always come from the full model, and are `null` without it.
 */
export class Assessment extends Mission {
  get satellites(): readonly Trajectory[] {
    return satellitesOf(this);
  }

  get contact(): Contact | null {
    return contactOf(this);
  }

  get revisit(): Revisit {
    return initialRevisitOf(this);
  }

  get targetRevisits(): readonly TargetRevisit[] {
    return targetRevisitsOf(this);
  }

  /** The analyses that need a pass search. Each is `null` unless the design uses it. */
  get topics(): { [Name in 'contact' | 'revisit' | 'targetRevisits']: Assessment[Name] | null } {
    const hasRevisit = usesRevisit(this.design);
    const revisit = (): Revisit | null => (hasRevisit ? this.revisit : null);
    return {
      contact: usesContact(this.design) ? this.contact : null,
      // The text summary reads the other two only.
      get revisit() {
        return revisit();
      },
      targetRevisits: hasRevisit ? this.targetRevisits : null,
    };
  }

  /**
   * The target with the longest time between imaging opportunities, if that is over 30 days and no revisit requirement
   * covers it. A Sun elevation requirement says nothing about how often a target is in view.
   */
  get longImagingGap(): TargetRevisit | null {
    return longImagingGapOf(this);
  }

  /** The trajectory without the inclination bias, or `null` if the design has none. */
  get unbiased(): Trajectory | null {
    const hasBias = this.full && this.design.orbit.inclinationBiasDeg !== 0;
    return hasBias ? new Mission(withBias(this.design, 0)).fullForecast.trajectory : null;
  }

  get causes(): DriftCauses | null {
    return this.full && computeDriftCauses(this.design, this.full, this.uncontrolled ?? this.full.trajectory);
  }

  get longestEclipse(): LongestEclipse {
    return longestEclipse(this.trajectory);
  }

  get eclipseFreeSeasons(): readonly (readonly [number, number])[] {
    return eclipseFreeSeasons(this.trajectory);
  }

  get naturalDecayDays(): number | null {
    return naturalDecayDaysOf(this);
  }

  get decay(): Decay | null {
    return runToEnd(computeDecay(this));
  }

  /** It is given only for a rule that counts from injection, and is Infinity beyond the horizon. */
  get solarCycleMedianYears(): number | null {
    return solarCycleMedianYearsOf(this) ?? null;
  }

  get disposal(): DisposalBurn | null {
    return disposalOf(this);
  }

  get disposals(): ReturnType<typeof disposalOptionsOf> {
    return disposalOptionsOf(this);
  }

  get budget(): Budget | null {
    return budgetOf(this);
  }

  /** The budget of each orbit plane, or `null` for a single plane. */
  get planeBudgets(): readonly (Budget | null)[] | null {
    return this.planes.length > 1 ? this.planes.map(budgetOf) : null;
  }

  get needs(): readonly PropulsionNeed[] | null {
    return propulsionNeeds(this);
  }

  get verdicts(): readonly Verdict[] {
    return verdictsOf(this);
  }

  get failures(): readonly RequirementKey[] {
    return failuresOf(this);
  }

  get monteCarlo(): MonteCarloResult | null {
    return monteCarloOf(this);
  }

  get reentry(): ReentryStatistics | null {
    return reentryStatisticsOf(this);
  }

  get passProbabilities(): PassProbabilities {
    return passProbabilitiesOf(this);
  }

  get risks(): readonly RequirementKey[] {
    return risksOfMission(this);
  }
}
