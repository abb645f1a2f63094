import { clockToHours } from '../../../base/format';
import { wrapSigned } from '../../../base/math';
import type { Measurement } from '../../../design/design';
import type { Findings, Result } from '../../../engine/assessment/parts';
import { hasBands } from '../../../engine/assessment/spread';
import { MS_PER_DAY } from '../../../engine/astro/constants';
import {
  altitudeKmAt,
  inclinationDegAt,
  nodeTimeShiftMinAt,
  type Quantity,
  type Timeline,
} from '../../../engine/models/timeline';
import type { Colour } from '../../../store/palette';
import type { Pin } from '../../../store/pinStore';
import { along, type Band, type ChartSpec, type Curve } from '../../widgets/charts/chartSpec';
import { lastDayOf, pinCurves } from '../../widgets/charts/pinCurves';

function curvesOf(
  { design, classic, full, free }: Result,
  findings: Findings | null,
  quantity: Quantity,
  colour: Colour,
): Curve[] {
  const models = [
    { label: 'Full', timeline: full?.timeline },
    { label: 'Classic', timeline: classic?.timeline },
  ];
  const [on, off] = design.model === 'full' ? models : models.toReversed();
  const flights = [
    { ...on, colour },
    { ...off, colour: 'ideal', style: 'dashed' },
    { label: 'No burns', timeline: free, colour: 'free', style: 'dashed' },
    { label: 'No bias', timeline: findings?.unbiased, colour: 'perigee', style: 'dotted' },
  ] as const;
  return flights.flatMap(({ timeline, label = '', ...look }) =>
    timeline ? [{ label, ...look, ...along(timeline, quantity) }] : [],
  );
}

/** A flight that has come down keeps its last value, so that the band has no step. */
const envelope = (label: string, timelines: readonly Timeline[], quantity: Quantity): Band => ({
  label,
  rangeAt(day) {
    const values = timelines.map((timeline) => quantity(timeline, Math.min(day, timeline.endDay)));
    return [Math.min(...values), Math.max(...values)];
  },
});

function bandsOf({ design, timeline, free }: Result, findings: Findings | null, quantity: Quantity): Band[] {
  if (!findings?.spread || !hasBands(design)) return [];

  const solar = [timeline, ...findings.spread.solar];
  const suffix = free ? ' (with burns)' : '';
  return [
    envelope(`Solar activity${suffix}`, solar, quantity),
    envelope('Plus injection errors', [...solar, ...findings.spread.injected], quantity),
  ];
}

/** Node time, altitude and inclination against date, in both models. */
export function driftCharts(result: Result, findings: Findings | null, pins: readonly Pin[]): ChartSpec[] {
  const { design, timeline, classic, full } = result;
  const { epochMs } = timeline;
  const endDay = Math.max(classic?.timeline.endDay ?? 0, full?.timeline.endDay ?? 0, lastDayOf(pins));
  const chart = (
    quantity: Quantity,
    colour: Colour,
    read: (point: Measurement, day: number) => number,
  ): Pick<ChartSpec, 'epochMs' | 'endDay' | 'curves' | 'bands' | 'measured'> => ({
    epochMs,
    endDay,
    curves: [...curvesOf(result, findings, quantity, colour), ...pinCurves(pins, quantity)],
    bands: bandsOf(result, findings, quantity),
    measured: design.measurements.map((point) => {
      const day = (Date.parse(point.epoch) - epochMs) / MS_PER_DAY;
      return { day, value: read(point, day) };
    }),
  });
  // A clock time does not say how many days it has slipped, so the turn nearest the prediction is taken.
  const measuredShiftMin = ({ ltanHours }: Measurement, day: number): number => {
    const predictedMin = nodeTimeShiftMinAt(timeline, Math.min(day, timeline.endDay));
    return predictedMin + wrapSigned(60 * (ltanHours - clockToHours(design.orbit.ltan)) - predictedMin, 1440);
  };
  const { nodeTimeWindowMin: windowMin, lowestAltitudeKm } = design.requirements;
  return [
    {
      title: 'Node-time shift',
      unit: 'min',
      decimals: 1,
      leastSpan: 1,
      limits: windowMin === null ? [] : [-windowMin, windowMin],
      ...chart(nodeTimeShiftMinAt, 'drift', measuredShiftMin),
    },
    {
      title: 'Altitude',
      unit: 'km',
      decimals: 1,
      leastSpan: 1,
      limits: lowestAltitudeKm === null ? [] : [lowestAltitudeKm],
      ...chart(altitudeKmAt, 'orbit', (point) => point.altitudeKm),
    },
    {
      title: 'Inclination',
      unit: '°',
      decimals: 3,
      leastSpan: 0.02,
      ...chart(inclinationDegAt, 'inclination', (point) => point.inclinationDeg),
    },
  ];
}

/** A slide that quotes the full model has no need of the classic curve. */
export const slideDriftCharts: typeof driftCharts = (result, findings, pins) =>
  driftCharts(result.design.model === 'full' ? { ...result, classic: null } : result, findings, pins);
