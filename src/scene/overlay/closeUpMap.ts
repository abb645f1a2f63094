import { clockToHours } from '../../base/format';
import { at, wrapSigned } from '../../base/math';
import { FAN_POINTS, type Fanned } from '../../engine/assessment/odds/fans';
import {
  altitudeKmAt,
  followsSun,
  nodeTimeShiftMinAt,
  perigeeKmAt,
  type Quantity,
  type Timeline,
} from '../../engine/models/timeline';
import type { Colour } from '../../store/palette';
import { isLayerOn } from '../../store/viewStore';
import type { Layout } from '../figure';
import { isEllipse } from '../parts/EllipseGeometry';

/** The node's travels, as minutes from its launch time against its height. It is a map of the equatorial plane round the node. */

export type Spot = readonly [shiftMin: number, heightKm: number];

export interface Axis {
  readonly low: number;
  readonly high: number;
  readonly ticks: readonly number[];
}

export interface CloseUpMap {
  readonly flights: readonly {
    readonly timeline: Timeline;
    readonly colour: Colour;
    readonly leadMin: number;
    readonly spots: readonly Spot[];
  }[];
  readonly untilDay: number;
  /** An ellipse is followed by its perigee. */
  readonly heightKmAt: Quantity;
  readonly heightFan: Fanned;
  readonly time: Axis;
  readonly height: Axis;
}

export const STEPS = 96;
const MINUTE_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440];
const KM_STEPS = [0.1, 1, 10, 100, 1000].flatMap((size) => [size, 2 * size, 5 * size]);

/** `origin` is where the values lie on the scale whose round numbers get the ticks. */
function axisOver(
  values: readonly number[],
  leastSpan: number,
  steps: readonly number[],
  mostSteps: number,
  origin = 0,
): Axis {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const padding = Math.max(0.09 * (most - least), (leastSpan - most + least) / 2);
  const [low, high] = [least - padding, most + padding];
  const countOf = (size: number): number =>
    Math.floor((high + origin) / size) - Math.ceil((low + origin) / size) + 1;
  const step =
    steps.find((size, index) => countOf(size) <= mostSteps || countOf(steps[index + 1] ?? size) < 2) ??
    (high - low) / mostSteps;
  const first = Math.ceil((low + origin) / step);
  const ticks = Array.from(
    { length: Math.floor((high + origin) / step) - first + 1 },
    (_, index) => (first + index) * step - origin,
  );
  return { low, high, ticks };
}

/** A lowest altitude is a limit on the perigee, so it is drawn only with that. */
export const followsPerigee = (figure: Layout): boolean =>
  isEllipse(figure) ||
  (isLayerOn(figure.view, 'sinking') &&
    isLayerOn(figure.view, 'limits') &&
    figure.result.design.requirements.lowestAltitudeKm !== null);

/** How much of the life the scales hold: all of it, unless the drift so far would be lost in that. */
export function horizonDays({ result: { timeline }, now }: Layout): number {
  const lastMin = Math.abs(nodeTimeShiftMinAt(timeline, timeline.endDay));
  return timeline.endDay / (lastMin > 100 && now.day < timeline.endDay / 3 ? 3 : 1);
}

/** Its scales fit the flight to come, so they stand still as the clock runs. */
export function closeUpMap(figure: Layout): CloseUpMap {
  const {
    result: { design, timeline, free },
    odds,
    view,
  } = figure;
  const [heightKmAt, heightFan] = followsPerigee(figure)
    ? ([perigeeKmAt, 'perigeeKm'] as const)
    : ([altitudeKmAt, 'altitudeKm'] as const);
  const isFull = design.model === 'full';
  const untilDay = horizonDays(figure);
  const flights = [
    { timeline, colour: 'drift' as Colour, leadMin: 0 },
    ...(free && isFull && isLayerOn(view, 'free')
      ? [{ timeline: free, colour: 'free' as Colour, leadMin: 0 }]
      : []),
    ...(isLayerOn(view, 'pins') ? figure.pins : [])
      .map(({ colour, result }) => ({
        timeline: result.timeline,
        colour,
        leadMin:
          60 * wrapSigned(clockToHours(result.design.orbit.ltan) - clockToHours(design.orbit.ltan), 24),
      }))
      .filter(
        (pin) =>
          followsSun(pin.timeline) &&
          Math.abs(pin.leadMin) <= 120 &&
          Math.abs(heightKmAt(pin.timeline, 0) - heightKmAt(timeline, 0)) <= 100,
      ),
  ].map((flight) => ({
    ...flight,
    spots: Array.from({ length: STEPS + 1 }, (_, step): Spot => {
      const day = (Math.min(untilDay, flight.timeline.endDay) * step) / STEPS;
      return [flight.leadMin + nodeTimeShiftMinAt(flight.timeline, day), heightKmAt(flight.timeline, day)];
    }),
  }));
  const spots = flights.flatMap((flight) => flight.spots);
  const edges = (name: Fanned): number[] =>
    odds && isFull
      ? odds.fans[name]
          .slice(0, Math.ceil((FAN_POINTS * untilDay) / timeline.endDay) + 1)
          .flatMap((point) => [at(point, 0), at(point, 4)])
      : [];
  return {
    flights,
    untilDay,
    heightKmAt,
    heightFan,
    time: axisOver(
      [0, ...spots.map(([shiftMin]) => shiftMin), ...edges('nodeTimeShiftMin')],
      2.4,
      MINUTE_STEPS,
      4,
      60 * clockToHours(design.orbit.ltan),
    ),
    height: axisOver([...spots.map(([, heightKm]) => heightKm), ...edges(heightFan)], 1.2, KM_STEPS, 4),
  };
}
