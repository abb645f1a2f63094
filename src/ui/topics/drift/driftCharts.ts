import { clockToHours } from '../../../base/format';
import { wrap, wrapSigned } from '../../../base/math';
import type { Measurement } from '../../../design/design';
import type { MonteCarloResult } from '../../../engine/assessment/monteCarlo/monteCarlo';
import { percentileAt, type BandQuantity } from '../../../engine/assessment/monteCarlo/percentileBands';
import type { Analyses, Forecast } from '../../../engine/assessment/parts';
import { MS_PER_DAY, NEAR_CIRCULAR_BELOW } from '../../../engine/astro/constants';
import type { NodeName } from '../../../engine/astro/time';
import {
  altitudeKmAt,
  apogeeKmAt,
  inclinationDegAt,
  isEquatorial,
  isSunSynchronous,
  nodeHoursAt,
  nodeTimeDriftMinAt,
  perigeeKmAt,
  rangeOf,
  valueAt,
  type Quantity,
  type Trajectory,
} from '../../../engine/models/trajectory';
import type { CurrentResults } from '../../../store/currentResults';
import type { Colour } from '../../../store/palette';
import { timelineDays } from '../../../store/timeline';
import { trajectoryCurve, type Band, type ChartSpec, type Curve } from '../../widgets/charts/chartSpec';
import { pinCurves } from '../../widgets/charts/pinCurves';
import { atLeast, timeChart, windowLimits } from '../timeChart';

function curvesOf(
  { design, classic, full, uncontrolled }: Forecast,
  analyses: Analyses | null,
  quantity: Quantity,
  colour: Colour,
): Curve[] {
  const models = [
    { label: 'Full model', trajectory: full?.trajectory },
    { label: 'Classic model', trajectory: classic?.trajectory },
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

type ChartInputs = Omit<CurrentResults, 'node'>;

interface SeriesOptions {
  readonly band?: BandQuantity;
  readonly measuredValue?: (point: Measurement, day: number) => number;
}

function seriesOf(
  { forecast, analyses, pins, monteCarlo }: ChartInputs,
  quantity: Quantity,
  colour: Colour,
  { band, measuredValue }: SeriesOptions = {},
): Pick<ChartSpec, 'endDay' | 'curves' | 'bands' | 'measured'> {
  return {
    endDay: timelineDays(forecast, pins),
    curves: [...curvesOf(forecast, analyses, quantity, colour), ...pinCurves(pins, quantity)],
    bands: band ? bandsOf(forecast, monteCarlo, band) : [],
    measured:
      measuredValue &&
      forecast.design.measurements.map((point) => {
        const day = (Date.parse(point.epoch) - forecast.trajectory.epochMs) / MS_PER_DAY;
        return { day, value: measuredValue(point, day) };
      }),
  };
}

function nodeTimeChart(inputs: ChartInputs, node: NodeName): ChartSpec {
  const { design, trajectory } = inputs.forecast;
  const windowMin = design.requirements.nodeTimeWindowMin;
  // A measured local time is ambiguous by whole days, so the value nearest to the prediction is taken.
  const measuredValue = ({ ltanHours }: Measurement, day: number): number => {
    const predictedMin = nodeTimeDriftMinAt(trajectory, Math.min(day, trajectory.endDay));
    return predictedMin + wrapSigned(60 * (ltanHours - clockToHours(design.orbit.ltan)) - predictedMin, 1440);
  };
  const drift = seriesOf(inputs, nodeTimeDriftMinAt, 'drift', { band: 'nodeTimeShiftMin', measuredValue });

  const targetHours = nodeHoursAt(node)(trajectory, 0);
  const toHours = (driftMin: number): number => targetHours + driftMin / 60;
  return timeChart(trajectory, {
    title: `Local time of the ${node} node`,
    help: 'The mean local time below the satellite as it crosses the equator.',
    unit: 'h',
    minSpan: 0.12,
    limits: windowLimits(windowMin && windowMin / 60, targetHours),
    ...seriesOf(inputs, nodeHoursAt(node), 'drift'),
    bands: drift.bands?.map(({ label, rangeAt }) => ({
      label,
      rangeAt: (day) => [toHours(rangeAt(day)[0]), toHours(rangeAt(day)[1])],
    })),
    measured: drift.measured?.map(({ day, value }) => ({ day, value: toHours(value) })),
  });
}

/** An angle that moves through less than half a turn is drawn without a break at 360°. */
function angleDegAt(trajectory: Trajectory, name: 'raanDeg' | 'argumentOfPerigeeDeg'): Quantity {
  const [lowDeg, highDeg] = rangeOf(trajectory, (one, day) => valueAt(one, name, day));
  const middleDeg = highDeg - lowDeg < 180 ? wrap((lowDeg + highDeg) / 2) : 180;
  return (one, day) => middleDeg + wrapSigned(valueAt(one, name, day) - middleDeg);
}

const eccentricityAt: Quantity = (trajectory, day) => valueAt(trajectory, 'eccentricity', day);

const isElliptical = (trajectory: Trajectory): boolean =>
  rangeOf(trajectory, eccentricityAt)[1] >= NEAR_CIRCULAR_BELOW;

/** Charts the mean altitude of a near-circular orbit, or the perigee and the apogee of an ellipse. */
export function altitudeCharts(inputs: ChartInputs, showsLimit = true): ChartSpec[] {
  const { design, trajectory } = inputs.forecast;
  const limits = atLeast(showsLimit ? design.requirements.lowestAltitudeKm : null);
  if (isElliptical(trajectory))
    return [
      { title: 'Perigee altitude', limits, ...seriesOf(inputs, perigeeKmAt, 'orbit', { band: 'perigeeKm' }) },
      { title: 'Apogee altitude', ...seriesOf(inputs, apogeeKmAt, 'orbit', { band: 'apogeeKm' }) },
    ].map((chart) => timeChart(trajectory, { unit: 'km', ...chart }));
  const mean = seriesOf(inputs, altitudeKmAt, 'orbit', {
    band: 'altitudeKm',
    measuredValue: (point) => point.altitudeKm,
  });
  // The altitude limit applies to the perigee, so the perigee is drawn whenever the limit is.
  const perigee = limits.map((): Curve => ({
    label: 'Perigee',
    colour: 'perigee',
    isThin: true,
    ...trajectoryCurve(trajectory, perigeeKmAt),
  }));
  return [
    timeChart(trajectory, {
      title: 'Mean altitude',
      help: 'The mean altitude is the semi-major axis minus the Earth’s equatorial radius.',
      unit: 'km',
      limits,
      ...mean,
      curves: [...mean.curves, ...perigee],
    }),
  ];
}

/** Charts the plane's orientation and the altitude. An orbit that is not sun-synchronous shows its RAAN. */
function mainCharts(inputs: ChartInputs, node: NodeName): ChartSpec[] {
  const { trajectory } = inputs.forecast;
  const raanDegAt = angleDegAt(trajectory, 'raanDeg');
  const nodeChart = (): ChartSpec =>
    isSunSynchronous(trajectory)
      ? nodeTimeChart(inputs, node)
      : timeChart(trajectory, {
          title: 'RAAN',
          unit: '°',
          wrapsAt: 360,
          ...seriesOf(inputs, raanDegAt, 'raan'),
        });
  return [
    ...(isEquatorial(trajectory) ? [] : [nodeChart()]),
    // The Lifetime topic shows the altitude limit.
    ...altitudeCharts(inputs, false),
    timeChart(trajectory, {
      title: 'Inclination',
      help: 'The angle between the orbit plane and the equator. The Sun and Moon change it slowly.',
      unit: '°',
      decimals: 3,
      minSpan: 0.02,
      ...seriesOf(inputs, inclinationDegAt, 'inclination', {
        band: 'inclinationDeg',
        measuredValue: (point) => point.inclinationDeg,
      }),
    }),
  ];
}

/** Charts the elements over the mission. An elliptical or frozen orbit adds its eccentricity and argument of perigee. */
export function driftCharts(inputs: CurrentResults): ChartSpec[] {
  const { design, trajectory } = inputs.forecast;
  const charts = mainCharts(inputs, inputs.node);
  if (!isElliptical(trajectory) && design.orbit.eccentricity !== 'frozen') return charts;
  const perigeeDegAt = angleDegAt(trajectory, 'argumentOfPerigeeDeg');
  return [
    ...charts,
    timeChart(trajectory, {
      title: 'Eccentricity',
      unit: '',
      decimals: 5,
      minSpan: 0.0002,
      ...seriesOf(inputs, eccentricityAt, 'anomaly'),
    }),
    timeChart(trajectory, {
      title: 'Argument of perigee',
      help: 'The angle from the ascending node to the perigee.',
      unit: '°',
      wrapsAt: 360,
      ...seriesOf(inputs, perigeeDegAt, 'perigee'),
    }),
  ];
}

/** With the full model, slides and the report leave out the classic model's curve, and call the remaining curve nominal. */
export function slideDriftCharts(results: CurrentResults): ChartSpec[] {
  const { forecast } = results;
  if (forecast.design.model === 'classic') return driftCharts(results);
  return driftCharts({ ...results, forecast: { ...forecast, classic: null } }).map((chart) => ({
    ...chart,
    curves: chart.curves.map((curve, index) => (index ? curve : { ...curve, label: 'Nominal' })),
  }));
}
