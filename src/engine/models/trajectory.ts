import { clamp, lerp, sinDeg, wrap } from '../../base/math';
import { LOCAL_MINUTES_PER_DEG, MEAN_SUN_RATE_DEG_PER_DAY, MS_PER_DAY } from '../astro/constants';
import type { Elements } from '../astro/kepler';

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

/**
 * Mean elements sampled every `sampleDays` from day 0, with a last sample at `endDay`.
 * Both models produce this type.
 */
export interface Trajectory {
  readonly epochMs: number;
  readonly earth: EarthModel;
  /** The end of life, or re-entry if that comes first. */
  readonly endDay: number;
  readonly reentryDay: number | null;
  readonly sampleDays: number;
  /** The RAAN at day 0 from which the node drift is measured. */
  readonly targetRaanDeg: number;
  /** The initial mean drift rate of the node relative to the Sun. In the classic model this rate never changes. */
  readonly launchDriftDegPerDay: number;
  readonly columns: { readonly [Name in keyof Sample]: Float64Array };
}

type Columns = Trajectory['columns'];

const columnsOf = (make: (name: keyof Sample) => Float64Array): Columns => ({
  semiMajorAxisKm: make('semiMajorAxisKm'),
  eccentricity: make('eccentricity'),
  inclinationDeg: make('inclinationDeg'),
  raanDeg: make('raanDeg'),
  argumentOfPerigeeDeg: make('argumentOfPerigeeDeg'),
  meanArgumentOfLatitudeDeg: make('meanArgumentOfLatitudeDeg'),
});

export const emptyColumns = (count: number): Columns => columnsOf(() => new Float64Array(count));
export const trimColumns = (columns: Columns, count: number): Columns =>
  columnsOf((name) => columns[name].slice(0, count));

export function writeSample(columns: Columns, index: number, sample: Sample): void {
  columns.semiMajorAxisKm[index] = sample.semiMajorAxisKm;
  columns.eccentricity[index] = sample.eccentricity;
  columns.inclinationDeg[index] = sample.inclinationDeg;
  columns.raanDeg[index] = sample.raanDeg;
  columns.argumentOfPerigeeDeg[index] = sample.argumentOfPerigeeDeg;
  columns.meanArgumentOfLatitudeDeg[index] = sample.meanArgumentOfLatitudeDeg;
}

/** Builds a trajectory with daily samples, from a function that gives the elements on any day. */
export function sampleTrajectory(
  head: Omit<Trajectory, 'columns'>,
  sampleOn: (day: number) => Sample,
): Trajectory {
  const count = Math.ceil(head.endDay) + 1;
  const columns = emptyColumns(count);
  for (let index = 0; index < count; index++)
    writeSample(columns, index, sampleOn(Math.min(index, head.endDay)));
  return { ...head, columns };
}

/** A quantity that has a value at every time on a trajectory. */
export type Quantity = (trajectory: Trajectory, day: number) => number;

/** Interpolates one element linearly. A day outside the trajectory gives the value at the nearer end. */
export function valueAt(
  { columns, endDay, sampleDays }: Trajectory,
  name: keyof Sample,
  day: number,
): number {
  const position = clamp(day, 0, endDay) / sampleDays;
  return interpolate(columns[name], Math.floor(position), stepFraction(position, endDay / sampleDays));
}

/**
 * The fraction of the way from one sample to the next. `position` is in samples, and the last step may be short.
 */
function stepFraction(position: number, lastPosition: number): number {
  const before = Math.floor(position);
  return position === before ? 0 : (position - before) / (Math.min(before + 1, lastPosition) - before);
}

function interpolate(column: Float64Array, before: number, fraction: number): number {
  const first = column[before] ?? 0;
  return fraction === 0 ? first : lerp(first, column[before + 1] ?? first, fraction);
}

/**
 * A decaying orbit speeds up, so between samples it lags behind linear
 * interpolation (by 50 km at 250 km altitude).
 */
function lagDeg(
  { semiMajorAxisKm: axes, meanArgumentOfLatitudeDeg: angles }: Columns,
  before: number,
  fraction: number,
): number {
  if (fraction === 0) return 0;
  const decayFraction = Math.max(0, 1 - (axes[before + 1] ?? Infinity) / (axes[before] ?? 1));
  return (
    0.75 * ((angles[before + 1] ?? 0) - (angles[before] ?? 0)) * decayFraction * fraction * (1 - fraction)
  );
}

export function sampleAt({ columns, endDay, sampleDays }: Trajectory, day: number): Sample {
  const position = clamp(day, 0, endDay) / sampleDays;
  const before = Math.floor(position);
  const fraction = stepFraction(position, endDay / sampleDays);
  return {
    semiMajorAxisKm: interpolate(columns.semiMajorAxisKm, before, fraction),
    eccentricity: interpolate(columns.eccentricity, before, fraction),
    inclinationDeg: interpolate(columns.inclinationDeg, before, fraction),
    raanDeg: interpolate(columns.raanDeg, before, fraction),
    argumentOfPerigeeDeg: interpolate(columns.argumentOfPerigeeDeg, before, fraction),
    meanArgumentOfLatitudeDeg:
      interpolate(columns.meanArgumentOfLatitudeDeg, before, fraction) - lagDeg(columns, before, fraction),
  };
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
  valueAt(trajectory, 'semiMajorAxisKm', day) - trajectory.earth.radiusKm;

const linearEccentricityKmAt: Quantity = (trajectory, day) =>
  valueAt(trajectory, 'semiMajorAxisKm', day) * valueAt(trajectory, 'eccentricity', day);
export const perigeeKmAt: Quantity = (trajectory, day) =>
  altitudeKmAt(trajectory, day) - linearEccentricityKmAt(trajectory, day);
export const apogeeKmAt: Quantity = (trajectory, day) =>
  altitudeKmAt(trajectory, day) + linearEccentricityKmAt(trajectory, day);

/** The angle by which the node lies east of the ideal sun-synchronous plane. */
export const driftDegAt = (trajectory: Trajectory, day: number): number =>
  valueAt(trajectory, 'raanDeg', day) - trajectory.targetRaanDeg - MEAN_SUN_RATE_DEG_PER_DAY * day;

export const nodeTimeDriftMinAt = (trajectory: Trajectory, day: number): number =>
  LOCAL_MINUTES_PER_DEG * driftDegAt(trajectory, day);

/** Returns the minimum and maximum of a quantity over the samples. */
export function rangeOf(trajectory: Trajectory, quantity: Quantity): [number, number] {
  let min = Infinity;
  let max = -Infinity;
  for (let index = 0; index < trajectory.columns.raanDeg.length; index++) {
    const value = quantity(trajectory, Math.min(index * trajectory.sampleDays, trajectory.endDay));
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

/** Returns the maximum or minimum of a quantity, and its day. A tie goes to the end of life. */
export function extremeOf(
  trajectory: Trajectory,
  quantity: Quantity,
  isMax: boolean,
): { value: number; day: number } {
  const { endDay, sampleDays } = trajectory;
  let extreme = { value: quantity(trajectory, endDay), day: endDay };
  for (let day = 0; day < endDay; day += sampleDays) {
    const value = quantity(trajectory, day);
    if (isMax ? value > extreme.value : value < extreme.value) extreme = { value, day };
  }
  return extreme;
}

/** The nodes of an equatorial orbit are undefined. */
export const isEquatorial = (trajectory: Trajectory): boolean =>
  sinDeg(inclinationDegAt(trajectory, 0)) < 1e-3;

/** The inertial precession rate of the node, averaged over the trajectory. */
export const meanRaanRateDegPerDay = (trajectory: Trajectory): number =>
  (valueAt(trajectory, 'raanDeg', trajectory.endDay) - valueAt(trajectory, 'raanDeg', 0)) / trajectory.endDay;
