import type { RequirementKey } from '../../../design/inputs/requirements';
import type { EnvelopeColumn } from './column';
import { intersect, SEARCHED, type Interval } from './intervals';

/** A rectangle of altitudes and node times that lies wholly inside the envelope. */
export interface EnvelopeBox extends Interval {
  /** The node times, in minutes after the design's own. */
  readonly fromMin: number;
  readonly toMin: number;
}

/** A boundary is known to 1 km, so a box keeps that far from it between two columns. */
export const insetRange = ({ fromKm, toKm }: Interval): Interval => ({
  fromKm: fromKm + Number(fromKm > SEARCHED.fromKm),
  toKm: toKm - Number(toKm < SEARCHED.toKm),
});

/** A box at least this tall is rounded inward to 5 km, which is easier to quote. */
const ROUND_FROM_KM = 40;

const areaOf = ({ fromKm, toKm, fromMin, toMin }: EnvelopeBox): number =>
  (toKm - fromKm + 1) * (toMin - fromMin + 1);

/** Returns the largest box that holds the design's node time or, if nothing passes at that time, the largest of all. */
export function largestBox(columns: readonly EnvelopeColumn[]): EnvelopeBox | null {
  const boxes = columns
    .flatMap(({ offsetMin: fromMin, ranges }, first) => {
      let common: readonly Interval[] = ranges;
      return columns.slice(first).flatMap(({ offsetMin: toMin, ranges: next }) => {
        common = intersect(common, next);
        return common.map((range) => ({ ...(toMin > fromMin ? insetRange(range) : range), fromMin, toMin }));
      });
    })
    .filter(({ fromKm, toKm }) => fromKm <= toKm);
  const own = boxes.filter(({ fromMin, toMin }) => fromMin <= 0 && toMin >= 0);
  const [box] = (own.length > 0 ? own : boxes).sort((a, b) => areaOf(b) - areaOf(a));
  if (!box || box.fromMin === box.toMin || box.toKm - box.fromKm < ROUND_FROM_KM) return box ?? null;
  return { ...box, fromKm: 5 * Math.ceil(box.fromKm / 5), toKm: 5 * Math.floor(box.toKm / 5) };
}

/** Returns the requirements that leave a column empty: one that fails everywhere, or else two whose ranges do not meet. */
function conflictAt({ requirements }: EnvelopeColumn): { keys: RequirementKey[]; gapKm: number } {
  const unmet = requirements.find(({ passing }) => passing.length === 0);
  if (unmet) return { keys: [unmet.key], gapKm: Infinity };
  const pairs = requirements.flatMap((high) =>
    requirements.flatMap((low) => {
      const gapsKm = high.passing
        .flatMap((a) => low.passing.map((b) => a.fromKm - b.toKm))
        .filter((gapKm) => gapKm > 0);
      const areApart = intersect(high.passing, low.passing).length === 0 && gapsKm.length > 0;
      return areApart ? [{ keys: [high.key, low.key], gapKm: Math.min(...gapsKm) }] : [];
    }),
  );
  return (
    pairs.sort((a, b) => b.gapKm - a.gapKm)[0] ?? {
      keys: requirements.map(({ key }) => key),
      gapKm: Infinity,
    }
  );
}

/** Why an envelope is empty. With a finite gap, the first key needs a higher orbit than the second allows. */
export interface EnvelopeConflict {
  readonly column: EnvelopeColumn;
  readonly keys: readonly RequirementKey[];
  readonly gapKm: number;
}

/** Explains an empty envelope at the node time nearest to the design's at which two boundaries cross, if there is one. */
export function findEnvelopeConflict(columns: readonly EnvelopeColumn[]): EnvelopeConflict | undefined {
  const conflicts = columns
    .toSorted((a, b) => Math.abs(a.offsetMin) - Math.abs(b.offsetMin))
    .map((column) => ({ column, ...conflictAt(column) }));
  return conflicts.find(({ gapKm }) => gapKm < Infinity) ?? conflicts[0];
}
