import { runToEnd, type Job } from '../../../base/job';
import { at } from '../../../base/math';
import type { Design } from '../../../design/design';
import { Mission } from '../../analyses/Mission';
import { isSunSynchronous } from '../../models/trajectory';
import { insetRange } from './box';
import { computeColumn, type EnvelopeColumn } from './column';
import { intersect, overlaps, type Interval } from './intervals';
import { firstFailure, hasEnvelope, missionsAt } from './launchOrbit';
import { computeSafeRanges, type SafeRanges } from './safeRanges';

/** The envelope spans this many minutes on each side of the design's node time. */
export const HALF_SPAN_MIN = 360;
export const COLUMN_STEP_MIN = 30;
/** Columns are added down to this spacing wherever the envelope changes quickly. */
const FINEST_STEP_MIN = 5;
const MAX_JUMP_KM = 15;

/** The orbits that a design can accept. */
export interface Envelope {
  /** In order of node time. An orbit that is not sun-synchronous has only the design's own. */
  readonly columns: readonly EnvelopeColumn[];
  /** It is `null` until it has been computed. */
  readonly safe: SafeRanges | null;
}

const isContinuous = (a: readonly Interval[], b: readonly Interval[]): boolean =>
  a.length === b.length && a.every((interval, index) => overlaps(interval, at(b, index)));

/** Whether straight lines between two columns describe the envelope between them. */
function canInterpolate(design: Design, a: EnvelopeColumn, b: EnvelopeColumn, middleMin: number): boolean {
  const haveSameBoundaries = a.requirements.every(({ key, passing, isPartial }) => {
    const other = b.requirements.find((one) => one.key === key);
    return isPartial || !other || isContinuous(passing, other.passing);
  });
  if (!haveSameBoundaries || !isContinuous(a.ranges, b.ranges)) return false;
  const missionAt = missionsAt(design, middleMin);
  return a.ranges.every((first, index) => {
    const second = at(b.ranges, index);
    if (Math.max(Math.abs(first.fromKm - second.fromKm), Math.abs(first.toKm - second.toKm)) > MAX_JUMP_KM)
      return false;
    if (first.lowerLimit !== second.lowerLimit || first.upperLimit !== second.upperLimit) return false;
    // A boundary that bulges inward between the columns would cut into a box drawn across them.
    const common = insetRange(at(intersect([first], [second]), 0));
    return (
      common.fromKm > common.toKm || [common.fromKm, common.toKm].every((km) => !firstFailure(missionAt(km)))
    );
  });
}

function* columnsBetween(design: Design, a: EnvelopeColumn, b: EnvelopeColumn): Generator<EnvelopeColumn> {
  const middleMin = FINEST_STEP_MIN * Math.round((a.offsetMin + b.offsetMin) / 2 / FINEST_STEP_MIN);
  if (b.offsetMin - a.offsetMin <= FINEST_STEP_MIN || canInterpolate(design, a, b, middleMin)) return;
  const middle = computeColumn(design, middleMin);
  yield middle;
  yield* columnsBetween(design, a, middle);
  yield* columnsBetween(design, middle, b);
}

/** A share of the work: the columns over a span of node times. */
export interface EnvelopeTask {
  readonly design: Design;
  readonly spanMin: readonly [from: number, to: number];
}

/** Splits the work among some workers. A design with no envelope has no tasks. */
export function envelopeTasks(
  mission: Pick<Mission, 'design' | 'trajectory'>,
  shares: number,
): EnvelopeTask[] {
  const { design, trajectory } = mission;
  if (!hasEnvelope(mission)) return [];
  const edgeMin = (share: number): number =>
    COLUMN_STEP_MIN * Math.round((HALF_SPAN_MIN / COLUMN_STEP_MIN) * ((2 * share) / shares - 1));
  const spans = isSunSynchronous(trajectory)
    ? Array.from({ length: shares }, (_, share) => [edgeMin(share), edgeMin(share + 1)] as const)
    : [[0, 0] as const];
  return spans.map((spanMin) => ({ design, spanMin }));
}

/** Gives each column as a part. The whole hours nearest to the design come first, so that an outline appears early. */
export function* runEnvelopeTask({ design, spanMin }: EnvelopeTask): Job<void, EnvelopeColumn> {
  const [fromMin, toMin] = spanMin;
  const offsetsMin = Array.from(
    { length: (toMin - fromMin) / COLUMN_STEP_MIN + 1 },
    (_, index) => fromMin + index * COLUMN_STEP_MIN,
  );
  const columns: EnvelopeColumn[] = [];
  for (const offsetMin of offsetsMin.sort(
    (a, b) => Math.abs(a % 60) - Math.abs(b % 60) || Math.abs(a) - Math.abs(b),
  )) {
    columns.push(computeColumn(design, offsetMin));
    yield { part: at(columns, columns.length - 1) };
    yield (0.6 * columns.length) / offsetsMin.length;
  }
  columns.sort((a, b) => a.offsetMin - b.offsetMin);
  for (let index = 1; index < columns.length; index++) {
    for (const part of columnsBetween(design, at(columns, index - 1), at(columns, index))) yield { part };
    yield 0.6 + (0.4 * index) / columns.length;
  }
}

/** Orders the columns of several tasks. Neighbouring tasks both compute the column between them. */
export const orderColumns = (columns: readonly EnvelopeColumn[]): EnvelopeColumn[] =>
  [...new Map(columns.map((column) => [column.offsetMin, column])).values()].sort(
    (a, b) => a.offsetMin - b.offsetMin,
  );

/** Computes the whole envelope on this thread. It is `null` for an orbit that has none. */
export function computeEnvelope(mission: Mission): Envelope | null {
  const [task] = envelopeTasks(mission, 1);
  if (!task) return null;
  const columns = [...runEnvelopeTask(task)].flatMap((step) => (typeof step === 'number' ? [] : [step.part]));
  return { columns: orderColumns(columns), safe: runToEnd(computeSafeRanges(mission.design)) };
}
