import type { Result } from '../engine/assessment/parts';
import { instantAt } from '../engine/models/instant';
import { altitudeKmAt, driftDegAt, rangeOf } from '../engine/models/timeline';
import type { View } from '../design/view';

const STEPS = [1, 2, 5, 10, 20, 50, 100];
const WIDEST_WEDGE_DEG = 30;

/** How many times larger than life the drift and the loss of altitude are drawn. */
export interface Gains {
  readonly drift: number;
  readonly sinking: number;
  /** The westmost and eastmost drift of the life, as drawn. */
  readonly driftRangeDeg: readonly [number, number];
}

const largestStep = (size: number, room: number): number =>
  STEPS.findLast((step) => step * size <= room) ?? 1;

interface Extremes {
  readonly westDeg: number;
  readonly eastDeg: number;
  readonly lossKm: number;
}

const known = new WeakMap<Result, Extremes>();

/** Over the flight, and over the one with no burns that is drawn beside it. */
function extremesOf(result: Result): Extremes {
  const { design, timeline, free } = result;
  const flights = free && design.model === 'full' ? [timeline, free] : [timeline];
  const driftsDeg = flights.flatMap((flight) => rangeOf(flight, driftDegAt));
  const lowestKm = Math.min(...flights.flatMap((flight) => rangeOf(flight, altitudeKmAt)));
  const extremes = {
    westDeg: Math.min(...driftsDeg),
    eastDeg: Math.max(...driftsDeg),
    lossKm: altitudeKmAt(timeline, 0) - lowestKm,
  };
  known.set(result, extremes);
  return extremes;
}

/** `mayMagnify` says whether "automatic" may be more than true size. */
export function gainsFor(result: Result, view: View, mayMagnify: boolean): Gains {
  const { westDeg, eastDeg, lossKm } = known.get(result) ?? extremesOf(result);
  const spanDeg = eastDeg - westDeg;
  const autoDrift = mayMagnify && spanDeg > 0.01 ? largestStep(spanDeg, WIDEST_WEDGE_DEG) : 1;
  const drift = view.driftMagnification === 'auto' ? autoDrift : view.driftMagnification;

  // The drawn perigee must stay above the ground.
  const mostSinking =
    lossKm > 0.05 ? largestStep(lossKm, 0.7 * instantAt(result.timeline, 0).perigeeAltitudeKm) : 1;
  const askedSinking =
    view.sinkingMagnification === 'auto' ? (mayMagnify ? Infinity : 1) : view.sinkingMagnification;
  return {
    drift,
    sinking: Math.min(mostSinking, askedSinking),
    driftRangeDeg: [drift * westDeg, drift * eastDeg],
  };
}
