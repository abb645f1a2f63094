import { at, sum } from '../../../base/math';
import type { Design } from '../../../design/design';
import { dispersionsOf, RUN_COUNT, type Dispersions } from '../../analyses/dispersions';
import { DAYS_PER_YEAR, MS_PER_DAY } from '../../astro/constants';
import { solarTableOf } from '../../models/propagator/solarTable';
import {
  BAND_PERCENTILES,
  BAND_POINTS,
  mapBands,
  type BandQuantity,
  type PercentileBand,
} from './percentileBands';
import type { RunOutcome } from './runOutcome';

/** The runs up to each of these counts are evenly distributed, so each count gives an unbiased estimate. */
export const STAGES = [32, 64, 128, RUN_COUNT];

export interface Percentiles<Value = number> {
  readonly p5: Value;
  readonly p50: Value;
  readonly p95: Value;
}

/** Solar activity, drag area or injection errors. The JSON result uses these names. */
export type Uncertainty = 'sun' | 'drag' | 'launcher';

export interface RunStatistics {
  readonly runCount: number;
  /** Whether any run re-enters during the design life. */
  readonly hasEarlyReentry: boolean;
  /** These two are the values at the end of life. */
  readonly nodeTimeShiftMin: Percentiles;
  readonly altitudeKm: Percentiles;
  readonly propellantKg: Percentiles;
  readonly percentileBands: Record<BandQuantity, PercentileBand>;
  /** The input that explains most of each result's spread, or `null` if the result does not vary. */
  readonly dominantUncertainty: Record<
    'nodeTimeShiftMin' | 'altitudeKm' | 'propellantKg',
    Uncertainty | null
  >;
}

const sorted = (values: readonly number[]): Float64Array => new Float64Array(values).sort();

const percentile = (ordered: Float64Array, percent: number): number =>
  at(ordered, Math.round((percent * (ordered.length - 1)) / 100));

export function percentilesOf(values: readonly number[]): Percentiles {
  const ordered = sorted(values);
  return { p5: percentile(ordered, 5), p50: percentile(ordered, 50), p95: percentile(ordered, 95) };
}

/**
 * Compares the squared rank correlation of a result with each input.
 * The solar activity is a whole time series, not one number, so it is credited with the unexplained remainder.
 */
export function findDominant(design: Design, values: readonly number[], lastDay: number): Uncertainty | null {
  const ordered = sorted(values);
  if (!(percentile(ordered, 95) - percentile(ordered, 5) > 1e-3)) return null;
  const ranks = values.map(
    (value) => (ordered.indexOf(value) + ordered.lastIndexOf(value) + 1 - values.length) / 2,
  );
  const inputs = values.map((_, index) => dispersionsOf(index));
  const explained = (name: keyof Dispersions): number =>
    sum(inputs.map((input, index) => input[name] * at(ranks, index))) ** 2 /
    sum(inputs.map((input) => input[name] ** 2)) /
    sum(ranks.map((rank) => rank * rank));
  const [drag, injection] = [
    explained('drag'),
    explained('altitude') + explained('inclination') + explained('nodeTime'),
  ];
  const isSolarUncertain =
    design.solarActivity === 'nominal' &&
    design.forces.drag &&
    Date.parse(design.epoch) + lastDay * MS_PER_DAY > solarTableOf(design.solarData).observedUntilMs;
  if (isSolarUncertain && 1 - drag - injection > Math.max(drag, injection)) return 'sun';
  return drag > injection ? 'drag' : 'launcher';
}

/** Summarises the outcomes of the first runs, which must be in order. */
export function summariseRuns(design: Design, outcomes: readonly RunOutcome[]): RunStatistics {
  const valuesAt = (name: BandQuantity, point: number): number[] =>
    outcomes.map(({ curves }) => curves[name][point] ?? NaN);
  const [driftsMin, altitudesKm] = [
    valuesAt('nodeTimeShiftMin', BAND_POINTS - 1),
    valuesAt('altitudeKm', BAND_POINTS - 1),
  ];
  const propellantsKg = outcomes.map(({ propellantKg }) => propellantKg);
  const lifeDays = design.lifetimeYears * DAYS_PER_YEAR;
  return {
    runCount: outcomes.length,
    hasEarlyReentry: outcomes.some(({ reentersEarly }) => reentersEarly),
    nodeTimeShiftMin: percentilesOf(driftsMin),
    altitudeKm: percentilesOf(altitudesKm),
    propellantKg: percentilesOf(propellantsKg),
    percentileBands: mapBands((_, name) =>
      Array.from({ length: BAND_POINTS }, (_, point) => {
        const ordered = sorted(valuesAt(name, point));
        return BAND_PERCENTILES.map((percent) => percentile(ordered, percent));
      }),
    ),
    dominantUncertainty: {
      nodeTimeShiftMin: findDominant(design, driftsMin, lifeDays),
      altitudeKm: findDominant(design, altitudesKm, lifeDays),
      propellantKg: findDominant(design, propellantsKg, lifeDays),
    },
  };
}
