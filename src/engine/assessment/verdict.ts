import { bisect } from '../../base/math';
import type { Requirements } from '../../design/design';
import { extremeOf, type Quantity, type Timeline } from '../models/timeline';

/** The last two need no limit: the satellite must stay up, and its thruster must be strong enough. */
export type VerdictKey = keyof Requirements | 'lifetimeYears' | 'thrustMillinewtons';

/** Why a requirement cannot be judged. */
export type Obstacle = 'noFullModel' | 'noPower' | 'noStation' | 'noDownlink' | 'longSpiral';

export interface Finding {
  /** The worst value of the flight. */
  readonly worst: number;
  /** When that comes, if it comes on one day. */
  readonly worstDay?: number;
  /** When the limit is first broken, if it is. */
  readonly brokenDay: number | null;
  /** The true value is `worst` or more. */
  readonly isBound?: boolean;
  readonly note?:
    'burn' | 'graveyard' | 'outOfReach' | 'fullModel' | 'neverSeen' | 'drag' | 'time' | 'notRefilled';
  /** The name of the target that fares worst. */
  readonly site?: string;
  /** The plane that fares worst, from 0, when there are several. */
  readonly plane?: number;
}

interface Demand {
  readonly key: VerdictKey;
  readonly limit: number;
  readonly isCeiling: boolean;
}

export type Judged = Demand &
  Finding & {
    /** Room left inside the limit; negative when it is broken. */
    readonly margin: number;
    readonly passes: boolean;
    readonly obstacle?: undefined;
  };

export type Verdict =
  | Judged
  | (Demand & {
      readonly obstacle: Obstacle;
      readonly note?: undefined;
      readonly plane?: undefined;
      readonly passes: false;
      readonly worst: null;
      readonly margin: null;
      readonly brokenDay: null;
    });

export function judge(
  key: VerdictKey,
  isCeiling: boolean,
  limit: number,
  finding: Finding | Obstacle,
): Verdict {
  if (typeof finding === 'string')
    return {
      key,
      isCeiling,
      limit,
      obstacle: finding,
      passes: false,
      worst: null,
      margin: null,
      brokenDay: null,
    };
  const margin = isCeiling ? limit - finding.worst : finding.worst - limit;
  return { key, isCeiling, limit, ...finding, margin, passes: finding.brokenDay === null };
}

/** For a limit that must hold on every day of the life. */
export function everyDay(timeline: Timeline, quantity: Quantity, limit: number, isCeiling: boolean): Finding {
  const { endDay, sampleDays } = timeline;
  const holds = (day: number): boolean =>
    (quantity(timeline, Math.min(day, endDay)) - limit) * (isCeiling ? 1 : -1) <= 0;
  const { value: worst, day: worstDay } = extremeOf(timeline, quantity, isCeiling);
  if (isCeiling ? worst <= limit : worst >= limit) return { worst, worstDay, brokenDay: null };
  let day = 0;
  while (holds(day)) day += sampleDays;
  return { worst, worstDay, brokenDay: day && bisect(day - sampleDays, Math.min(day, endDay), holds, 12) };
}

/** The worst of some findings, broken when the first of them is. */
export function worstOf(findings: readonly Finding[], isCeiling: boolean): Finding {
  const worst = findings.reduce((one, other) =>
    (other.worst - one.worst) * (isCeiling ? 1 : -1) > 0 ? other : one,
  );
  const firstDay = Math.min(...findings.map(({ brokenDay }) => brokenDay ?? Infinity));
  return { ...worst, brokenDay: firstDay < Infinity ? firstDay : null };
}
