import { at } from '../engine/math';
import { altitudeKmAt, driftDegAt, rangeOf, type Timeline } from '../engine/timeline';
import type { View } from '../engine/view';
import type { TimeScale } from '../store/clockStore';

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

const extremes = new WeakMap<Timeline, { driftDeg: [number, number]; lossKm: number }>();

export function gainsFor(timeline: Timeline, view: View, scale: TimeScale): Gains {
  const startKm = altitudeKmAt(timeline, 0);
  const known = extremes.get(timeline) ?? {
    driftDeg: rangeOf(timeline, driftDegAt),
    lossKm: startKm - rangeOf(timeline, altitudeKmAt)[0],
  };
  extremes.set(timeline, known);
  const [westDeg, eastDeg] = known.driftDeg;
  const spanDeg = eastDeg - westDeg;
  // In Orbit time the satellite must be over its true place, so nothing is magnified unless asked for.
  const automatic = scale === 'lifetime';
  const autoDrift = automatic && spanDeg > 0.01 ? largestStep(spanDeg, WIDEST_WEDGE_DEG) : 1;
  const drift = view.driftMagnification === 'auto' ? autoDrift : view.driftMagnification;

  // The drawn perigee must stay above the ground.
  const perigeeKm =
    (startKm + timeline.earth.radiusKm) * (1 - at(timeline.columns.eccentricity, 0)) -
    timeline.earth.radiusKm;
  const mostSinking = known.lossKm > 0.05 ? largestStep(known.lossKm, 0.7 * perigeeKm) : 1;
  const askedSinking =
    view.sinkingMagnification === 'auto' ? (automatic ? Infinity : 1) : view.sinkingMagnification;
  return {
    drift,
    sinking: Math.min(mostSinking, askedSinking),
    driftRangeDeg: [drift * westDeg, drift * eastDeg],
  };
}
