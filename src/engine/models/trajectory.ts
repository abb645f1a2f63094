import { clamp, lerp, sinDeg, wrap } from '../../base/math';
import { LOCAL_MINUTES_PER_DEG, MEAN_SUN_RATE_DEG_PER_DAY, MS_PER_DAY } from '../astro/constants';
import type { Elements } from '../astro/kepler';

/** The Earth as a model sees it. Altitudes are measured from `radiusKm`. */
export interface EarthModel {
  readonly radiusKm: number;
  readonly muKm3PerS2: number;
  /** Whether its bulge lifts the flown path off the mean ellipse. */
  readonly isOblate: boolean;
}

/** Elements as stored. Angles are not wrapped, so that they interpolate. */
export interface Sample extends Omit<Elements, 'meanAnomalyDeg'> {
  /** ω + M, which stays smooth where a near-circular orbit's perigee jumps. */
  readonly meanArgumentOfLatitudeDeg: number;
}

/** Samples at even steps from day 0, and one more at `endDay`. Every model gives this type. */
export interface Trajectory {
  readonly epochMs: number;
  readonly earth: EarthModel;
  /** The end of life, or re-entry if that comes first. */
  readonly endDay: number;
  readonly reentryDay: number | null;
  readonly sampleDays: number;
  /** The node that drift is measured from. */
  readonly targetRaanDeg: number;
  /** How fast the node leaves the Sun at first, without its short wobbles. The classic model has one rate for the whole life. */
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

/** Builds a timeline whose end is known beforehand. */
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

/** Anything that has a value on each day of a timeline. */
export type Quantity = (trajectory: Trajectory, day: number) => number;

/** One column between its samples. Days outside the timeline give its nearest end. */
export function valueAt(
  { columns, endDay, sampleDays }: Trajectory,
  name: keyof Sample,
  day: number,
): number {
  const place = clamp(day, 0, endDay) / sampleDays;
  return between(columns[name], Math.floor(place), shareOf(place, endDay / sampleDays));
}

/** How far a place is from the sample before it to the next. The last step may be a short one. */
function shareOf(place: number, lastPlace: number): number {
  const before = Math.floor(place);
  return place === before ? 0 : (place - before) / (Math.min(before + 1, lastPlace) - before);
}

function between(column: Float64Array, before: number, share: number): number {
  const first = column[before] ?? 0;
  return share === 0 ? first : lerp(first, column[before + 1] ?? first, share);
}

/** A sinking orbit speeds up, so between two samples it is behind a straight line: at 250 km, by 50 km. */
function lagDeg(
  { semiMajorAxisKm: axes, meanArgumentOfLatitudeDeg: angles }: Columns,
  before: number,
  share: number,
): number {
  if (share === 0) return 0;
  const sunkShare = Math.max(0, 1 - (axes[before + 1] ?? Infinity) / (axes[before] ?? 1));
  return 0.75 * ((angles[before + 1] ?? 0) - (angles[before] ?? 0)) * sunkShare * share * (1 - share);
}

export function sampleAt({ columns, endDay, sampleDays }: Trajectory, day: number): Sample {
  const place = clamp(day, 0, endDay) / sampleDays;
  const before = Math.floor(place);
  const share = shareOf(place, endDay / sampleDays);
  return {
    semiMajorAxisKm: between(columns.semiMajorAxisKm, before, share),
    eccentricity: between(columns.eccentricity, before, share),
    inclinationDeg: between(columns.inclinationDeg, before, share),
    raanDeg: between(columns.raanDeg, before, share),
    argumentOfPerigeeDeg: between(columns.argumentOfPerigeeDeg, before, share),
    meanArgumentOfLatitudeDeg:
      between(columns.meanArgumentOfLatitudeDeg, before, share) - lagDeg(columns, before, share),
  };
}

export function elementsAt(trajectory: Trajectory, day: number): Elements {
  const {
    semiMajorAxisKm,
    eccentricity,
    inclinationDeg,
    raanDeg,
    argumentOfPerigeeDeg,
    meanArgumentOfLatitudeDeg,
  } = sampleAt(trajectory, day);
  return {
    semiMajorAxisKm,
    eccentricity,
    inclinationDeg,
    raanDeg: wrap(raanDeg),
    argumentOfPerigeeDeg: wrap(argumentOfPerigeeDeg),
    meanAnomalyDeg: wrap(meanArgumentOfLatitudeDeg - argumentOfPerigeeDeg),
  };
}

export const utcMsAt = (trajectory: Trajectory, day: number): number => trajectory.epochMs + day * MS_PER_DAY;

export const altitudeKmAt = (trajectory: Trajectory, day: number): number =>
  valueAt(trajectory, 'semiMajorAxisKm', day) - trajectory.earth.radiusKm;

const swingKmAt: Quantity = (trajectory, day) =>
  valueAt(trajectory, 'semiMajorAxisKm', day) * valueAt(trajectory, 'eccentricity', day);
export const perigeeKmAt: Quantity = (trajectory, day) =>
  altitudeKmAt(trajectory, day) - swingKmAt(trajectory, day);
export const apogeeKmAt: Quantity = (trajectory, day) =>
  altitudeKmAt(trajectory, day) + swingKmAt(trajectory, day);

/** How far east the node is of a plane that left the launch with it and follows the mean Sun. */
export const driftDegAt = (trajectory: Trajectory, day: number): number =>
  valueAt(trajectory, 'raanDeg', day) - trajectory.targetRaanDeg - MEAN_SUN_RATE_DEG_PER_DAY * day;

export const nodeTimeShiftMinAt = (trajectory: Trajectory, day: number): number =>
  LOCAL_MINUTES_PER_DEG * driftDegAt(trajectory, day);

/** The least and greatest value of a quantity over the samples. */
export function rangeOf(trajectory: Trajectory, quantity: Quantity): [number, number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (let index = 0; index < trajectory.columns.raanDeg.length; index++) {
    const value = quantity(trajectory, Math.min(index * trajectory.sampleDays, trajectory.endDay));
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }
  return [least, greatest];
}

export const inclinationDegAt: Quantity = (trajectory, day) => valueAt(trajectory, 'inclinationDeg', day);

/** The furthest that the node time strays from its launch value, either way. */
export const worstShiftMin = (trajectory: Trajectory): number =>
  Math.max(...rangeOf(trajectory, nodeTimeShiftMinAt).map(Math.abs));

/** An orbit whose node time starts to move faster than this (2 min a day) is not meant to follow the Sun. */
const SYNCHRONOUS_LIMIT_DEG_PER_DAY = MEAN_SUN_RATE_DEG_PER_DAY / 2;

export const isSunSynchronous = (trajectory: Trajectory): boolean =>
  Math.abs(trajectory.launchDriftDegPerDay) < SYNCHRONOUS_LIMIT_DEG_PER_DAY;

/** The greatest or least value of a quantity, and the day of it. A tie goes to the end of life. */
export function extremeOf(
  trajectory: Trajectory,
  quantity: Quantity,
  isGreatest: boolean,
): { value: number; day: number } {
  const { endDay, sampleDays } = trajectory;
  let extreme = { value: quantity(trajectory, endDay), day: endDay };
  for (let day = 0; day < endDay; day += sampleDays) {
    const value = quantity(trajectory, day);
    if (isGreatest ? value > extreme.value : value < extreme.value) extreme = { value, day };
  }
  return extreme;
}

/** Such an orbit has no nodes to speak of. */
export const isEquatorial = (trajectory: Trajectory): boolean =>
  sinDeg(inclinationDegAt(trajectory, 0)) < 1e-3;

/** How fast the plane turns against the stars, over the whole flight. */
export const meanRaanRateDegPerDay = (trajectory: Trajectory): number =>
  (valueAt(trajectory, 'raanDeg', trajectory.endDay) - valueAt(trajectory, 'raanDeg', 0)) / trajectory.endDay;
