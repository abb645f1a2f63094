import { formatDate, formatIso, formatMoment } from '../../base/format';
import { InputError } from '../../base/InputError';
import { at, clamp } from '../../base/math';
import type { Limits } from '../../base/schemaParts';
import type { Forecast } from '../../engine/assessment/parts';
import { MS_PER_DAY, SECONDS_PER_DAY } from '../../engine/astro/constants';
import { toJ2000 } from '../../engine/astro/precession';
import { add, length, scale, subtract, unit, type Vector } from '../../engine/astro/vector';
import { osculatingSpeedKmPerS } from '../../engine/models/osculatingSpeed';
import { positionKmAt } from '../../engine/models/position';
import { altitudeKmAt, utcMsAt, type Trajectory } from '../../engine/models/trajectory';

/** The time span of an ephemeris. `startMs` defaults to the design's epoch. */
export interface Span {
  readonly startMs?: number;
  readonly days: number;
  readonly stepS: number;
}

export const DEFAULT_SPAN: Span = { days: 1, stepS: 60 };
export const SPAN_LIMITS = {
  days: { min: 0, aboveMin: true, max: 20_000, unit: 'days' },
  stepS: { min: 0.1, max: SECONDS_PER_DAY, unit: 's' },
} satisfies Record<string, Limits>;
const MAX_STATES = 500_000;

/** A position and velocity in the EME2000 frame. */
export interface StateVector {
  readonly utcMs: number;
  readonly positionKm: Vector;
  readonly velocityKmPerS: Vector;
}

export const describeStates = ({ earth }: Trajectory): string =>
  earth.isOblate
    ? 'Osculating states, rebuilt from mean elements with the first-order J2 short-period terms.'
    : 'States on the mean ellipse of the classic model, with no short-period terms: not osculating.';

/** In a low orbit, first-order positions leave a smaller error than this in their slope. */
const MAX_SPEED_CORRECTION_KM_PER_S = 1.5e-4;
const LOW_ORBIT_BELOW_KM = 5000;

/**
 * Corrects the slope of the positions to the speed that gives the mean orbit's energy. That energy leaves out the
 * short-period effect of drag and thrust, so in a low orbit the correction is limited.
 */
function speedKmPerS(
  { design, trajectory }: Forecast,
  day: number,
  positionKm: Vector,
  slopeKmPerS: number,
): number {
  const correction = osculatingSpeedKmPerS(trajectory, day, positionKm, design.forces.sunMoon) - slopeKmPerS;
  const limit = altitudeKmAt(trajectory, day) < LOW_ORBIT_BELOW_KM ? MAX_SPEED_CORRECTION_KM_PER_S : Infinity;
  return slopeKmPerS + clamp(correction, -limit, limit);
}

function stateAt(forecast: Forecast, utcMs: number): StateVector {
  const { trajectory } = forecast;
  const positionAt = (seconds: number): Vector => positionKmAt(trajectory, seconds / SECONDS_PER_DAY);
  // The velocity is the slope of a parabola through three positions, which are kept within the trajectory's
  // span.
  const [nowS, endS] = [(utcMs - trajectory.epochMs) / 1000, trajectory.endDay * SECONDS_PER_DAY];
  const gapS = Math.min(0.5, endS / 2);
  const middleS = clamp(nowS, gapS, endS - gapS);
  const offset = (nowS - middleS) / gapS;
  const weighted = [offset - 0.5, -2 * offset, offset + 0.5].map((weight, index) =>
    scale(positionAt(middleS + (index - 1) * gapS), weight / gapS),
  );
  const [positionKm, slope] = [positionAt(nowS), weighted.reduce(add)];
  const velocity = trajectory.earth.isOblate
    ? scale(unit(slope), speedKmPerS(forecast, nowS / SECONDS_PER_DAY, positionKm, length(slope)))
    : slope;
  return { utcMs, positionKm: toJ2000(positionKm, utcMs), velocityKmPerS: toJ2000(velocity, utcMs) };
}

/** Cuts a span at the end of the trajectory and counts its states. Throws an InputError if it cannot be exported. */
export function planEphemeris(
  trajectory: Trajectory,
  span: Span,
): Record<'startMs' | 'stopMs' | 'stepMs' | 'count', number> {
  const { startMs = trajectory.epochMs, days, stepS } = span;
  const lastMs = Math.floor(utcMsAt(trajectory, trajectory.endDay));
  if (startMs < trajectory.epochMs || startMs >= lastMs) {
    throw new InputError(
      'start',
      `${formatIso(startMs)} is outside the mission, which runs from ${formatMoment(trajectory.epochMs)} to ${formatMoment(lastMs)}.`,
    );
  }
  const stopMs = Math.min(lastMs, startMs + Math.max(1, Math.round(1000 * days * SECONDS_PER_DAY)));
  const stepMs = Math.round(1000 * stepS);
  // A last step under 5% of the others joins the one before. A last step under 50% is averaged with the one
  // before.
  const count = Math.max(1, Math.ceil((stopMs - startMs) / stepMs - 0.05)) + 1;
  if (count > MAX_STATES)
    throw new InputError(
      'step',
      `The ephemeris would have ${count} states; the maximum is ${MAX_STATES}. Use a longer step or a shorter span.`,
    );
  return { startMs, stopMs, stepMs, count };
}

/** Returns states at equal steps and at the end of the span. */
export function ephemeris(forecast: Forecast, span: Span): StateVector[] {
  const { startMs, stopMs, stepMs, count } = planEphemeris(forecast.trajectory, span);
  const timesMs = Array.from({ length: count }, (_, index) =>
    index === count - 1 ? stopMs : startMs + index * stepMs,
  );
  if (count > 2 && stopMs - at(timesMs, count - 2) < stepMs / 2)
    timesMs[count - 2] = Math.round((stopMs + at(timesMs, count - 3)) / 2);
  return timesMs.map((utcMs) => stateAt(forecast, utcMs));
}

type States = readonly StateVector[];

function interpolatePositionKm(nodes: States, utcMs: number): Vector {
  const lagrangeWeight = (node: StateVector): number =>
    nodes
      .filter((other) => other !== node)
      .reduce((weight, other) => (weight * (utcMs - other.utcMs)) / (node.utcMs - other.utcMs), 1);
  return nodes.map((node) => scale(node.positionKm, lagrangeWeight(node))).reduce(add);
}

const MAX_INTERPOLATION_ERROR_KM = 0.1;

/**
 * Tests Lagrange interpolation at the middle of each step. Returns a warning if it is too far from the
 * trajectory.
 */
function interpolationWarning(trajectory: Trajectory, states: States, degree: number): string | null {
  let worstKm = 0;
  for (let index = 0; index < states.length - 1; index++) {
    const utcMs = (at(states, index).utcMs + at(states, index + 1).utcMs) / 2;
    const first = clamp(index - (degree >> 1), 0, states.length - degree - 1);
    const interpolatedKm = interpolatePositionKm(states.slice(first, first + degree + 1), utcMs);
    const trueKm = toJ2000(positionKmAt(trajectory, (utcMs - trajectory.epochMs) / MS_PER_DAY), utcMs);
    worstKm = Math.max(worstKm, length(subtract(interpolatedKm, trueKm)));
  }
  return worstKm > MAX_INTERPOLATION_ERROR_KM
    ? `Interpolating between these states is up to ${worstKm.toFixed(worstKm < 10 ? 1 : 0)} km wrong. Use a shorter step.`
    : null;
}

/** The years with a leap second at the end of June, and at the end of December (IERS Bulletin C). */
const LEAP_SECOND_YEARS = {
  6: [1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015],
  12: [1972, 1973, 1974, 1975, 1976, 1977, 1978, 1979, 1987, 1989, 1990, 1995, 1998, 2005, 2008, 2016],
};
const LEAP_SECONDS_MS = Object.entries(LEAP_SECOND_YEARS).flatMap(([month, years]) =>
  years.map((year) => Date.UTC(year, Number(month))),
);

function leapSecondWarning(states: States): string | null {
  const leapMs = LEAP_SECONDS_MS.find(
    (utcMs) => utcMs > at(states, 0).utcMs && utcMs <= at(states, states.length - 1).utcMs,
  );
  return leapMs === undefined
    ? null
    : `The ephemeris spans the leap second at the end of ${formatDate(leapMs - 1)}, which the states leave out: those after it are a second behind their UTC times.`;
}

/** Returns the warnings for an ephemeris, and whether interpolation of this degree is accurate enough. */
export function checkEphemeris(
  trajectory: Trajectory,
  states: States,
  degree: number,
): { warnings: string[]; canInterpolate: boolean } {
  const interpolation = interpolationWarning(trajectory, states, degree);
  const warnings = [interpolation, leapSecondWarning(states)];
  return { warnings: warnings.filter((warning) => warning !== null), canInterpolate: !interpolation };
}

export const OEM_VERSIONS = ['2.0', '1.0'] as const;

export interface ExportOptions {
  readonly oemVersion?: (typeof OEM_VERSIONS)[number];
  readonly warn?: (text: string) => void;
}
