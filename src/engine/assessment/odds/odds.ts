import { at, lerp, sum } from '../../../base/math';
import type { Design } from '../../../design/design';
import { DAYS_PER_YEAR, MS_PER_DAY } from '../../astro/constants';
import { OBSERVED_UNTIL_MS } from '../../models/propagator/solarActivity';
import type { Verdict, VerdictKey } from '../verdict';
import { drawsOf, MEMBERS, type Draws } from './draws';
import type { Member } from './Ensemble';
import { FAN_POINTS, mapFans, type Fanned } from './fans';

export interface Spread<Value = number> {
  readonly p5: Value;
  readonly p50: Value;
  readonly p95: Value;
}

export type Unknown = 'sun' | 'drag' | 'launcher';
/** The 5th, 25th, 50th, 75th and 95th percentiles at even steps of the life. */
export type Fan = readonly (readonly number[])[];

export interface Odds {
  /** How many flights these are from. */
  readonly members: number;
  /** Natural, from the epoch. `null` is over 100 years after the end of life. */
  readonly reentryDay: Spread<number | null>;
  /** Every member's, in order. Infinity is beyond that horizon. */
  readonly reentryDays: readonly number[];
  /** At the end of life. */
  readonly nodeTimeShiftMin: Spread;
  readonly altitudeKm: Spread;
  readonly propellantKg: Spread;
  readonly fans: Record<Fanned, Fan>;
  readonly requirements: readonly {
    readonly key: VerdictKey;
    readonly passPercent: number;
    readonly flights: number;
  }[];
  /** What matters most for each result. `null` when it does not vary. */
  readonly leaders: Record<'reentryDay' | 'nodeTimeShiftMin' | 'altitudeKm' | 'propellantKg', Unknown | null>;
  /** With a disposal burn: the one that is in time on 90% of flights. Only once every member is in. */
  readonly safeDisposalMps: number | null;
}

const FAN_SHARES = [0.05, 0.25, 0.5, 0.75, 0.95];
const sorted = (values: readonly number[]): number[] => [...Float64Array.from(values).sort()];
const percentile = (ordered: readonly number[], share: number): number =>
  at(ordered, Math.round(share * (ordered.length - 1)));

function spreadOf(values: readonly number[]): Spread {
  const ordered = sorted(values);
  return { p5: percentile(ordered, 0.05), p50: percentile(ordered, 0.5), p95: percentile(ordered, 0.95) };
}

/** By the share of the ranks' variance that each draw explains. The Sun is a whole path and not one draw, so it gets what is left. */
function leaderOf(
  design: Design,
  members: readonly Member[],
  values: readonly number[],
  lastDay: number,
): Unknown | null {
  const ordered = sorted(values);
  if (!(percentile(ordered, 0.95) - percentile(ordered, 0.05) > 1e-3)) return null;
  const ranks = values.map(
    (value) => (ordered.indexOf(value) + ordered.lastIndexOf(value) + 1 - values.length) / 2,
  );
  const draws = members.map(({ index }) => drawsOf(index));
  const share = (name: keyof Draws): number =>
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
export function oddsOf(
  design: Design,
  flown: readonly Member[],
  safeDisposalMps: number | null = null,
): Odds {
  const members = flown.toSorted((a, b) => a.index - b.index);
  const along = (name: Fanned, point: number): number[] =>
    members.map(({ curves }) => at(curves[name], point));
  const fan = (name: Fanned): Fan =>
    Array.from({ length: FAN_POINTS }, (_, point) => {
      const ordered = sorted(along(name, point));
      return FAN_SHARES.map((share) => percentile(ordered, share));
    });
  const results = {
    reentryDay: members.map(({ reentryDay }) => reentryDay),
    nodeTimeShiftMin: along('nodeTimeShiftMin', FAN_POINTS - 1),
    altitudeKm: along('altitudeKm', FAN_POINTS - 1),
    propellantKg: members.map(({ propellantKg }) => propellantKg),
  };
  const { p5, p50, p95 } = spreadOf(results.reentryDay);
  const known = (day: number): number | null => (day < Infinity ? day : null);
  const leader = (name: keyof typeof results): Unknown | null =>
    leaderOf(
      design,
      members,
      results[name],
      name === 'reentryDay' ? p95 : design.lifetimeYears * DAYS_PER_YEAR,
    );
  return {
    members: members.length,
    reentryDay: { p5: known(p5), p50: known(p50), p95: known(p95) },
    reentryDays: sorted(results.reentryDay),
    nodeTimeShiftMin: spreadOf(results.nodeTimeShiftMin),
    altitudeKm: spreadOf(results.altitudeKm),
    propellantKg: spreadOf(results.propellantKg),
    fans: mapFans((_, name) => fan(name)),
    requirements: (Object.keys(at(members, 0).passes) as VerdictKey[]).map((key) => {
      const judged = members.filter(({ passes }) => key in passes);
      return {
        key,
        passPercent: (100 * judged.filter(({ passes }) => passes[key]).length) / judged.length,
        flights: judged.length,
      };
    }),
    leaders: {
      reentryDay: leader('reentryDay'),
      nodeTimeShiftMin: leader('nodeTimeShiftMin'),
      altitudeKm: leader('altitudeKm'),
      propellantKg: leader('propellantKg'),
    },
    safeDisposalMps,
  };
}

export const SAFE_PERCENT = 95;
/** The disposal rules ask for the median, and a burn that is sized for it is in time on about half of the flights. */
const SAFE_BURN_PERCENT = 25;

export const passPercentOf = ({ requirements }: Pick<Odds, 'requirements'>, key: VerdictKey): number =>
  requirements.find((one) => one.key === key)?.passPercent ?? 0;

/** It passes as forecast, but can fail with another Sun, drag or launch. */
export const isAtRisk = (verdict: Verdict, odds: Pick<Odds, 'requirements'>): boolean =>
  verdict.passes &&
  passPercentOf(odds, verdict.key) < (verdict.note === 'burn' ? SAFE_BURN_PERCENT : SAFE_PERCENT);

/** The verdicts at risk, and then the time in orbit if it is. */
export function risksOf(verdicts: readonly Verdict[], odds: Pick<Odds, 'requirements'> | null): VerdictKey[] {
  if (!odds) return [];
  const mayFall =
    odds.requirements.some(({ key, passPercent }) => key === 'lifetimeYears' && passPercent < SAFE_PERCENT) &&
    verdicts.every(({ key }) => key !== 'lifetimeYears');
  return [
    ...verdicts.filter((verdict) => isAtRisk(verdict, odds)).map(({ key }) => key),
    ...(mayFall ? ['lifetimeYears' as const] : []),
  ];
}

export const ALL_MEMBERS = Array.from({ length: MEMBERS }, (_, index) => index);

/** One of a fan's five edges on any day of the life. */
export function fanEdgeAt(fan: Fan, { lifetimeYears }: Design, day: number, edge: number): number {
  const place = Math.min(1, day / (lifetimeYears * DAYS_PER_YEAR)) * (fan.length - 1);
  return lerp(at(at(fan, Math.floor(place)), edge), at(at(fan, Math.ceil(place)), edge), place % 1);
}
