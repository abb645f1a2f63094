import { at, lerp, sum } from '../../../base/math';
import type { Design } from '../../../design/design';
import type { RequirementKey } from '../../analyses/requirement';
import { DAYS_PER_YEAR, MS_PER_DAY } from '../../astro/constants';
import { OBSERVED_UNTIL_MS } from '../../models/propagator/solarActivity';
import type { Verdict } from '../verdict';
import { dispersionsOf, RUN_COUNT, type Dispersions } from './dispersions';
import { BAND_POINTS, mapBands, type BandQuantity } from './percentileBands';

/** One flight that could happen, as plain data. */
export interface MonteCarloRun {
  readonly index: number;
  /** At even steps from launch to the end of life. */
  readonly curves: Record<BandQuantity, number[]>;
  /** With no disposal burn, from the epoch. Infinity past the horizon, or when it was not asked for. */
  readonly reentryDay: number;
  /** In the costliest plane. */
  readonly propellantKg: number;
  /** The time to fall after the planned burn, if there is one. */
  readonly disposalYears: number | null;
  readonly passes: Partial<Record<RequirementKey, boolean>>;
}

interface Percentiles<Value = number> {
  readonly p5: Value;
  readonly p50: Value;
  readonly p95: Value;
}

export type Uncertainty = 'sun' | 'drag' | 'launcher';
/** The 5th, 25th, 50th, 75th and 95th percentiles at even steps of the life. */
export type PercentileBand = readonly (readonly number[])[];

export interface MonteCarloResult {
  /** How many flights these are from. */
  readonly runCount: number;
  /** Natural, from the epoch. `null` is over 100 years after the end of life. */
  readonly reentryDay: Percentiles<number | null>;
  /** Every member's, in order. Infinity is beyond that horizon. */
  readonly reentryDays: readonly number[];
  /** At the end of life. */
  readonly nodeTimeShiftMin: Percentiles;
  readonly altitudeKm: Percentiles;
  readonly propellantKg: Percentiles;
  readonly percentileBands: Record<BandQuantity, PercentileBand>;
  readonly requirements: readonly {
    readonly key: RequirementKey;
    readonly passPercent: number;
    readonly runCount: number;
  }[];
  /** What matters most for each result. `null` when it does not vary. */
  readonly dominantUncertainty: Record<
    'reentryDay' | 'nodeTimeShiftMin' | 'altitudeKm' | 'propellantKg',
    Uncertainty | null
  >;
  /** With a disposal burn: the one that is in time on 90% of flights. Only once every member is in. */
  readonly safeDisposalMps: number | null;
}

export type PassProbabilities = Pick<MonteCarloResult, 'requirements'>;

const FAN_SHARES = [0.05, 0.25, 0.5, 0.75, 0.95];
const sorted = (values: readonly number[]): number[] => [...Float64Array.from(values).sort()];
const percentile = (ordered: readonly number[], share: number): number =>
  at(ordered, Math.round(share * (ordered.length - 1)));

function spreadOf(values: readonly number[]): Percentiles {
  const ordered = sorted(values);
  return { p5: percentile(ordered, 0.05), p50: percentile(ordered, 0.5), p95: percentile(ordered, 0.95) };
}

/** By the share of the ranks' variance that each draw explains. The Sun is a whole path and not one draw, so it gets what is left. */
function leaderOf(
  design: Design,
  runs: readonly MonteCarloRun[],
  values: readonly number[],
  lastDay: number,
): Uncertainty | null {
  const ordered = sorted(values);
  if (!(percentile(ordered, 0.95) - percentile(ordered, 0.05) > 1e-3)) return null;
  const ranks = values.map(
    (value) => (ordered.indexOf(value) + ordered.lastIndexOf(value) + 1 - values.length) / 2,
  );
  const draws = runs.map(({ index }) => dispersionsOf(index));
  const share = (name: keyof Dispersions): number =>
    sum(draws.map((draw, index) => draw[name] * at(ranks, index))) ** 2 /
    sum(draws.map((draw) => draw[name] ** 2)) /
    sum(ranks.map((rank) => rank * rank));
  const [drag, launcher] = [share('drag'), share('altitude') + share('inclination') + share('nodeTime')];
  const isSunUnknown =
    design.solarActivity === 'nominal' &&
    design.forces.drag &&
    Date.parse(design.epoch) + lastDay * MS_PER_DAY > OBSERVED_UNTIL_MS;
  return isSunUnknown && 1 - drag - launcher > Math.max(drag, launcher)
    ? 'sun'
    : drag > launcher
      ? 'drag'
      : 'launcher';
}

/** The same members give the same digits, in whatever order they came. */
export function summariseRuns(
  design: Design,
  flown: readonly MonteCarloRun[],
  safeDisposalMps: number | null = null,
): MonteCarloResult {
  const runs = flown.toSorted((a, b) => a.index - b.index);
  const along = (name: BandQuantity, point: number): number[] =>
    runs.map(({ curves }) => at(curves[name], point));
  const fan = (name: BandQuantity): PercentileBand =>
    Array.from({ length: BAND_POINTS }, (_, point) => {
      const ordered = sorted(along(name, point));
      return FAN_SHARES.map((share) => percentile(ordered, share));
    });
  const results = {
    reentryDay: runs.map(({ reentryDay }) => reentryDay),
    nodeTimeShiftMin: along('nodeTimeShiftMin', BAND_POINTS - 1),
    altitudeKm: along('altitudeKm', BAND_POINTS - 1),
    propellantKg: runs.map(({ propellantKg }) => propellantKg),
  };
  const { p5, p50, p95 } = spreadOf(results.reentryDay);
  const known = (day: number): number | null => (day < Infinity ? day : null);
  const leader = (name: keyof typeof results): Uncertainty | null =>
    leaderOf(design, runs, results[name], name === 'reentryDay' ? p95 : design.lifetimeYears * DAYS_PER_YEAR);
  return {
    runCount: runs.length,
    reentryDay: { p5: known(p5), p50: known(p50), p95: known(p95) },
    reentryDays: sorted(results.reentryDay),
    nodeTimeShiftMin: spreadOf(results.nodeTimeShiftMin),
    altitudeKm: spreadOf(results.altitudeKm),
    propellantKg: spreadOf(results.propellantKg),
    percentileBands: mapBands((_, name) => fan(name)),
    requirements: (Object.keys(at(runs, 0).passes) as RequirementKey[]).map((key) => {
      const judged = runs.filter(({ passes }) => key in passes);
      return {
        key,
        passPercent: (100 * judged.filter(({ passes }) => passes[key]).length) / judged.length,
        runCount: judged.length,
      };
    }),
    dominantUncertainty: {
      reentryDay: leader('reentryDay'),
      nodeTimeShiftMin: leader('nodeTimeShiftMin'),
      altitudeKm: leader('altitudeKm'),
      propellantKg: leader('propellantKg'),
    },
    safeDisposalMps,
  };
}

const SAFE_PERCENT = 95;
/** The disposal rules ask for the median, and a burn that is sized for it is in time on about half of the flights. */
const SAFE_BURN_PERCENT = 25;

export const passPercentOf = ({ requirements }: PassProbabilities, key: RequirementKey): number =>
  requirements.find((one) => one.key === key)?.passPercent ?? 0;

/** It passes as forecast, but can fail with another Sun, drag or launch. */
export const isAtRisk = (verdict: Verdict, monteCarlo: PassProbabilities): boolean =>
  verdict.passes &&
  passPercentOf(monteCarlo, verdict.key) < (verdict.note === 'burn' ? SAFE_BURN_PERCENT : SAFE_PERCENT);

/** The verdicts at risk, and then the time in orbit if it is. */
export function risksOf(
  verdicts: readonly Verdict[],
  monteCarlo: PassProbabilities | null,
): RequirementKey[] {
  if (!monteCarlo) return [];
  const mayFall =
    monteCarlo.requirements.some(
      ({ key, passPercent }) => key === 'lifetimeYears' && passPercent < SAFE_PERCENT,
    ) && verdicts.every(({ key }) => key !== 'lifetimeYears');
  return [
    ...verdicts.filter((verdict) => isAtRisk(verdict, monteCarlo)).map(({ key }) => key),
    ...(mayFall ? ['lifetimeYears' as const] : []),
  ];
}

export const ALL_RUNS = Array.from({ length: RUN_COUNT }, (_, index) => index);

/** One of a fan's five edges on any day of the life. */
export function percentileAt(
  fan: PercentileBand,
  { lifetimeYears }: Design,
  day: number,
  edge: number,
): number {
  const place = Math.min(1, day / (lifetimeYears * DAYS_PER_YEAR)) * (fan.length - 1);
  return lerp(at(at(fan, Math.floor(place)), edge), at(at(fan, Math.ceil(place)), edge), place % 1);
}
