import { orNull } from '../../../base/InputError';
import type { Job } from '../../../base/job';
import { impliedLimitsOf, limitsOf, type Design } from '../../../design/design';
import { fullForecast } from '../../models/full/fullForecast';
import { fullOrbit } from '../../models/full/fullOrbit';
import { altitudeKmAt } from '../../models/timeline';
import { Assessment } from '../Assessment';
import { Ensemble } from '../odds/Ensemble';
import { MEMBER_STEP } from '../odds/flyMember';
import { ALL_MEMBERS, oddsOf, risksOf, type Odds } from '../odds/odds';
import { withoutFleetLimits } from '../odds/planes';
import { unaskedVerdicts, verdictOf } from '../requirements';
import type { Verdict, VerdictKey } from '../verdict';
import { MOVED_BY, withLevers, WORSE_TOWARD, type Lever, type Lock, type Move } from './levers';

const ALTITUDE_STEPS_KM = [10, 25, 50, 90, 150, 250, 400, 700];
const NODE_STEPS_MIN = [15, 30, 60, 90, 135, 180, 270, 360];
const FINEST = 5;
const SAFE = { fault: null, percent: 100 };
/** A quick look at the risk: these first members are evenly spread. */
const FEW_MEMBERS = ALL_MEMBERS.slice(0, 32);

/** A design that was tried. `fault` is the first requirement that it fails or, if it `passes`, puts at risk. */
export interface Trial {
  readonly design: Design;
  readonly passes: boolean;
  readonly fault: VerdictKey | 'cannotFly' | null;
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
  odds: Pick<Odds, 'requirements'>,
): Odds['requirements'][number] | undefined =>
  odds.requirements
    .filter(({ key }) => !verdicts.some((verdict) => verdict.key === key && verdict.note === 'burn'))
    .sort((a, b) => a.passPercent - b.passPercent)[0];

export const leastPercent = (verdicts: readonly Verdict[], odds: Pick<Odds, 'requirements'>): number =>
  tightestOf(verdicts, odds)?.passPercent ?? 100;

/** Cheap verdicts go first, and the first failure ends it. */
function firstFailure(assessment: Assessment, skipped: readonly VerdictKey[] = []): VerdictKey | undefined {
  const limits = [...limitsOf(assessment.design), ...impliedLimitsOf(assessment.design)].filter(
    ({ key }) => !skipped.includes(key),
  );
  return (
    unaskedVerdicts(assessment).find(({ passes }) => !passes)?.key ??
    (Object.keys(MOVED_BY) as VerdictKey[]).find((key) =>
      limits.some((one) => one.key === key && !verdictOf(assessment, one.key, one.limit, 'rough').passes),
    )
  );
}

/** A flight in long steps shows most failures for an eighth of the cost. What it passes must still be flown properly. */
function screened(assessment: Assessment): VerdictKey | undefined {
  const { design } = assessment;
  const isWorthIt = design.model === 'full' && design.constellation.planes === 1 && design.lifetimeYears > 1;
  const glance =
    isWorthIt &&
    assessment.variant({}, fullForecast(design, fullOrbit(design), MEMBER_STEP, MEMBER_STEP.days));
  return (
    (glance && firstFailure(glance, ['gigabytesPerDay', 'contactGapHours', 'revisitHours'])) ||
    firstFailure(assessment)
  );
}

/** The same design, less a disposal limit that its burn is sized to meet: that costs most to fly, and raises no alarm. */
export function withoutPlannedDeadline(assessment: Assessment): Assessment {
  const { design, full } = assessment;
  const isPlanned =
    (design.disposalYears ?? Infinity) <= (design.requirements.disposalYears ?? -1) &&
    assessment.disposal?.kind === 'reentry';
  return isPlanned && full && design.model === 'full' && limitsOf(design).length > 1
    ? assessment.variant({ requirements: { ...design.requirements, disposalYears: null } }, full, {
        disposal: assessment.disposal,
      })
    : assessment;
}

/** It leaves out what takes a search of every pass. */
function riskOf(whole: Assessment): Pick<Trial, 'fault' | 'percent'> {
  if (!whole.full) return SAFE;
  const { design, disposal } = withoutPlannedDeadline(whole);
  const requirements = withoutFleetLimits(design.requirements);
  const assessment = whole.variant({ requirements }, whole.full, { disposal });
  const ensemble = new Ensemble(assessment, false);
  const odds = oddsOf(
    design,
    FEW_MEMBERS.map((index) => ensemble.member(index)),
  );
  const { verdicts } = assessment;
  return {
    fault: verdicts.find(({ passes }) => !passes)?.key ?? risksOf(verdicts, odds)[0] ?? null,
    percent: leastPercent(verdicts, odds),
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
    this.altitudeKm = altitudeKmAt(new Assessment(design).timeline, 0);
  }

  private tried(levers: readonly Lever[], move: Move): Trial {
    const change =
      levers.length +
      Math.abs((move.altitudeKm ?? this.altitudeKm) - this.altitudeKm) / 100 +
      Math.abs(move.nodeMin ?? 0) / 60;
    const trial = orNull((): Trial => {
      const assessment = new Assessment(withLevers(this.design, levers, move, this.locks));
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

  private *overAltitude(levers: readonly Lever[], nodeMin: number): Job<Trial[]> {
    const start = this.tried(levers, { nodeMin });
    const roundKm = FINEST * Math.round(this.altitudeKm / FINEST);
    const trials: Trial[] = [];
    for (const way of [1, -1]) {
      const isHopeless = ({ fault }: Trial): boolean =>
        fault === 'cannotFly' || (fault !== null && WORSE_TOWARD[fault] === way);
      trials.push(
        ...(yield* this.walk(
          (offsetKm) => this.tried(levers, { nodeMin, altitudeKm: roundKm + way * offsetKm }),
          start,
          ALTITUDE_STEPS_KM,
          isHopeless,
        )),
      );
    }
    return trials;
  }

  private *overNodeTime(levers: readonly Lever[]): Job<Trial[]> {
    const start = this.tried(levers, {});
    const isHopeless = ({ fault }: Trial): boolean =>
      fault === 'cannotFly' || (fault !== null && !MOVED_BY[fault].includes('nodeTime'));
    const trials: Trial[] = [];
    for (const way of [1, -1])
      trials.push(
        ...(yield* this.walk(
          (offsetMin) => this.tried(levers, { nodeMin: way * offsetMin }),
          start,
          NODE_STEPS_MIN,
          isHopeless,
        )),
      );
    return trials;
  }

  /** The least change that is safe or, failing that, that passes. */
  *best(levers: readonly Lever[]): Job<Trial | undefined> {
    const [movesHeight, movesNode] = [levers.includes('altitude'), levers.includes('nodeTime')];
    const trials: Trial[] = [];
    if (!movesHeight)
      trials.push(...(movesNode ? yield* this.overNodeTime(levers) : [this.tried(levers, {})]));
    else if (!movesNode) trials.push(...(yield* this.overAltitude(levers, 0)));
    else {
      for (const nodeMin of [30, -30, 90, -90, 180, -180, 270, -270]) {
        trials.push(...(yield* this.overAltitude(levers, nodeMin)));
        if (trials.some(({ passes }) => passes)) break;
      }
    }
    yield 0;
    return trials
      .filter(({ passes }) => passes)
      .sort((a, b) => Number(a.fault !== null) - Number(b.fault !== null) || costOf(a) - costOf(b))[0];
  }
}
