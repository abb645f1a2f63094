import { formatDate, formatIso, formatMoment } from '../../base/format';
import { InputError } from '../../base/InputError';
import { at, clamp } from '../../base/math';
import type { Limits } from '../../base/schemaParts';
import type { Forecast } from '../../engine/assessment/parts';
import { MS_PER_DAY, SECONDS_PER_DAY } from '../../engine/astro/constants';
import { toJ2000 } from '../../engine/astro/precession';
import { add, length, scale, subtract, unit, type Vector } from '../../engine/astro/vector';
import { positionKmAt } from '../../engine/models/position';
import { osculatingSpeedKmPerS } from '../../engine/models/speed';
import { altitudeKmAt, utcMsAt, type Trajectory } from '../../engine/models/trajectory';

/** `startMs` is the epoch unless given. */
export interface Span {
  readonly startMs?: number;
  readonly days: number;
  readonly stepS: number;
}

export const USUAL_SPAN: Span = { days: 1, stepS: 60 };
export const SPAN_LIMITS = {
  days: { min: 0, aboveMin: true, max: 20_000, unit: 'days' },
  stepS: { min: 0.1, max: SECONDS_PER_DAY, unit: 's' },
} satisfies Record<string, Limits>;
const MOST_STATES = 500_000;

/** In EME2000. */
export interface StateVector {
  readonly utcMs: number;
  readonly positionKm: Vector;
  readonly velocityKmPerS: Vector;
}

export const describeStates = ({ earth }: Trajectory): string =>
  earth.isOblate
    ? 'Osculating states, rebuilt from mean elements with the first-order J2 short-period terms.'
    : 'States on the mean ellipse of the classic model, with no short-period terms: not osculating.';

function stateAt({ design, trajectory }: Forecast, utcMs: number): StateVector {
  const positionAt = (seconds: number): Vector => positionKmAt(trajectory, seconds / SECONDS_PER_DAY);
  // The slope of a parabola through three positions, which stay inside the flight at its ends.
  const [nowS, endS] = [(utcMs - trajectory.epochMs) / 1000, trajectory.endDay * SECONDS_PER_DAY];
  const gapS = Math.min(0.5, endS / 2);
  const middleS = clamp(nowS, gapS, endS - gapS);
  const offset = (nowS - middleS) / gapS;
  const weighted = [offset - 0.5, -2 * offset, offset + 0.5].map((weight, index) =>
    scale(positionAt(middleS + (index - 1) * gapS), weight / gapS),
  );
  const [positionKm, slope] = [positionAt(nowS), weighted.reduce(add)];
  const velocity = trajectory.earth.isOblate
    ? scale(
        unit(slope),
        osculatingSpeedKmPerS(trajectory, nowS / SECONDS_PER_DAY, positionKm, design.forces.sunMoon),
      )
    : slope;
  return { utcMs, positionKm: toJ2000(positionKm, utcMs), velocityKmPerS: toJ2000(velocity, utcMs) };
}

/** States at even steps, and at the end of the span. It stops where the flight does. */
export function ephemeris(result: Forecast, span: Span): StateVector[] {
  const { trajectory } = result;
  const { startMs = trajectory.epochMs, days, stepS } = span;
  const lastMs = Math.floor(utcMsAt(trajectory, trajectory.endDay));
  if (startMs < trajectory.epochMs || startMs >= lastMs) {
    throw new InputError(
      'start',
      `${formatIso(startMs)} is outside the flight, ${formatMoment(trajectory.epochMs)} to ${formatMoment(lastMs)}.`,
    );
  }
  const stopMs = Math.min(lastMs, startMs + Math.max(1, Math.round(1000 * days * SECONDS_PER_DAY)));
  const stepMs = Math.round(1000 * stepS);
  // A last step that would be a sliver joins the one before it, and a short one shares with it.
  const count = Math.max(1, Math.ceil((stopMs - startMs) / stepMs - 0.05)) + 1;
  if (count > MOST_STATES)
    throw new InputError(
      'step',
      `That would be ${count} states; the most is ${MOST_STATES}. Take a longer step or a shorter span.`,
    );
  const timesMs = Array.from({ length: count }, (_, index) =>
    index === count - 1 ? stopMs : startMs + index * stepMs,
  );
  if (count > 2 && stopMs - at(timesMs, count - 2) < stepMs / 2)
    timesMs[count - 2] = Math.round((stopMs + at(timesMs, count - 3)) / 2);
  return timesMs.map((utcMs) => stateAt(result, utcMs));
}

const WORST_INTERPOLATION_KM = 0.1;

/** Tries Lagrange's interpolation in the middle of each step. Returns what to tell the user if it misses the flight. */
export function interpolationFault(
  trajectory: Trajectory,
  states: readonly StateVector[],
  degree: number,
): string | null {
  let worstKm = 0;
  for (let index = 0; index < states.length - 1; index++) {
    const utcMs = (at(states, index).utcMs + at(states, index + 1).utcMs) / 2;
    const near = states.slice(
      clamp(index - (degree >> 1), 0, states.length - degree - 1),
      clamp(index - (degree >> 1), 0, states.length - degree - 1) + degree + 1,
    );
    const guessKm = near
      .map((one) =>
        scale(
          one.positionKm,
          near.reduce(
            (weight, other) =>
              other === one ? weight : (weight * (utcMs - other.utcMs)) / (one.utcMs - other.utcMs),
            1,
          ),
        ),
      )
      .reduce(add);
    worstKm = Math.max(
      worstKm,
      length(
        subtract(
          guessKm,
          toJ2000(positionKmAt(trajectory, (utcMs - trajectory.epochMs) / MS_PER_DAY), utcMs),
        ),
      ),
    );
  }
  return worstKm > WORST_INTERPOLATION_KM
    ? `Interpolating between these states is up to ${worstKm.toFixed(worstKm < 10 ? 1 : 0)} km wrong. Take a shorter step.`
    : null;
}

const FAST_SINK_KM_PER_DAY = 5;

/** The flight is kept once a day, which is too seldom in the last days of a fall. */
export function sinkingFault(trajectory: Trajectory, states: readonly StateVector[]): string | null {
  const lastDay = (at(states, states.length - 1).utcMs - trajectory.epochMs) / MS_PER_DAY;
  const [fromDay, toDay] = [Math.ceil(lastDay) - 1, Math.min(Math.ceil(lastDay), trajectory.endDay)];
  const sunkKm = altitudeKmAt(trajectory, fromDay) - altitudeKmAt(trajectory, toDay);
  return sunkKm > FAST_SINK_KM_PER_DAY * (toDay - fromDay)
    ? `By the end the orbit sinks over ${FAST_SINK_KM_PER_DAY} km a day. There, positions and velocities can disagree by hundreds of km along the track, and thousands on the day of re-entry.`
    : null;
}

/** The years that ended June, and those that ended December, with a leap second (IERS Bulletin C). */
const LEAP_YEARS = {
  6: [1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015],
  12: [1972, 1973, 1974, 1975, 1976, 1977, 1978, 1979, 1987, 1989, 1990, 1995, 1998, 2005, 2008, 2016],
};
const LEAPS_MS = Object.entries(LEAP_YEARS).flatMap(([month, years]) =>
  years.map((year) => Date.UTC(year, Number(month))),
);

export function leapSecondFault(states: readonly StateVector[]): string | null {
  const leapMs = LEAPS_MS.find(
    (utcMs) => utcMs > at(states, 0).utcMs && utcMs <= at(states, states.length - 1).utcMs,
  );
  return leapMs === undefined
    ? null
    : `This spans the leap second at the end of ${formatDate(leapMs - 1)}, which the states leave out: those after it are a second behind their UTC times.`;
}

export const OEM_VERSIONS = ['2.0', '1.0'] as const;

export interface ExportOptions {
  readonly oemVersion?: (typeof OEM_VERSIONS)[number];
  readonly warn?: (text: string) => void;
}
