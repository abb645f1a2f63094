import { clockToHours } from '../../base/format';
import { at, wrapSigned } from '../../base/math';
import { BAND_POINTS, type BandQuantity } from '../../engine/assessment/monteCarlo/percentileBands';
import {
  altitudeKmAt,
  isSunSynchronous,
  nodeTimeDriftMinAt,
  perigeeKmAt,
  type Quantity,
  type Trajectory,
} from '../../engine/models/trajectory';
import type { Colour } from '../../store/palette';
import { isLayerOn } from '../../store/viewStore';
import { isEllipse, type SceneLayout } from '../sceneState';

export type PlotPoint = readonly [shiftMin: number, heightKm: number];

interface Axis {
  readonly low: number;
  readonly high: number;
  readonly ticks: readonly number[];
}

export interface InsetData {
  readonly curves: readonly {
    readonly trajectory: Trajectory;
    readonly colour: Colour;
    readonly offsetMin: number;
    readonly points: readonly PlotPoint[];
  }[];
  readonly untilDay: number;
  /** The perigee altitude for an elliptical orbit, and otherwise the mean altitude. */
  readonly heightKmAt: Quantity;
  readonly heightQuantity: BandQuantity;
  readonly time: Axis;
  readonly height: Axis;
}

export const STEPS = 96;
const MAX_TICKS = 4;
const MINUTE_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440];
const KM_STEPS = [0.1, 1, 10, 100, 1000].flatMap((size) => [size, 2 * size, 5 * size]);

/** Fits an axis to the values. Ticks fall where `origin` plus the value is a round number. */
function axisOver(values: readonly number[], minSpan: number, steps: readonly number[], origin = 0): Axis {
  const [min, max] = [Math.min(...values), Math.max(...values)];
  const padding = Math.max(0.09 * (max - min), (minSpan - max + min) / 2);
  const [low, high] = [min - padding, max + padding];
  const countOf = (size: number): number =>
    Math.floor((high + origin) / size) - Math.ceil((low + origin) / size) + 1;
  const step =
    steps.find((size, index) => countOf(size) <= MAX_TICKS || countOf(steps[index + 1] ?? size) < 2) ??
    (high - low) / MAX_TICKS;
  const first = Math.ceil((low + origin) / step);
  const ticks = Array.from({ length: countOf(step) }, (_, index) => (first + index) * step - origin);
  return { low, high, ticks };
}

/** The minimum altitude requirement applies to the perigee, so the inset plots the perigee when that limit is shown. */
export const plotsPerigee = (state: SceneLayout): boolean =>
  isEllipse(state) ||
  (isLayerOn(state.view, 'sinking') &&
    isLayerOn(state.view, 'limits') &&
    state.forecast.design.requirements.lowestAltitudeKm !== null);

/** Returns the span that the inset covers: the whole mission, or its first third while a large final drift would dwarf the current one. */
export function horizonDays({ forecast: { trajectory }, now }: SceneLayout): number {
  const lastMin = Math.abs(nodeTimeDriftMinAt(trajectory, trajectory.endDay));
  return trajectory.endDay / (lastMin > 100 && now.day < trajectory.endDay / 3 ? 3 : 1);
}

/** Computes the inset's curves and axes. The axes also fit the future trajectory, so they stay fixed during playback. */
export function computeInsetData(state: SceneLayout): InsetData {
  const { monteCarlo, view } = state;
  const { design, trajectory, uncontrolled } = state.forecast;
  const nodeHours = clockToHours(design.orbit.ltan);
  const [heightKmAt, heightQuantity] = plotsPerigee(state)
    ? ([perigeeKmAt, 'perigeeKm'] as const)
    : ([altitudeKmAt, 'altitudeKm'] as const);
  const isFull = design.model === 'full';
  const untilDay = horizonDays(state);
  const curves = [
    { trajectory, colour: 'drift' as Colour, offsetMin: 0 },
    ...(uncontrolled && isFull && isLayerOn(view, 'free')
      ? [{ trajectory: uncontrolled, colour: 'free' as Colour, offsetMin: 0 }]
      : []),
    ...(isLayerOn(view, 'pins') ? state.pins : [])
      .map(({ colour, forecast }) => ({
        trajectory: forecast.trajectory,
        colour,
        offsetMin: 60 * wrapSigned(clockToHours(forecast.design.orbit.ltan) - nodeHours, 24),
      }))
      .filter(
        (pin) =>
          isSunSynchronous(pin.trajectory) &&
          Math.abs(pin.offsetMin) <= 120 &&
          Math.abs(heightKmAt(pin.trajectory, 0) - heightKmAt(trajectory, 0)) <= 100,
      ),
  ].map((curve) => ({
    ...curve,
    points: Array.from({ length: STEPS + 1 }, (_, step): PlotPoint => {
      const day = (Math.min(untilDay, curve.trajectory.endDay) * step) / STEPS;
      const driftMin = curve.offsetMin + nodeTimeDriftMinAt(curve.trajectory, day);
      return [driftMin, heightKmAt(curve.trajectory, day)];
    }),
  }));
  const points = curves.flatMap((curve) => curve.points);
  const edges = (name: BandQuantity): number[] =>
    monteCarlo && isFull
      ? monteCarlo.percentileBands[name]
          .slice(0, Math.ceil((BAND_POINTS * untilDay) / trajectory.endDay) + 1)
          .flatMap((point) => [at(point, 0), at(point, 4)])
      : [];
  const driftsMin = [0, ...points.map(([shiftMin]) => shiftMin), ...edges('nodeTimeShiftMin')];
  const time = axisOver(driftsMin, 2.4, MINUTE_STEPS, 60 * nodeHours);
  const height = axisOver(
    [...points.map(([, heightKm]) => heightKm), ...edges(heightQuantity)],
    1.2,
    KM_STEPS,
  );
  return { curves, untilDay, heightKmAt, heightQuantity, time, height };
}
