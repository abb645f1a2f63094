import { orNull } from '../../../base/InputError';
import type { Job } from '../../../base/job';
import type { Design } from '../../../design/design';
import type { RequirementKey } from '../../../design/inputs/requirements';
import { Mission } from '../../analyses/Mission';
import { ALTITUDE_PARAMETERS, type Parameter } from '../../analyses/requirement';
import { altitudeKmAt } from '../../models/trajectory';
import { REQUIREMENTS } from '../requirements';
import { evaluateCandidate, rankOf, type Candidate } from './candidate';
import type { OrbitChange } from './parameters';
import type { Trials } from './Trials';

const ALTITUDE_OFFSETS_KM = [10, 25, 50, 90, 150, 250, 400, 700];
/**
 * A contact gap or revisit time changes by at least an orbital period when a pass appears or vanishes. It can therefore
 * meet its limit between two altitudes at which it does not.
 */
const CLOSE_ALTITUDE_OFFSETS_KM = [10, ...Array.from({ length: 28 }, (_, step) => 25 * (step + 1))];
const NODE_OFFSETS_MIN = [15, 30, 60, 90, 135, 180, 270, 360];
/** The resolution of the search, in kilometres or minutes. */
const RESOLUTION = 5;

const isSafe = ({ problem }: Candidate): boolean => problem === null;

const bestOf = (candidates: readonly Candidate[]): Candidate | undefined =>
  candidates
    .filter(({ passes }) => passes)
    .sort((a, b) => Number(isSafe(b)) - Number(isSafe(a)) || rankOf(a) - rankOf(b))[0];

/**
 * Steps away from the design in one direction. Two points that fail for different reasons may have a passing
 * range between them, so that interval is bisected.
 */
function* searchOutward(
  tryAt: (offset: number) => Candidate,
  start: Candidate,
  offsets: readonly number[],
  isHopeless: (problem: RequirementKey) => boolean,
): Job<Candidate[]> {
  const tried: Candidate[] = [];
  function* searchBetween(nearOffset: number, near: Candidate, farOffset: number, far: Candidate): Job<void> {
    // A narrow range between two failures would be at risk anyway.
    if (!near.passes && !far.passes && farOffset - nearOffset < Math.max(2 * RESOLUTION, 0.2 * farOffset))
      return;
    const offset = RESOLUTION * Math.round((nearOffset + farOffset) / 2 / RESOLUTION);
    if (offset === nearOffset || offset === farOffset || near.problem === far.problem || isSafe(near)) return;
    const middle = tryAt(offset);
    tried.push(middle);
    yield 0;
    yield* searchBetween(nearOffset, near, offset, middle);
    if (!tried.some(isSafe) || isSafe(far)) yield* searchBetween(offset, middle, farOffset, far);
  }
  let [lastOffset, last] = [0, start];
  for (const offset of offsets) {
    const { problem } = last;
    if (problem === 'impossibleOrbit' || (problem && isHopeless(problem))) break;
    if (tried.some(isSafe) || tried.filter(({ passes }) => passes).length > 3) break;
    const candidate = tryAt(offset);
    tried.push(candidate);
    yield 0;
    yield* searchBetween(lastOffset, last, offset, candidate);
    [lastOffset, last] = [offset, candidate];
  }
  return tried;
}

/** Finds the smallest change that makes a design pass, using a given set of parameters. */
export class Search {
  private readonly altitudeKm: number;

  /** The design may differ from that of the trials in its limits. Without `avoidsRisk`, a nominal Pass is enough. */
  constructor(
    private readonly design: Design,
    private readonly trials: Trials,
    private readonly avoidsRisk: boolean,
  ) {
    this.altitudeKm = altitudeKmAt(new Mission(design).coarse.trajectory, 0);
  }

  private tryChange(parameters: readonly Parameter[], orbit: OrbitChange): Candidate {
    const { design, trials } = this;
    const change =
      parameters.length +
      Math.abs((orbit.altitudeKm ?? this.altitudeKm) - this.altitudeKm) / 100 +
      Math.abs(orbit.nodeOffsetMin ?? 0) / 60;
    // A burn can always be resized, but a sail is new hardware, which only a change of the disposal may add.
    const mayResizeDisposal = design.spacecraft.hasPropulsion
      ? !trials.locks.includes('disposal')
      : parameters.includes('disposal');
    const risk = this.avoidsRisk ? { mayResizeDisposal } : undefined;
    const trial = trials.get(parameters, orbit, design.requirements);
    const candidate = trial && orNull(() => evaluateCandidate(trial, design.requirements, change, risk));
    return candidate ?? { design, change, passes: false, problem: 'impossibleOrbit', percent: 0 };
  }

  private *overAltitude(parameters: readonly Parameter[], nodeOffsetMin: number): Job<Candidate[]> {
    const start = this.tryChange(parameters, { nodeOffsetMin });
    const roundedKm = RESOLUTION * Math.round(this.altitudeKm / RESOLUTION);
    const { contactGapHours, revisitHours } = this.design.requirements;
    // Close steps are slow, so they serve only proposals, and only those that change nothing but the altitude.
    const needsCloseSteps =
      this.avoidsRisk &&
      (contactGapHours ?? revisitHours) !== null &&
      parameters.every((parameter) => ALTITUDE_PARAMETERS.some((one) => one === parameter));
    const toward = (sign: number): Job<Candidate[]> =>
      searchOutward(
        (offsetKm) => this.tryChange(parameters, { nodeOffsetMin, altitudeKm: roundedKm + sign * offsetKm }),
        start,
        needsCloseSteps ? CLOSE_ALTITUDE_OFFSETS_KM : ALTITUDE_OFFSETS_KM,
        (key) => REQUIREMENTS[key].worsensWith === (sign > 0 ? 'higher' : 'lower'),
      );
    return [...(yield* toward(1)), ...(yield* toward(-1))];
  }

  private *overNodeTime(parameters: readonly Parameter[], altitudeKm?: number): Job<Candidate[]> {
    const start = this.tryChange(parameters, { altitudeKm });
    const toward = (sign: number): Job<Candidate[]> =>
      searchOutward(
        (offsetMin) => this.tryChange(parameters, { altitudeKm, nodeOffsetMin: sign * offsetMin }),
        start,
        NODE_OFFSETS_MIN,
        (key) => !REQUIREMENTS[key].dependsOn.includes('nodeTime'),
      );
    return [...(yield* toward(1)), ...(yield* toward(-1))];
  }

  /** Returns the smallest change that is not at risk or, failing that, the smallest that passes. */
  *best(parameters: readonly Parameter[]): Job<Candidate | undefined> {
    const [movesAltitude, movesNode] = [parameters.includes('altitude'), parameters.includes('nodeTime')];
    const tried: Candidate[] = [];
    if (!movesAltitude)
      tried.push(...(movesNode ? yield* this.overNodeTime(parameters) : [this.tryChange(parameters, {})]));
    else
      for (const nodeOffsetMin of movesNode ? [30, -30, 90, -90, 180, -180, 270, -270] : [0]) {
        tried.push(...(yield* this.overAltitude(parameters, nodeOffsetMin)));
        const found = bestOf(tried);
        if (!found) continue;
        // These node times are far apart, so the nearest one that passes is sought at the altitude that was found.
        if (movesNode) tried.push(...(yield* this.overNodeTime(parameters, found.design.orbit.altitudeKm)));
        break;
      }
    yield 0;
    return bestOf(tried);
  }
}
