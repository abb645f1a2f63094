/** A range of whole kilometres, including both ends. */
export interface Interval {
  readonly fromKm: number;
  readonly toKm: number;
}

/** The altitudes that the envelope covers. */
export const SEARCHED: Interval = { fromKm: 250, toKm: 1000 };

export const overlaps = (a: Interval, b: Interval): boolean => a.fromKm <= b.toKm && b.fromKm <= a.toKm;

export const contains = ({ fromKm, toKm }: Interval, km: number): boolean => km >= fromKm && km <= toKm;

export const middleKm = ({ fromKm, toKm }: Interval): number => Math.round((fromKm + toKm) / 2);

export const intersect = (first: readonly Interval[], second: readonly Interval[]): Interval[] =>
  first.flatMap((a) =>
    second
      .filter((b) => overlaps(a, b))
      .map((b) => ({ fromKm: Math.max(a.fromKm, b.fromKm), toKm: Math.min(a.toKm, b.toKm) })),
  );

/** Returns the smallest interval that holds all of some intervals. */
export const hull = (intervals: readonly Interval[]): Interval => ({
  fromKm: Math.min(...intervals.map(({ fromKm }) => fromKm)),
  toKm: Math.max(...intervals.map(({ toKm }) => toKm)),
});

/** Joins each run of neighbouring samples that pass into an interval. The samples must be in ascending order. */
export function passingRuns(samplesKm: readonly number[], passes: (km: number) => boolean): Interval[] {
  const runs: { fromKm: number; toKm: number }[] = [];
  samplesKm.forEach((km, index) => {
    if (!passes(km)) return;
    const last = runs.at(-1);
    if (last && last.toKm === samplesKm[index - 1]) last.toKm = km;
    else runs.push({ fromKm: km, toKm: km });
  });
  return runs;
}

export const ascending = (values: Iterable<number>): number[] => [...new Set(values)].sort((a, b) => a - b);
