import { clamp, lerp } from '../../../base/math';
import { ascending, passingRuns, type Interval } from './intervals';

export interface Sample {
  readonly passes: boolean;
  /** It is NaN where the margin says nothing about the neighbouring altitudes. */
  readonly margin: number;
}

/** Drag grows exponentially toward re-entry, so a peak can be this many times sharper than its neighbours suggest. */
const MAX_SHARPNESS = 4;

/** Whether a peak or a dip of the margin near the middle sample could cross zero unseen. */
function mayHideCrossing(before: Sample, { passes, margin }: Sample, after: Sample): boolean {
  const toward = passes ? 1 : -1;
  const rises = [before, after].map((neighbour) => toward * (neighbour.margin - margin));
  return Math.min(...rises) > 0 && MAX_SHARPNESS * Math.max(...rises) > Math.abs(margin);
}

/**
 * Finds where one requirement passes, to 1 km. It samples a grid and `extraKm`, looks closer at each peak or dip
 * that could hide a narrow range, and refines each change of sign. `isProbe` is false for the samples of that refinement.
 */
export function scanAltitudes(
  { fromKm, toKm }: Interval,
  stepKm: number,
  sampleAt: (km: number, isProbe: boolean) => Sample,
  extraKm: readonly number[] = [],
): Interval[] {
  const samples = new Map<number, Sample>();
  const sample = (km: number, isProbe = true): Sample => {
    const known = samples.get(km) ?? sampleAt(km, isProbe);
    samples.set(km, known);
    return known;
  };
  sample(fromKm);
  for (let km = stepKm * Math.ceil(fromKm / stepKm); km < toKm; km += stepKm) sample(km);
  sample(toKm);
  for (const km of extraKm) if (km > fromKm && km < toKm) sample(km);
  for (let count = 0; count < samples.size;) {
    count = samples.size;
    ascending(samples.keys()).forEach((km, index, all) => {
      const [belowKm, aboveKm] = [all[index - 1], all[index + 1]];
      if (belowKm === undefined || aboveKm === undefined) return;
      if (!mayHideCrossing(sample(belowKm), sample(km), sample(aboveKm))) return;
      for (const sideKm of [belowKm, aboveKm]) sample(Math.round((km + sideKm) / 2));
    });
  }
  ascending(samples.keys()).forEach((km, index, all) => {
    let [lowKm, highKm] = [km, all[index + 1] ?? km];
    for (let round = 0; highKm - lowKm > 1 && sample(lowKm).passes !== sample(highKm).passes; round++) {
      // Linear interpolation is quick on a smooth margin, and bisection is certain on any other.
      const fraction = sample(lowKm).margin / (sample(lowKm).margin - sample(highKm).margin);
      const isLinear = round < 4 && fraction >= 0 && fraction <= 1;
      const trialKm = clamp(
        Math.round(lerp(lowKm, highKm, isLinear ? fraction : 0.5)),
        lowKm + 1,
        highKm - 1,
      );
      if (sample(trialKm, false).passes === sample(lowKm).passes) lowKm = trialKm;
      else highKm = trialKm;
    }
  });
  return passingRuns(ascending(samples.keys()), (km) => sample(km).passes);
}
