import { bisect } from '../../base/math';
import type { Design } from '../../design/design';
import { extremeOf, type Quantity, type Trajectory } from '../models/trajectory';
import type { Mission } from './Mission';

/** Whether a limit is an upper or a lower bound. */
export type Direction = 'maximum' | 'minimum';

/** The reason why a requirement cannot be evaluated. */
export type Obstacle =
  'noFullModel' | 'noPower' | 'noStation' | 'noDownlink' | 'longSpiral' | 'mostlyPropellant';

/** What an evaluation takes: one value for each day, a propagation to re-entry, or a search for every pass. */
export type Cost = 'daily' | 'decay' | 'passSearch';

/** The worst value that a requirement's quantity takes over the design life. */
export interface WorstCase {
  readonly worst: number;
  /** The day of that value, if it belongs to one day. */
  readonly worstDay?: number;
  /** The day on which the limit is first violated, or `null` if it never is. */
  readonly brokenDay: number | null;
  /** The true value is `worst` or more. */
  readonly isBound?: boolean;
  /** A manoeuvre is sized to meet the limit, so a small margin is no reason to look more closely. */
  readonly isMetByDesign?: boolean;
  /** Selects a special wording of the result. */
  readonly note?:
    | 'burn'
    | 'graveyard'
    | 'outOfReach'
    | 'fullModel'
    | 'neverSeen'
    | 'drag'
    | 'time'
    | 'notRefilled'
    | 'fromInjection';
  /** The name of the target that has the worst value. */
  readonly site?: string;
}

/** The design parameters that the search for proposed changes may alter. */
export const PARAMETERS = [
  'bias',
  'disposal',
  'inclinationMaintenance',
  'altitudeMaintenance',
  'altitude',
  'nodeTime',
] as const;
export type Parameter = (typeof PARAMETERS)[number];
export const ALTITUDE_PARAMETERS = ['altitude', 'altitudeMaintenance'] as const;
export const ORBIT_PARAMETERS = PARAMETERS.filter((parameter) => parameter !== 'disposal');

/** A quantity that the trade map shows in place of a requirement's own, because it is more informative. */
export interface TradeMeasure {
  readonly unit: string;
  readonly valueOf: (mission: Mission) => number;
  /** The value at which the requirement is just met, or `null` with no limit. */
  readonly limitOf: (design: Design) => number | null;
  readonly scale?: 'signed' | 'logarithmic';
  /** It is also meaningful for a satellite that re-enters during its design life. */
  readonly coversReentry?: boolean;
}

/** The one declaration of a requirement. The verdicts, Monte Carlo runs, search and trade map all use it. */
export interface Requirement {
  readonly unit: string;
  readonly direction: Direction;
  /** Returns the worst case over the design life. A coarse mission or a Monte Carlo run takes the same path. */
  readonly evaluate: (mission: Mission, limit: number) => WorstCase | Obstacle;
  readonly cost: Cost | ((mission: Pick<Mission, 'design' | 'trajectory'>) => Cost);
  /** It is evaluated on all the satellites together. Otherwise, each orbit plane must meet it separately. */
  readonly isForConstellation?: boolean;
  /** It is the worst of many passes or gaps, so a mission that violates it early violates it whatever follows. */
  readonly canFailEarly?: boolean;
  /** It limits the propulsion system itself, so it does not apply to a mission without burns. */
  readonly isForPropulsion?: boolean;
  /** Whether the quantity jumps with small changes of the inputs, so that one run says nothing about another. */
  readonly isChaotic?: (mission: Mission) => boolean;
  readonly dependsOn: readonly Parameter[];
  /** The way of changing the altitude that can only make a failure worse. */
  readonly worsensWith?: 'higher' | 'lower';
  /** The limit that applies, where other inputs than `design.requirements` can also set it. */
  readonly limitOf?: (mission: Mission) => number | null;
  /** Whether a Pass is at risk for a reason that the Monte Carlo runs do not cover. */
  readonly hasOwnRisk?: (mission: Mission) => boolean;
  /** The limit that physics sets when the user has set none, or `null` if there is none for this mission. */
  readonly implicitLimit?: (mission: Mission) => number | null;
  /** An implicit limit is normally listed only when it is violated. */
  readonly isAlwaysListed?: boolean;
  /** Whether the trade map offers this quantity. By default it does. */
  readonly isMappable?: (mission: Pick<Mission, 'design' | 'trajectory'>) => boolean;
  readonly tradeMeasure?: TradeMeasure;
}

/** Returns how far a value is inside a limit. The margin is negative when the limit is violated. */
export const marginOf = (value: number, limit: number, direction: Direction): number =>
  direction === 'maximum' ? limit - value : value - limit;

/** Returns the worst case of a quantity that must stay within a limit on every day of the design life. */
export function worstDailyValue(
  trajectory: Trajectory,
  quantity: Quantity,
  limit: number,
  direction: Direction,
): WorstCase {
  const { sampleDays } = trajectory;
  const holds = (day: number): boolean => marginOf(quantity(trajectory, day), limit, direction) >= 0;
  const { value: worst, day: worstDay } = extremeOf(trajectory, quantity, direction === 'maximum');
  if (marginOf(worst, limit, direction) >= 0) return { worst, worstDay, brokenDay: null };
  let day = 0;
  while (day < worstDay && holds(day)) day += sampleDays;
  return { worst, worstDay, brokenDay: day && bisect(day - sampleDays, Math.min(day, worstDay), holds, 12) };
}

/** Returns the worst of several cases, with the earliest violation among them. */
export function worstOf(cases: readonly WorstCase[], direction: Direction): WorstCase {
  const worst = cases.reduce((one, other) => (marginOf(other.worst, one.worst, direction) < 0 ? other : one));
  const firstDay = cases.reduce((first, { brokenDay }) => Math.min(first, brokenDay ?? Infinity), Infinity);
  return { ...worst, brokenDay: firstDay < Infinity ? firstDay : null };
}

/** Returns the direction and evaluation of a requirement on a quantity that has a value each day. */
export const dailyLimit = (
  direction: Direction,
  quantityOf: (design: Design) => Quantity | Obstacle,
): Pick<Requirement, 'direction' | 'evaluate' | 'cost'> => ({
  direction,
  cost: 'daily',
  evaluate({ design, trajectory }, limit) {
    const quantity = quantityOf(design);
    return typeof quantity === 'string' ? quantity : worstDailyValue(trajectory, quantity, limit, direction);
  },
});
