import type { Design } from '../../design/design';
import { withAreasScaled } from '../../design/dragArea';
import { LOCAL_MINUTES_PER_DEG } from '../astro/constants';
import type { InjectionErrors } from '../models/full/fullForecast';
import type { SolarDeviation } from '../models/propagator/solarActivity';

export const RUN_COUNT = 256;

/** The random inputs of one Monte Carlo run, in standard deviations. */
export type Dispersions = Readonly<Record<'sun' | 'drag' | 'altitude' | 'inclination' | 'nodeTime', number>>;

/** The quantile of the normal distribution, within 4.5e-4 (Abramowitz and Stegun, 26.2.23). */
function normalQuantile(probability: number): number {
  const t = Math.sqrt(-2 * Math.log(Math.min(probability, 1 - probability)));
  return (
    Math.sign(probability - 0.5) *
    (t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308))))
  );
}

/**
 * Samples the inputs on a shifted lattice. Each input takes each of 256 equal quantiles once, and the
 * bit-reversed order keeps the first 32, 64 and 128 runs evenly distributed as well.
 */
function sampleLattice(index: number): Dispersions {
  const reversed = parseInt([...index.toString(2).padStart(8, '0')].reverse().join(''), 2);
  const sample = (stride: number, shift: number): number =>
    normalQuantile((((reversed * stride + shift) % RUN_COUNT) + 0.5) / RUN_COUNT);
  return {
    sun: sample(1, 139),
    drag: sample(99, 85),
    altitude: sample(67, 180),
    inclination: sample(117, 107),
    nodeTime: sample(45, 44),
  };
}

const lattice: Dispersions[] = [];

export const dispersionsOf = (index: number): Dispersions => (lattice[index] ??= sampleLattice(index));

/** Returns a reproducible normal variate for a run and a counter, using MurmurHash3's finaliser. */
function seededNormal(index: number, counter: number): number {
  let bits = Math.imul(index + 1, 0x9e3779b1) ^ Math.imul(counter, 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return normalQuantile((((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32);
}

/** Returns independent dispersions for a further satellite of a constellation. */
export function satelliteDispersions(index: number, satellite: number): Omit<Dispersions, 'sun'> {
  // Negative counters keep these apart from the months of the solar activity.
  const sample = (input: number): number => seededNormal(index, -4 * satellite - input);
  return { drag: sample(0), altitude: sample(1), inclination: sample(2), nodeTime: sample(3) };
}

/** The month-to-month correlation of the error in the solar forecast, for a time constant of four years. */
const SOLAR_CORRELATION = Math.exp(-1 / 48);

/** A run's path is the same for every design, so it is kept. */
const solarPaths: number[][] = [];

/** Returns a run's solar activity error: a first-order autoregressive process that starts in a given month. */
export function solarDeviationPath(index: number, firstMonth: number): SolarDeviation {
  const path = (solarPaths[index] ??= [dispersionsOf(index).sun]);

  return (month) => {
    const age = Math.max(0, month - firstMonth);
    while (path.length <= age)
      path.push(
        SOLAR_CORRELATION * (path[path.length - 1] ?? 0) +
          Math.sqrt(1 - SOLAR_CORRELATION ** 2) * seededNormal(index, path.length),
      );
    return path[age] ?? 0;
  };
}

/** Returns the injection errors that remain in a run. Station-keeping corrects the elements that it controls. */
export function injectionErrors(
  { injection, stationKeeping }: Design,
  { altitude, inclination, nodeTime }: Omit<Dispersions, 'sun' | 'drag'>,
): InjectionErrors {
  // The design states 3σ errors.
  return {
    altitudeKm: stationKeeping.altitude ? 0 : (altitude * injection.altitudeErrorKm) / 3,
    inclinationDeg: stationKeeping.inclination ? 0 : (inclination * injection.inclinationErrorDeg) / 3,
    raanDeg: (nodeTime * injection.nodeTimeErrorMin) / 3 / LOCAL_MINUTES_PER_DEG,
  };
}

/** Scales the drag area log-normally. */
export const withDragError = (design: Design, errorPercent: number): Design => ({
  ...design,
  spacecraft: withAreasScaled(design.spacecraft, Math.exp(errorPercent / 100)),
});
