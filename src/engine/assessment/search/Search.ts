import { orNull } from '../../../base/InputError';
import type { Job } from '../../../base/job';
import { limitsOf, type Design } from '../../../design/design';
import { disposalOf } from '../../analyses/lifetime/lifetime';
import { Mission } from '../../analyses/Mission';
import type { Parameter, RequirementKey } from '../../analyses/requirement';
import { fullForecast } from '../../models/full/fullForecast';
import { fullOrbit } from '../../models/full/fullOrbit';
import { altitudeKmAt } from '../../models/trajectory';
import { Assessment } from '../Assessment';
import { MonteCarlo } from '../monteCarlo/MonteCarlo';
import { COARSE_STEP } from '../monteCarlo/simulateRun';
import {
  ALL_RUNS,
  risksOf,
  summariseRuns,
  type MonteCarloResult,
  type PassProbabilities,
} from '../monteCarlo/statistics';
import {
  applicableLimits,
  needsPassSearch,
  REQUIREMENTS,
  withoutPassSearches,
  type Limit,
} from '../requirements';
import { evaluateLimit, verdictsOf, type Verdict } from '../verdict';
import { withChanges, type Lock, type Move } from './parameters';

const ALTITUDE_STEPS_KM = [10, 25, 50, 90, 150, 250, 400, 700];
const NODE_STEPS_MIN = [15, 30, 60, 90, 135, 180, 270, 360];
const FINEST = 5;
const SAFE = { fault: null, percent: 100 };
/** A quick look at the risk: these first members are evenly spread. */
const FEW_MEMBERS = ALL_RUNS.slice(0, 32);

/** A design that was tried. `fault` is the first requirement that it fails or, if it `passes`, puts at risk. */
export interface Trial {
  readonly design: Design;
  readonly passes: boolean;
  readonly fault: RequirementKey | 'cannotFly' | null;
  /** One for each lever, and one more for each 100 km or hour. */
  readonly change: number;
  /** The rough odds of its tightest requirement. */
  readonly percent: number;
}

/** Odds under 85% count as more change, so that a gamble never comes first. */
export const costOf = ({ change, percent }: Pick<Trial, 'change' | 'percent'>): number =>
  change + Math.max(0, 85 - percent) / 10;

/** The requirement with the least odds, a planned disposal aside. */
export const tightestOf = (
  verdicts: readonly Verdict[],
  monteCarlo: PassProbabilities,
): MonteCarloResult['requirements'][number] | undefined =>
  monteCarlo.requirements
    .filter(({ key }) => !verdicts.some((verdict) => verdict.key === key && verdict.note === 'burn'))
    .sort((a, b) => a.passPercent - b.passPercent)[0];

export const leastPercent = (verdicts: readonly Verdict[], monteCarlo: PassProbabilities): number =>
  tightestOf(verdicts, monteCarlo)?.passPercent ?? 100;

/** Cheap verdicts go first, and the first failure ends it. */
const COST_ORDER = ['daily', 'decay', 'passSearch'];
function firstFailure(mission: Mission, skipsPassSearches = false): RequirementKey | undefined {
  const rank = ({ key }: Limit): number => COST_ORDER.indexOf(REQUIREMENTS[key].cost);
  return applicableLimits(mission)
    .filter(({ key }) => !(skipsPassSearches && needsPassSearch(key)))
    .sort((a, b) => Number(!a.isImplicit) - Number(!b.isImplicit) || rank(a) - rank(b))
    .find((applied) => !evaluateLimit(mission, applied, 'rough').passes)?.key;
}

/** A flight in long steps shows most failures for an eighth of the cost. What it passes must still be flown properly. */
function screened(assessment: Assessment): RequirementKey | undefined {
  const { design } = assessment;
  const isWorthIt = design.model === 'full' && design.constellation.planes === 1 && design.lifetimeYears > 1;
  const glance =
    isWorthIt &&
    assessment.variant({}, fullForecast(design, fullOrbit(design), COARSE_STEP, COARSE_STEP.days));
  return (glance && firstFailure(glance, true)) || firstFailure(assessment);
}

/** The same design, less a disposal limit that its burn is sized to meet: that costs most to fly, and raises no alarm. */
export function withoutPlannedDeadline(assessment: Assessment): Mission {
  const { design, full } = assessment;
  const isPlanned =
    (design.disposalYears ?? Infinity) <= (design.requirements.disposalYears ?? -1) &&
    assessment.disposal?.kind === 'reentry';
  return isPlanned && full && design.model === 'full' && limitsOf(design).length > 1
    ? assessment
        .variant({ requirements: { ...design.requirements, disposalYears: null } }, full)
        .given(disposalOf, assessment.disposal)
    : assessment;
}

/** It leaves out what takes a search of every pass. */
function riskOf(whole: Assessment): Pick<Trial, 'fault' | 'percent'> {
  if (!whole.full) return SAFE;
  const { design } = withoutPlannedDeadline(whole);
  const requirements = withoutPassSearches(design.requirements);
  const assessment = whole.variant({ requirements }, whole.full).given(disposalOf, whole.disposal);
  const simulation = new MonteCarlo(assessment, false);
  const monteCarlo = summariseRuns(
    design,
    FEW_MEMBERS.map((index) => simulation.simulate(index)),
  );
  const verdicts = verdictsOf(assessment);
  return {
    fault: verdicts.find(({ passes }) => !passes)?.key ?? risksOf(verdicts, monteCarlo)[0] ?? null,
    percent: leastPercent(verdicts, monteCarlo),
  };
}

/** Looks for the least move that makes a design pass with a given set of levers. */
export class Search {
  private readonly altitudeKm: number;

  /** Without `mindsRisk`, a nominal Pass is enough. */
  constructor(
    private readonly design: Design,
    private readonly locks: readonly Lock[],
    private readonly mindsRisk: boolean,
  ) {
    this.altitudeKm = altitudeKmAt(new Assessment(design).trajectory, 0);
  }

  private tried(parameters: readonly Parameter[], move: Move): Trial {
    const change =
      parameters.length +
      Math.abs((move.altitudeKm ?? this.altitudeKm) - this.altitudeKm) / 100 +
      Math.abs(move.nodeMin ?? 0) / 60;
    const trial = orNull((): Trial => {
      const assessment = new Assessment(withChanges(this.design, parameters, move, this.locks));
      const failure = screened(assessment);
      return {
        design: assessment.design,
        change,
        passes: !failure,
        ...(failure ? { fault: failure, percent: 0 } : this.mindsRisk ? riskOf(assessment) : SAFE),
      };
    });
    return trial ?? { design: this.design, change, passes: false, fault: 'cannotFly', percent: 0 };
  }

  /** Walks outward. Between two points that fail for different reasons there may be room, so it looks there too. */
  private *walk(
    tryAt: (offset: number) => Trial,
    start: Trial,
    steps: readonly number[],
    isHopeless: (trial: Trial) => boolean,
  ): Job<Trial[]> {
    const trials: Trial[] = [];
    function* between(nearOffset: number, near: Trial, farOffset: number, far: Trial): Job<void> {
      // A narrow gap between two failures would be no safe place anyway.
      if (
        !near.passes &&
        !far.passes &&
        Math.abs(farOffset - nearOffset) < Math.max(2 * FINEST, 0.2 * farOffset)
      )
        return;
      const offset = FINEST * Math.round((nearOffset + farOffset) / 2 / FINEST);
      if (offset === nearOffset || offset === farOffset || near.fault === far.fault || near.fault === null)
        return;
      const middle = tryAt(offset);
      trials.push(middle);
      yield 0;
      yield* between(nearOffset, near, offset, middle);
      if (!trials.some(({ fault }) => fault === null) || far.fault === null)
        yield* between(offset, middle, farOffset, far);
    }
    let [lastOffset, last] = [0, start];
    for (const offset of steps) {
      if (
        isHopeless(last) ||
        trials.some(({ fault }) => fault === null) ||
        trials.filter(({ passes }) => passes).length > 3
      )
        break;
      const trial = tryAt(offset);
      trials.push(trial);
      yield 0;
      yield* between(lastOffset, last, offset, trial);
      [lastOffset, last] = [offset, trial];
    }
    return trials;
  }

  private *overAltitude(parameters: readonly Parameter[], nodeMin: number): Job<Trial[]> {
    const start = this.tried(parameters, { nodeMin });
    const roundKm = FINEST * Math.round(this.altitudeKm / FINEST);
    const trials: Trial[] = [];
    for (const way of [1, -1]) {
      const isHopeless = ({ fault }: Trial): boolean =>
        fault === 'cannotFly' ||
        (fault !== null && REQUIREMENTS[fault].worsensWith === (way > 0 ? 'higher' : 'lower'));
      trials.push(
        ...(yield* this.walk(
          (offsetKm) => this.tried(parameters, { nodeMin, altitudeKm: roundKm + way * offsetKm }),
          start,
          ALTITUDE_STEPS_KM,
          isHopeless,
        )),
      );
    }
    return trials;
  }

  private *overNodeTime(parameters: readonly Parameter[]): Job<Trial[]> {
    const start = this.tried(parameters, {});
    const isHopeless = ({ fault }: Trial): boolean =>
      fault === 'cannotFly' || (fault !== null && !REQUIREMENTS[fault].dependsOn.includes('nodeTime'));
    const trials: Trial[] = [];
    for (const way of [1, -1])
      trials.push(
        ...(yield* this.walk(
          (offsetMin) => this.tried(parameters, { nodeMin: way * offsetMin }),
          start,
          NODE_STEPS_MIN,
          isHopeless,
        )),
      );
    return trials;
  }

  /** The least change that is safe or, failing that, that passes. */
  *best(parameters: readonly Parameter[]): Job<Trial | undefined> {
    const [movesHeight, movesNode] = [parameters.includes('altitude'), parameters.includes('nodeTime')];
    const trials: Trial[] = [];
    if (!movesHeight)
      trials.push(...(movesNode ? yield* this.overNodeTime(parameters) : [this.tried(parameters, {})]));
    else if (!movesNode) trials.push(...(yield* this.overAltitude(parameters, 0)));
    else {
      for (const nodeMin of [30, -30, 90, -90, 180, -180, 270, -270]) {
        trials.push(...(yield* this.overAltitude(parameters, nodeMin)));
        if (trials.some(({ passes }) => passes)) break;
      }
    }
    yield 0;
    return trials
      .filter(({ passes }) => passes)
      .sort((a, b) => Number(a.fault !== null) - Number(b.fault !== null) || costOf(a) - costOf(b))[0];
  }
}
