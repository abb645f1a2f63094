import { clockToHours } from '../../../base/format';
import { wrap, wrapSigned } from '../../../base/math';
import type { Measurement } from '../../../design/design';
import type { BandQuantity } from '../../../engine/assessment/monteCarlo/percentileBands';
import { percentileAt, type MonteCarloResult } from '../../../engine/assessment/monteCarlo/statistics';
import type { Analyses, Forecast } from '../../../engine/assessment/parts';
import { MS_PER_DAY, NEAR_CIRCULAR_BELOW } from '../../../engine/astro/constants';
import {
  altitudeKmAt,
  apogeeKmAt,
  isSunSynchronous,
  inclinationDegAt,
  isEquatorial,
  nodeTimeShiftMinAt,
  perigeeKmAt,
  rangeOf,
  valueAt,
  type Quantity,
} from '../../../engine/models/trajectory';
import type { Colour } from '../../../store/palette';
import type { Pin } from '../../../store/pinStore';
import { along, type Band, type ChartSpec, type Curve } from '../../widgets/charts/chartSpec';
import { lastDayOf, pinCurves } from '../../widgets/charts/pinCurves';

function curvesOf(
  { design, classic, full, uncontrolled }: Forecast,
  analyses: Analyses | null,
  quantity: Quantity,
  colour: Colour,
): Curve[] {
  const models = [
    { label: 'Full', trajectory: full?.trajectory },
    { label: 'Classic', trajectory: classic?.trajectory },
  ];
  const [on, off] = design.model === 'full' ? models : models.toReversed();
  const runCount = [
    { ...on, colour },
    { ...off, colour: 'ideal', style: 'dashed' },
    { label: 'No burns', trajectory: uncontrolled, colour: 'free', style: 'dashed' },
    { label: 'No bias', trajectory: analyses?.unbiased, colour: 'perigee', style: 'dotted' },
  ] as const;
  return runCount.flatMap(({ trajectory, label = '', ...look }) =>
    trajectory ? [{ label, ...look, ...along(trajectory, quantity) }] : [],
  );
}

/** The middle half of the flights that could happen, inside the middle 90%. */
function bandsOf({ design }: Forecast, monteCarlo: MonteCarloResult | null, name: BandQuantity): Band[] {
  if (!monteCarlo || design.model !== 'full') return [];
  const edgeAt = (day: number, edge: number): number =>
    percentileAt(monteCarlo.percentileBands[name], design, day, edge);
  return [
    { label: '50% of flights', rangeAt: (day) => [edgeAt(day, 1), edgeAt(day, 3)] },
    { label: '90%', rangeAt: (day) => [edgeAt(day, 0), edgeAt(day, 4)] },
  ];
}

/** Node time (or the RAAN, where the plane does not follow the Sun), altitude and inclination against date, in both models. */
export function driftCharts(
  forecast: Forecast,
  analyses: Analyses | null,
  pins: readonly Pin[],
  monteCarlo: MonteCarloResult | null,
): ChartSpec[] {
  const { design, trajectory, classic, full } = forecast;
  const { epochMs } = trajectory;
  const endDay = Math.max(classic?.trajectory.endDay ?? 0, full?.trajectory.endDay ?? 0, lastDayOf(pins));
  const chart = (
    quantity: Quantity,
    colour: Colour,
    fan?: BandQuantity,
    read?: (point: Measurement, day: number) => number,
  ): Pick<ChartSpec, 'epochMs' | 'endDay' | 'curves' | 'bands' | 'measured'> => ({
    epochMs,
    endDay,
    curves: [...curvesOf(forecast, analyses, quantity, colour), ...pinCurves(pins, quantity)],
    bands: fan ? bandsOf(forecast, monteCarlo, fan) : [],
    measured:
      read &&
      design.measurements.map((point) => {
        const day = (Date.parse(point.epoch) - epochMs) / MS_PER_DAY;
        return { day, value: read(point, day) };
      }),
  });
  // A clock time does not say how many days it has slipped, so the turn nearest the prediction is taken.
  const measuredShiftMin = ({ ltanHours }: Measurement, day: number): number => {
    const predictedMin = nodeTimeShiftMinAt(trajectory, Math.min(day, trajectory.endDay));
    return predictedMin + wrapSigned(60 * (ltanHours - clockToHours(design.orbit.ltan)) - predictedMin, 1440);
  };
  const { nodeTimeWindowMin: windowMin, lowestAltitudeKm } = design.requirements;
  const height = { unit: 'km', decimals: 1, minSpan: 1 };
  const limits = lowestAltitudeKm === null ? [] : [lowestAltitudeKm];
  const mean = chart(altitudeKmAt, 'orbit', 'altitudeKm', (point) => point.altitudeKm);
  // The limit is on the perigee, so a chart that shows the limit shows the perigee.
  const perigee: Curve[] =
    limits.length > 0
      ? [{ label: 'Perigee', colour: 'perigee', isThin: true, ...along(trajectory, perigeeKmAt) }]
      : [];
  const charts: ChartSpec[] = [
    isSunSynchronous(trajectory)
      ? {
          title: 'Node-time shift',
          unit: 'min',
          decimals: 1,
          minSpan: 1,
          limits: windowMin === null ? [] : [-windowMin, windowMin],
          ...chart(nodeTimeShiftMinAt, 'drift', 'nodeTimeShiftMin', measuredShiftMin),
        }
      : {
          title: 'RAAN',
          unit: '°',
          decimals: 1,
          minSpan: 1,
          wrapsAt: 360,
          ...chart((flight, day) => wrap(valueAt(flight, 'raanDeg', day)), 'raan'),
        },
    ...(rangeOf(trajectory, (flight, day) => valueAt(flight, 'eccentricity', day))[1] < NEAR_CIRCULAR_BELOW
      ? [{ title: 'Altitude', ...height, limits, ...mean, curves: [...mean.curves, ...perigee] }]
      : [
          { title: 'Perigee', ...height, limits, ...chart(perigeeKmAt, 'orbit', 'perigeeKm') },
          { title: 'Apogee', ...height, ...chart(apogeeKmAt, 'orbit', 'apogeeKm') },
        ]),
    {
      title: 'Inclination',
      unit: '°',
      decimals: 3,
      minSpan: 0.02,
      ...chart(inclinationDegAt, 'inclination', 'inclinationDeg', (point) => point.inclinationDeg),
    },
  ];
  return charts.slice(isEquatorial(trajectory) ? 1 : 0);
}

/** A slide that quotes the full model has no need of the classic curve, nor of a name that tells the two apart. */
export const slideDriftCharts: typeof driftCharts = (forecast, ...rest) =>
  forecast.design.model === 'full'
    ? driftCharts({ ...forecast, classic: null }, ...rest).map((chart) => ({
        ...chart,
        curves: chart.curves.map((curve, index) => (index ? curve : { ...curve, label: 'Forecast' })),
      }))
    : driftCharts(forecast, ...rest);
