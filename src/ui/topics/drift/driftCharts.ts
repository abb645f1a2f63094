import { clockToHours } from '../../../base/format';
import { wrap, wrapSigned } from '../../../base/math';
import type { Measurement } from '../../../design/design';
import type { MonteCarloResult } from '../../../engine/assessment/monteCarlo/monteCarlo';
import { percentileAt, type BandQuantity } from '../../../engine/assessment/monteCarlo/percentileBands';
import type { Analyses, Forecast } from '../../../engine/assessment/parts';
import { MS_PER_DAY, NEAR_CIRCULAR_BELOW } from '../../../engine/astro/constants';
import {
  altitudeKmAt,
  apogeeKmAt,
  inclinationDegAt,
  isEquatorial,
  isSunSynchronous,
  nodeTimeDriftMinAt,
  perigeeKmAt,
  rangeOf,
  valueAt,
  type Quantity,
} from '../../../engine/models/trajectory';
import type { Colour } from '../../../store/palette';
import type { Pin } from '../../../store/pinStore';
import { trajectoryCurve, type Band, type ChartSpec, type Curve } from '../../widgets/charts/chartSpec';
import { lastDayOf, pinCurves } from '../../widgets/charts/pinCurves';
import { timeChart, windowLimits } from '../timeChart';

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
  const [selected, other] = design.model === 'full' ? models : models.toReversed();
  const variants = [
    { ...selected, colour },
    { ...other, colour: 'ideal', style: 'dashed' },
    { label: 'No station-keeping', trajectory: uncontrolled, colour: 'free', style: 'dashed' },
    { label: 'No bias', trajectory: analyses?.unbiased, colour: 'perigee', style: 'dotted' },
  ] as const;
  return variants.flatMap(({ trajectory, label = '', ...look }) =>
    trajectory ? [{ label, ...look, ...trajectoryCurve(trajectory, quantity) }] : [],
  );
}

/** Returns the 50% and 90% intervals of the Monte Carlo runs. */
function bandsOf({ design }: Forecast, monteCarlo: MonteCarloResult | null, name: BandQuantity): Band[] {
  if (!monteCarlo || design.model !== 'full') return [];
  const edgeAt = (day: number, edge: number): number =>
    percentileAt(monteCarlo.percentileBands[name], design, day, edge);
  return [
    { label: '50% interval', rangeAt: (day) => [edgeAt(day, 1), edgeAt(day, 3)] },
    { label: '90% interval', rangeAt: (day) => [edgeAt(day, 0), edgeAt(day, 4)] },
  ];
}

/** Charts the node time drift (or the RAAN, if the orbit is not sun-synchronous), the altitude and the inclination. */
export function driftCharts(
  forecast: Forecast,
  analyses: Analyses | null,
  pins: readonly Pin[],
  monteCarlo: MonteCarloResult | null,
): ChartSpec[] {
  const { design, trajectory, classic, full } = forecast;

  const endDay = Math.max(classic?.trajectory.endDay ?? 0, full?.trajectory.endDay ?? 0, lastDayOf(pins));
  const series = (
    quantity: Quantity,
    colour: Colour,
    band?: BandQuantity,
    measuredValue?: (point: Measurement, day: number) => number,
  ): Pick<ChartSpec, 'endDay' | 'curves' | 'bands' | 'measured'> => ({
    endDay,
    curves: [...curvesOf(forecast, analyses, quantity, colour), ...pinCurves(pins, quantity)],
    bands: band ? bandsOf(forecast, monteCarlo, band) : [],
    measured:
      measuredValue &&
      design.measurements.map((point) => {
        const day = (Date.parse(point.epoch) - trajectory.epochMs) / MS_PER_DAY;
        return { day, value: measuredValue(point, day) };
      }),
  });
  // A measured local time is ambiguous by whole days, so the value nearest to the prediction is taken.
  const measuredDriftMin = ({ ltanHours }: Measurement, day: number): number => {
    const predictedMin = nodeTimeDriftMinAt(trajectory, Math.min(day, trajectory.endDay));
    return predictedMin + wrapSigned(60 * (ltanHours - clockToHours(design.orbit.ltan)) - predictedMin, 1440);
  };
  const { nodeTimeWindowMin, lowestAltitudeKm } = design.requirements;
  const limits = [lowestAltitudeKm];
  const mean = series(altitudeKmAt, 'orbit', 'altitudeKm', (point) => point.altitudeKm);
  // The altitude limit applies to the perigee, so the perigee is drawn whenever the limit is.
  const perigee: Curve[] =
    lowestAltitudeKm === null
      ? []
      : [{ label: 'Perigee', colour: 'perigee', isThin: true, ...trajectoryCurve(trajectory, perigeeKmAt) }];
  const raanDegAt: Quantity = (one, day) => wrap(valueAt(one, 'raanDeg', day));
  const charts = [
    isSunSynchronous(trajectory)
      ? {
          title: 'Node time drift',
          unit: 'min',
          limits: windowLimits(nodeTimeWindowMin),
          ...series(nodeTimeDriftMinAt, 'drift', 'nodeTimeShiftMin', measuredDriftMin),
        }
      : { title: 'RAAN', unit: '°', wrapsAt: 360, ...series(raanDegAt, 'raan') },
    ...(rangeOf(trajectory, (one, day) => valueAt(one, 'eccentricity', day))[1] < NEAR_CIRCULAR_BELOW
      ? [{ title: 'Altitude', unit: 'km', limits, ...mean, curves: [...mean.curves, ...perigee] }]
      : [
          { title: 'Perigee', unit: 'km', limits, ...series(perigeeKmAt, 'orbit', 'perigeeKm') },
          { title: 'Apogee', unit: 'km', ...series(apogeeKmAt, 'orbit', 'apogeeKm') },
        ]),
    {
      title: 'Inclination',
      unit: '°',
      decimals: 3,
      minSpan: 0.02,
      ...series(inclinationDegAt, 'inclination', 'inclinationDeg', (point) => point.inclinationDeg),
    },
  ];
  return charts.slice(isEquatorial(trajectory) ? 1 : 0).map((chart) => timeChart(trajectory, chart));
}

/** A slide of the full model leaves out the classic model's curve, and calls the remaining curve nominal. */
export const slideDriftCharts: typeof driftCharts = (forecast, ...rest) =>
  forecast.design.model === 'full'
    ? driftCharts({ ...forecast, classic: null }, ...rest).map((chart) => ({
        ...chart,
        curves: chart.curves.map((curve, index) => (index ? curve : { ...curve, label: 'Nominal' })),
      }))
    : driftCharts(forecast, ...rest);
