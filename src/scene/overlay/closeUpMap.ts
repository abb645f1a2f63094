import { clockToHours } from '../../base/format';
import { at, wrapSigned } from '../../base/math';
import { BAND_POINTS, type BandQuantity } from '../../engine/assessment/monteCarlo/percentileBands';
import {
  altitudeKmAt,
  isSunSynchronous,
  nodeTimeShiftMinAt,
  perigeeKmAt,
  type Quantity,
  type Trajectory,
} from '../../engine/models/trajectory';
import type { Colour } from '../../store/palette';
import { isLayerOn } from '../../store/viewStore';
import type { Layout } from '../figure';
import { isEllipse } from '../parts/EllipseGeometry';

/** The node's travels, as minutes from its launch time against its height. It is a map of the equatorial plane round the node. */

export type Spot = readonly [shiftMin: number, heightKm: number];

interface Axis {
  readonly low: number;
  readonly high: number;
  readonly ticks: readonly number[];
}

export interface CloseUpMap {
  readonly runCount: readonly {
    readonly trajectory: Trajectory;
    readonly colour: Colour;
    readonly leadMin: number;
    readonly spots: readonly Spot[];
  }[];
  readonly untilDay: number;
  /** An ellipse is followed by its perigee. */
  readonly heightKmAt: Quantity;
  readonly heightFan: BandQuantity;
  readonly time: Axis;
  readonly height: Axis;
}

export const STEPS = 96;
const MINUTE_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440];
const KM_STEPS = [0.1, 1, 10, 100, 1000].flatMap((size) => [size, 2 * size, 5 * size]);

/** `origin` is where the values lie on the scale whose round numbers get the ticks. */
function axisOver(
  values: readonly number[],
  minSpan: number,
  steps: readonly number[],
  mostSteps: number,
  origin = 0,
): Axis {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const padding = Math.max(0.09 * (most - least), (minSpan - most + least) / 2);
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
    figure.forecast.design.requirements.lowestAltitudeKm !== null);

/** How much of the life the scales hold: all of it, unless the drift so far would be lost in that. */
export function horizonDays({ forecast: { trajectory }, now }: Layout): number {
  const lastMin = Math.abs(nodeTimeShiftMinAt(trajectory, trajectory.endDay));
  return trajectory.endDay / (lastMin > 100 && now.day < trajectory.endDay / 3 ? 3 : 1);
}

/** Its scales fit the flight to come, so they stand still as the clock runs. */
export function closeUpMap(figure: Layout): CloseUpMap {
  const {
    forecast: { design, trajectory, uncontrolled },
    monteCarlo,
    view,
  } = figure;
  const [heightKmAt, heightFan] = followsPerigee(figure)
    ? ([perigeeKmAt, 'perigeeKm'] as const)
    : ([altitudeKmAt, 'altitudeKm'] as const);
  const isFull = design.model === 'full';
  const untilDay = horizonDays(figure);
  const runCount = [
    { trajectory, colour: 'drift' as Colour, leadMin: 0 },
    ...(uncontrolled && isFull && isLayerOn(view, 'free')
      ? [{ trajectory: uncontrolled, colour: 'free' as Colour, leadMin: 0 }]
      : []),
    ...(isLayerOn(view, 'pins') ? figure.pins : [])
      .map(({ colour, forecast }) => ({
        trajectory: forecast.trajectory,
        colour,
        leadMin:
          60 * wrapSigned(clockToHours(forecast.design.orbit.ltan) - clockToHours(design.orbit.ltan), 24),
      }))
      .filter(
        (pin) =>
          isSunSynchronous(pin.trajectory) &&
          Math.abs(pin.leadMin) <= 120 &&
          Math.abs(heightKmAt(pin.trajectory, 0) - heightKmAt(trajectory, 0)) <= 100,
      ),
  ].map((flight) => ({
    ...flight,
    spots: Array.from({ length: STEPS + 1 }, (_, step): Spot => {
      const day = (Math.min(untilDay, flight.trajectory.endDay) * step) / STEPS;
      return [
        flight.leadMin + nodeTimeShiftMinAt(flight.trajectory, day),
        heightKmAt(flight.trajectory, day),
      ];
    }),
  }));
  const spots = runCount.flatMap((flight) => flight.spots);
  const edges = (name: BandQuantity): number[] =>
    monteCarlo && isFull
      ? monteCarlo.percentileBands[name]
          .slice(0, Math.ceil((BAND_POINTS * untilDay) / trajectory.endDay) + 1)
          .flatMap((point) => [at(point, 0), at(point, 4)])
      : [];
  return {
    runCount,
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
