import { at } from '../../../base/math';
import type { RequirementKey } from '../../../design/inputs/requirements';
import type { EnvelopeColumn } from '../../../engine/assessment/envelope/column';
import { overlaps, SEARCHED, type Interval } from '../../../engine/assessment/envelope/intervals';
import type { Point } from '../../widgets/figures/figure';

/** The passing altitudes at one node time. */
export interface Slice {
  readonly offsetMin: number;
  readonly passing: readonly Interval[];
}

type Edge = readonly [from: Point, to: Point];

/** Returns the edges of the passing area between two slices. Each edge has the failing side on its left. */
function edgesBetween(left: Slice, right: Slice): Edge[] {
  const sideOf = (own: Slice, other: Slice, isLeft: boolean): Edge[] =>
    own.passing.flatMap((range, index) => {
      const partners = other.passing.filter((one) => overlaps(one, range));
      const vertical = (lowKm: number, highKm: number, facesRight: boolean): Edge =>
        facesRight
          ? [
              [own.offsetMin, highKm],
              [own.offsetMin, lowKm],
            ]
          : [
              [own.offsetMin, lowKm],
              [own.offsetMin, highKm],
            ];
      if (partners.length === 0) return [vertical(range.fromKm, range.toKm, isLeft)];
      // Two ranges that join in the other slice have a gap between them, which is closed here.
      const next = own.passing[index + 1];
      const joinsNext = next && partners.some((one) => overlaps(one, next));
      return joinsNext ? [vertical(range.toKm, next.fromKm, !isLeft)] : [];
    });
  const links = left.passing.flatMap((a) =>
    right.passing.flatMap((b): Edge[] => {
      const [ofA, ofB] = [
        right.passing.filter((one) => overlaps(one, a)),
        left.passing.filter((one) => overlaps(one, b)),
      ];
      const lower: Edge = [
        [right.offsetMin, b.fromKm],
        [left.offsetMin, a.fromKm],
      ];
      const upper: Edge = [
        [left.offsetMin, a.toKm],
        [right.offsetMin, b.toKm],
      ];
      return [
        ...(ofA[0] === b && ofB[0] === a ? [lower] : []),
        ...(ofA.at(-1) === b && ofB.at(-1) === a ? [upper] : []),
      ];
    }),
  );
  return [...links, ...sideOf(left, right, true), ...sideOf(right, left, false)];
}

const isSamePoint = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1];

/** Joins edges that meet end to start into lines. */
function chain(edges: readonly Edge[]): Point[][] {
  const unused = edges.filter(([from, to]) => !isSamePoint(from, to));
  const lines: Point[][] = [];
  while (unused.length > 0) {
    const start = Math.max(
      0,
      unused.findIndex(([from]) => !unused.some(([, to]) => isSamePoint(from, to))),
    );
    const line = [at(unused, start)[0]];
    for (let index = start; index >= 0;) {
      const [, to] = at(unused.splice(index, 1), 0);
      line.push(to);
      index = unused.findIndex(([from]) => isSamePoint(from, to));
    }
    lines.push(line);
  }
  return lines;
}

const allEdges = (slices: readonly (Slice | undefined)[]): Edge[] =>
  slices.flatMap((left, index) => {
    const right = slices[index + 1];
    return left && right ? edgesBetween(left, right) : [];
  });

/** Returns the outlines of the region where every requirement passes, as minutes and kilometres. */
export function regionOutlines(columns: readonly EnvelopeColumn[]): Point[][] {
  const outside = (offsetMin: number): Slice => ({ offsetMin, passing: [] });
  return chain(
    allEdges([
      outside(-Infinity),
      ...columns.map(({ offsetMin, ranges }) => ({ offsetMin, passing: ranges })),
      outside(Infinity),
    ]),
  );
}

export interface Boundary {
  readonly key: RequirementKey;
  /** Minutes and kilometres, with the failing side on the left. */
  readonly line: readonly Point[];
}

const isAtSearchEdge = ([, km]: Point): boolean => km === SEARCHED.fromKm || km === SEARCHED.toKm;

/** Returns the lines that divide each requirement's passing orbits from its failing ones. */
export function boundariesOf(columns: readonly EnvelopeColumn[]): Boundary[] {
  const known = new Map(
    columns.flatMap(({ requirements }) =>
      requirements.map(({ key, isPartial }) => [key, isPartial] as const),
    ),
  );
  return [...known].flatMap(([key, isPartial]) => {
    const slices = columns.map(({ offsetMin, requirements }) => {
      const passing = requirements.find((one) => one.key === key)?.passing;
      return passing && { offsetMin, passing };
    });
    const isBoundary = ([from, to]: Edge): boolean =>
      isPartial
        ? from[0] !== to[0] && !isAtSearchEdge(from) && !isAtSearchEdge(to)
        : from[1] !== to[1] || !isAtSearchEdge(from);
    return chain(allEdges(slices).filter(isBoundary)).map((line) => ({ key, line }));
  });
}
