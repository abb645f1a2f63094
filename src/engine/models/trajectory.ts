import { runToEnd } from '../../base/job';
import { asinDeg, at, clamp, sinDeg, wrap } from '../../base/math';
import { minimise } from '../../base/minimise';
import { LOCAL_MINUTES_PER_DEG, MEAN_SUN_RATE_DEG_PER_DAY, MS_PER_DAY } from '../astro/constants';
import type { Elements } from '../astro/kepler';
import { atNode, localTimeHours, type NodeName } from '../astro/time';

/** The Earth constants of a model. Altitudes are measured from `radiusKm`. */
export interface EarthModel {
  readonly radiusKm: number;
  readonly muKm3PerS2: number;
  /** Whether positions include the J2 short-period terms. */
  readonly isOblate: boolean;
}

/** The mean elements of one sample. Angles are not wrapped, so that they can be interpolated. */
export interface Sample extends Omit<Elements, 'meanAnomalyDeg'> {
  /** ω + M, which stays smooth where a near-circular orbit's perigee jumps. */
  readonly meanArgumentOfLatitudeDeg: number;
}

/** The mean elements and the mass at every step of a propagation. Both models produce this type. */
export interface Trajectory {
  readonly epochMs: number;
  readonly earth: EarthModel;
  /** The end of life, or re-entry if that comes first. */
  readonly endDay: number;
  readonly reentryDay: number | null;
  /** The interval at which analyses sample the trajectory. */
  readonly sampleDays: number;
  /** The RAAN at day 0 from which the node drift is measured. */
  readonly targetRaanDeg: number;
  /** The initial mean drift rate of the node relative to the Sun. In the classic model this rate never changes. */
  readonly launchDriftDegPerDay: number;
  /** The steps are uneven: they shorten during a burn and as the orbit decays. */
  readonly columns: { readonly [Name in keyof Sample | 'day' | 'massKg']: Float64Array };
  /** The index of the last step at or before each whole day. */
  readonly stepOfDay: Uint32Array;
}

type Columns = Trajectory['columns'];

/** A quantity that has a value at every time on a trajectory. */
export type Quantity = (trajectory: Trajectory, day: number) => number;

/** Returns the index of the last step at or before a day of the trajectory. */
function stepBefore({ columns: { day: days }, stepOfDay }: Trajectory, day: number): number {
  let low = stepOfDay[day | 0] ?? 0;
  let high = stepOfDay[(day | 0) + 1] ?? low;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((days[middle] ?? 0) <= day) low = middle;
    else high = middle - 1;
  }
  return low;
}

function fractionOfStep(days: Float64Array, before: number, day: number): number {
  const fromDay = days[before] ?? 0;
  return before + 1 < days.length ? (day - fromDay) / ((days[before + 1] ?? 0) - fromDay) : 0;
}

/** Interpolates one column linearly. A day outside the trajectory gives the value at the nearer end. */
export const valueAt = (trajectory: Trajectory, name: keyof Columns, day: number): number =>
  columnAt(trajectory, trajectory.columns[name], day);

/** The busiest quantities call this directly, because looking a column up by its name is slow. */
function columnAt(trajectory: Trajectory, column: Float64Array, day: number): number {
  const within = clamp(day, 0, trajectory.endDay);
  const before = stepBefore(trajectory, within);
  return interpolate(column, before, fractionOfStep(trajectory.columns.day, before, within));
}

export const massKgAt: Quantity = (trajectory, day) => valueAt(trajectory, 'massKg', day);

function interpolate(column: Float64Array, before: number, fraction: number): number {
  const first = column[before] ?? 0;
  return fraction === 0 ? first : first + ((column[before + 1] ?? first) - first) * fraction;
}

/** A sample that an inner loop overwrites, so that it allocates nothing. */
export const blankSample = (): { -readonly [Name in keyof Sample]: number } => ({
  semiMajorAxisKm: NaN,
  eccentricity: NaN,
  inclinationDeg: NaN,
  raanDeg: NaN,
  argumentOfPerigeeDeg: NaN,
  meanArgumentOfLatitudeDeg: NaN,
});

/** The first values of one step of a trajectory, and their changes over it. */
class Step {
  columns?: Columns;
  fromDay = NaN;
  toDay = NaN;
  lagDeg = NaN;
  readonly first = blankSample();
  readonly change = blankSample();

  load(trajectory: Trajectory, day: number): void {
    const { columns } = trajectory;
    const { first, change } = this;
    const before = stepBefore(trajectory, day);
    const after = Math.min(before + 1, columns.day.length - 1);
    this.columns = columns;
    this.fromDay = columns.day[before] ?? 0;
    this.toDay = after > before ? (columns.day[after] ?? 0) : Infinity;
    readSample(columns, before, first);
    readSample(columns, after, change);
    // The mean motion follows the semi-major axis, so a decaying orbit lags behind linear interpolation within a step.
    const decayFraction = 1 - change.semiMajorAxisKm / first.semiMajorAxisKm;
    change.semiMajorAxisKm -= first.semiMajorAxisKm;
    change.eccentricity -= first.eccentricity;
    change.inclinationDeg -= first.inclinationDeg;
    change.raanDeg -= first.raanDeg;
    change.argumentOfPerigeeDeg -= first.argumentOfPerigeeDeg;
    change.meanArgumentOfLatitudeDeg -= first.meanArgumentOfLatitudeDeg;
    this.lagDeg = 0.75 * change.meanArgumentOfLatitudeDeg * decayFraction;
  }
}

function readSample(columns: Columns, index: number, into: ReturnType<typeof blankSample>): void {
  into.semiMajorAxisKm = columns.semiMajorAxisKm[index] ?? 0;
  into.eccentricity = columns.eccentricity[index] ?? 0;
  into.inclinationDeg = columns.inclinationDeg[index] ?? 0;
  into.raanDeg = columns.raanDeg[index] ?? 0;
  into.argumentOfPerigeeDeg = columns.argumentOfPerigeeDeg[index] ?? 0;
  into.meanArgumentOfLatitudeDeg = columns.meanArgumentOfLatitudeDeg[index] ?? 0;
}

/** A pass search samples the same step many times in a row, so the latest step is kept. */
const latestStep = new Step();

export function sampleAt(trajectory: Trajectory, day: number, into = blankSample()): Sample {
  const within = clamp(day, 0, trajectory.endDay);
  if (
    trajectory.columns !== latestStep.columns ||
    !(within >= latestStep.fromDay && within < latestStep.toDay)
  )
    latestStep.load(trajectory, within);
  const { first, change, fromDay, toDay, lagDeg } = latestStep;
  const fraction = (within - fromDay) / (toDay - fromDay);
  into.semiMajorAxisKm = first.semiMajorAxisKm + change.semiMajorAxisKm * fraction;
  into.eccentricity = first.eccentricity + change.eccentricity * fraction;
  into.inclinationDeg = first.inclinationDeg + change.inclinationDeg * fraction;
  into.raanDeg = first.raanDeg + change.raanDeg * fraction;
  into.argumentOfPerigeeDeg = first.argumentOfPerigeeDeg + change.argumentOfPerigeeDeg * fraction;
  into.meanArgumentOfLatitudeDeg =
    first.meanArgumentOfLatitudeDeg +
    change.meanArgumentOfLatitudeDeg * fraction -
    lagDeg * fraction * (1 - fraction);
  return into;
}

export function elementsAt(trajectory: Trajectory, day: number): Elements {
  const sample = sampleAt(trajectory, day);
  return {
    semiMajorAxisKm: sample.semiMajorAxisKm,
    eccentricity: sample.eccentricity,
    inclinationDeg: sample.inclinationDeg,
    raanDeg: wrap(sample.raanDeg),
    argumentOfPerigeeDeg: wrap(sample.argumentOfPerigeeDeg),
    meanAnomalyDeg: wrap(sample.meanArgumentOfLatitudeDeg - sample.argumentOfPerigeeDeg),
  };
}

export const utcMsAt = (trajectory: Trajectory, day: number): number => trajectory.epochMs + day * MS_PER_DAY;

export const altitudeKmAt = (trajectory: Trajectory, day: number): number =>
  columnAt(trajectory, trajectory.columns.semiMajorAxisKm, day) - trajectory.earth.radiusKm;

const linearEccentricityKmAt: Quantity = (trajectory, day) =>
  columnAt(trajectory, trajectory.columns.semiMajorAxisKm, day) *
  columnAt(trajectory, trajectory.columns.eccentricity, day);
export const perigeeKmAt: Quantity = (trajectory, day) =>
  altitudeKmAt(trajectory, day) - linearEccentricityKmAt(trajectory, day);
export const apogeeKmAt: Quantity = (trajectory, day) =>
  altitudeKmAt(trajectory, day) + linearEccentricityKmAt(trajectory, day);

/** The angle by which the node lies east of the ideal sun-synchronous plane. */
export const driftDegAt = (trajectory: Trajectory, day: number): number =>
  columnAt(trajectory, trajectory.columns.raanDeg, day) -
  trajectory.targetRaanDeg -
  MEAN_SUN_RATE_DEG_PER_DAY * day;

export const nodeTimeDriftMinAt = (trajectory: Trajectory, day: number): number =>
  LOCAL_MINUTES_PER_DEG * driftDegAt(trajectory, day);

/** Returns the mean local time of a node. The hours continue past midnight, so that a curve has no jump. */
export const nodeHoursAt =
  (node: NodeName): Quantity =>
  (trajectory, day) =>
    atNode(localTimeHours(trajectory.targetRaanDeg, trajectory.epochMs) + 1e-9, node) +
    nodeTimeDriftMinAt(trajectory, day) / 60;

/** Returns the minimum and maximum of a quantity over the samples. */
export function rangeOf(trajectory: Trajectory, quantity: Quantity): [number, number] {
  let min = Infinity;
  let max = -Infinity;
  for (const day of trajectory.columns.day) {
    const value = quantity(trajectory, day);
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  return [min, max];
}

export const inclinationDegAt: Quantity = (trajectory, day) => valueAt(trajectory, 'inclinationDeg', day);

/** The largest node time drift in either direction. */
export const maxNodeTimeDriftMin = (trajectory: Trajectory): number =>
  Math.max(...rangeOf(trajectory, nodeTimeDriftMinAt).map(Math.abs));

/** An orbit whose node time initially drifts faster than this (2 min a day) is not regarded as sun-synchronous. */
const SYNCHRONOUS_LIMIT_DEG_PER_DAY = MEAN_SUN_RATE_DEG_PER_DAY / 2;

export const isSunSynchronous = (trajectory: Trajectory): boolean =>
  Math.abs(trajectory.launchDriftDegPerDay) < SYNCHRONOUS_LIMIT_DEG_PER_DAY;

/**
 * Returns the maximum or minimum of a quantity, and its day. A tie goes to the end of life.
 * Every peak that could hold the extreme is refined between its samples, so the result hardly depends on the sampling.
 */
export function extremeOf(
  trajectory: Trajectory,
  quantity: Quantity,
  isMax: boolean,
): { value: number; day: number } {
  const { endDay, sampleDays } = trajectory;
  const sign = isMax ? -1 : 1;
  const cost = (day: number): number => sign * quantity(trajectory, day);
  const last = Math.ceil(endDay / sampleDays);
  const dayOf = (index: number): number => clamp(index * sampleDays, 0, endDay);
  const costs = new Float64Array(last + 1).map((_, index) => cost(dayOf(index)));
  let best = { cost: at(costs, last), day: endDay };
  costs.forEach((value, index) => {
    if (value < best.cost) best = { cost: value, day: dayOf(index) };
  });
  costs.forEach((value, index) => {
    const [before, after] = [costs[index - 1] ?? value, costs[index + 1] ?? value];
    if (value > Math.min(before, after) || 2 * value - Math.max(before, after) >= best.cost) return;
    const day = runToEnd(minimise(cost, dayOf(index - 1), dayOf(index + 1), 8));
    const refined = cost(day);
    if (refined < best.cost) best = { cost: refined, day };
  });
  // A burn ends between two samples, and leaves a sharp peak there.
  const { day: stepDays, massKg } = trajectory.columns;
  for (let step = 1; step < stepDays.length; step++) {
    const day = stepDays[step] ?? 0;
    if (massKg[step] !== massKg[step - 1] && day % 1 !== 0 && cost(day) < best.cost)
      best = { cost: cost(day), day };
  }
  return { value: sign * best.cost, day: best.day };
}

/** The nodes of an equatorial orbit are undefined. */
export const isEquatorial = (trajectory: Trajectory): boolean =>
  sinDeg(inclinationDegAt(trajectory, 0)) < 1e-3;

/** The inertial precession rate of the node, averaged over the trajectory. */
export const meanRaanRateDegPerDay = (trajectory: Trajectory): number =>
  (valueAt(trajectory, 'raanDeg', trajectory.endDay) - valueAt(trajectory, 'raanDeg', 0)) / trajectory.endDay;

/** Returns the time in which the node time goes once round the clock. */
export const nodeTimeCycleDays = (trajectory: Trajectory): number =>
  360 / Math.abs(meanRaanRateDegPerDay(trajectory) - MEAN_SUN_RATE_DEG_PER_DAY);

/** Returns the largest angle between the orbit plane and the equator, for a prograde or a retrograde orbit. */
export const maxInclinationDeg = (trajectory: Trajectory): number =>
  rangeOf(trajectory, (_, day) => asinDeg(sinDeg(inclinationDegAt(trajectory, day))))[1];
