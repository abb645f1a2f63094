import { formatExactClock, formatIso } from '../../base/format';
import { attempt, InputError } from '../../base/InputError';
import type { Job } from '../../base/job';
import { clamp, wrap } from '../../base/math';
import { limitsOf, type Design } from '../../design/design';
import { withEdits, type Edits } from '../../design/edit';
import type { RequirementKey } from '../../design/inputs/requirements';
import { Mission } from '../analyses/Mission';
import type { TradeMeasure } from '../analyses/requirement';
import { DAYS_PER_YEAR, MS_PER_DAY } from '../astro/constants';
import { Assessment } from './Assessment';
import { REQUIREMENT_KEYS, REQUIREMENTS } from './requirements';
import { evaluateLimit } from './verdict';

/** Returns the quantity that the map shows for a requirement: by default, its worst value. */
export const tradeMeasureOf = (key: RequirementKey): TradeMeasure =>
  REQUIREMENTS[key].tradeMeasure ?? {
    unit: REQUIREMENTS[key].unit,
    valueOf: (mission) => evaluateLimit(mission, { key, limit: -Infinity }).worst ?? NaN,
    limitOf: (design) => limitsOf(design).find((one) => one.key === key)?.limit ?? null,
  };

/** Returns the requirements whose quantities can be mapped for a design. */
export const mappableKeys = (mission: Pick<Mission, 'design' | 'trajectory'>): RequirementKey[] =>
  REQUIREMENT_KEYS.filter((key) => REQUIREMENTS[key].isMappable?.(mission) ?? true);

/** The map is SIDE × SIDE cells, numbered row by row from the lowest altitude. */
export const SIDE = 25;

/** 25 of these span a solar cycle, and each falls in the same two seasons. */
export const LAUNCH_STEP_MS = (DAYS_PER_YEAR / 2) * MS_PER_DAY;
/** Each pass runs the cells at this spacing that no earlier pass has run. */
export const STRIDES = [4, 2, 1];

/** The launch of one cell. */
export interface TradePoint {
  readonly altitudeKm: number;
  readonly ltanHours: number;
  /** When it is set, the columns are launch dates, and the node time stays. */
  readonly launchMs?: number;
}

/** The first cell of a map, and the steps to the others. */
export interface TradeCorner extends TradePoint {
  readonly altitudeStepKm: number;
  readonly nodeStepHours: number;
}

/** A map by launch date covers 300 to 900 km, unless the design is outside that. */
export function launchDateCorner(altitudeKm: number, ltanHours: number, launchMs: number): TradeCorner {
  const lowestKm = altitudeKm < 300 ? 150 : 300 * Math.max(1, Math.ceil(altitudeKm / 300) - 2);
  return { altitudeKm: lowestKm, ltanHours, launchMs, altitudeStepKm: 25, nodeStepHours: 0 };
}

export const cellPlace = (corner: TradeCorner, index: number): TradePoint => ({
  altitudeKm: corner.altitudeKm + corner.altitudeStepKm * Math.floor(index / SIDE),
  ltanHours: wrap(corner.ltanHours + corner.nodeStepHours * (index % SIDE), 24),
  ...(corner.launchMs !== undefined && {
    launchMs: corner.launchMs + MS_PER_DAY * Math.round((LAUNCH_STEP_MS * (index % SIDE)) / MS_PER_DAY),
  }),
});

export const placeEdits = ({ altitudeKm, ltanHours, launchMs }: TradePoint): Edits => ({
  'orbit.altitudeKm': altitudeKm,
  'orbit.repeat': undefined,
  ...(launchMs === undefined
    ? { 'orbit.ltan': formatExactClock(ltanHours) }
    : { epoch: formatIso(launchMs) }),
});

/** One run of the model, or the reason why that orbit cannot exist. */
export type TradeCell = { readonly index: number } & (
  | {
      readonly value: number;
      readonly reentryDay: number | null;
      /** A map by node time is the envelope's background, and leaves the verdicts to the envelope. */
      readonly failures: readonly RequirementKey[] | null;
    }
  | { readonly refusal: string }
);

export interface TradeRequest {
  readonly design: Design;
  readonly corner: TradeCorner;
  readonly measure: RequirementKey;
}

function runCell({ design: base, corner, measure }: TradeRequest, index: number): TradeCell {
  const assessment = new Assessment(withEdits(base, placeEdits(cellPlace(corner, index))) as Design);
  const cell = attempt(() => ({
    index,
    value: tradeMeasureOf(measure).valueOf(assessment),
    reentryDay: assessment.trajectory.reentryDay,
    failures: corner.launchMs === undefined ? null : assessment.failures,
  }));
  return cell instanceof InputError ? { index, refusal: cell.text } : cell;
}

const strideOf = (index: number): number | undefined =>
  STRIDES.find((stride) => (index % SIDE) % stride === 0 && Math.floor(index / SIDE) % stride === 0);

/** Gives the cells a pass at a time, coarse first. Several workers each take every `shares`th one. */
export function* tradeMap({
  share = 0,
  shares = 1,
  ...request
}: TradeRequest & { share?: number; shares?: number }): Job<void, TradeCell[]> {
  // A slow map is shown as it grows, and the slowest cell by cell.
  const { lifetimeYears, constellation } = request.design;
  const batch = clamp(300 / (lifetimeYears * constellation.satellites) - 10, 1, 60);
  let [count, seen] = [0, 0];
  for (const stride of STRIDES) {
    const part: TradeCell[] = [];
    for (let index = 0; index < SIDE * SIDE; index++) {
      if (strideOf(index) !== stride || seen++ % shares !== share) continue;
      part.push(runCell(request, index));
      yield (++count * shares) / (SIDE * SIDE);
      if (part.length >= batch) yield { part: part.splice(0) };
    }
    yield { part };
  }
}
