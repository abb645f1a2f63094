import { formatIso, formatMoment } from '../../base/format';
import { InputError } from '../../base/InputError';
import { clamp } from '../../base/math';
import type { Limits } from '../../base/schemaParts';
import { SECONDS_PER_DAY } from '../../engine/astro/constants';
import { toJ2000 } from '../../engine/astro/precession';
import { add, scale, type Vector } from '../../engine/astro/vector';
import { positionKmAt } from '../../engine/models/position';
import { utcMsAt, type Timeline } from '../../engine/models/timeline';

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

export const describeStates = ({ earth }: Timeline): string =>
  earth.isOblate
    ? 'Osculating states, rebuilt from mean elements with the first-order J2 short-period terms.'
    : 'States on the mean ellipse of the classic model, with no short-period terms: not osculating.';

function stateAt(timeline: Timeline, utcMs: number): StateVector {
  const positionAt = (seconds: number): Vector =>
    toJ2000(positionKmAt(timeline, seconds / SECONDS_PER_DAY), utcMs);
  // The slope of a parabola through three positions, which stay inside the flight at its ends.
  const [nowS, endS] = [(utcMs - timeline.epochMs) / 1000, timeline.endDay * SECONDS_PER_DAY];
  const gapS = Math.min(0.5, endS / 2);
  const middleS = clamp(nowS, gapS, endS - gapS);
  const offset = (nowS - middleS) / gapS;
  const weighted = [offset - 0.5, -2 * offset, offset + 0.5].map((weight, index) =>
    scale(positionAt(middleS + (index - 1) * gapS), weight / gapS),
  );
  return { utcMs, positionKm: positionAt(nowS), velocityKmPerS: weighted.reduce(add) };
}

/** States at even steps, and at the end of the span. It stops where the flight does. */
export function ephemeris(
  timeline: Timeline,
  { startMs = timeline.epochMs, days, stepS }: Span,
): StateVector[] {
  const lastMs = Math.floor(utcMsAt(timeline, timeline.endDay));
  if (startMs < timeline.epochMs || startMs >= lastMs) {
    throw new InputError(
      'start',
      `${formatIso(startMs)} is outside the flight, ${formatMoment(timeline.epochMs)} to ${formatMoment(lastMs)}.`,
    );
  }
  const stopMs = Math.min(lastMs, startMs + Math.ceil(1000 * days * SECONDS_PER_DAY));
  const stepMs = Math.round(1000 * stepS);
  const count = Math.ceil((stopMs - startMs) / stepMs) + 1;
  if (count > MOST_STATES)
    throw new InputError(
      'step',
      `That would be ${count} states; the most is ${MOST_STATES}. Take a longer step or a shorter span.`,
    );
  return Array.from({ length: count }, (_, index) =>
    stateAt(timeline, Math.min(stopMs, startMs + index * stepMs)),
  );
}
