import { at, clamp, lerp } from '../../../base/math';
import {
  DECAY_BAND_POINTS,
  showsApsides,
  type Decay,
} from '../../../engine/analyses/lifetime/decayTrajectory';
import type { LifetimeSensitivity } from '../../../engine/analyses/lifetime/sensitivity';
import type { ReentryStatistics } from '../../../engine/assessment/monteCarlo/reentry';
import type { Forecast } from '../../../engine/assessment/parts';
import { DAYS_PER_YEAR, MS_PER_DAY } from '../../../engine/astro/constants';
import { spaceWeatherAt, type SpaceWeather } from '../../../engine/models/propagator/solarActivity';
import {
  altitudeKmAt,
  apogeeKmAt,
  perigeeKmAt,
  utcMsAt,
  type Quantity,
  type Trajectory,
} from '../../../engine/models/trajectory';
import { formatMps } from '../../../wording/budget';
import { deadlineName, formatArea, solarSourceSentence } from '../../../wording/disposalRule';
import { formatMonth } from '../../../wording/format';
import { trajectoryCurve, type Band, type ChartSpec, type Curve } from '../../widgets/charts/chartSpec';
import { atMost, timeChart } from '../timeChart';

function decayBands(reentry: ReentryStatistics | null, spanDays: number): Band[] {
  if (!reentry) return [];
  const edgeAt = (edge: 0 | 1, day: number): number => {
    const point = clamp(day / spanDays, 0, 1) * (DECAY_BAND_POINTS - 1);
    const [before, after] = [
      at(reentry.decayBandKm, Math.floor(point)),
      at(reentry.decayBandKm, Math.ceil(point)),
    ];
    return lerp(before[edge], after[edge], point % 1);
  };
  return [{ label: '90% interval', rangeAt: (day) => [edgeAt(0, day), edgeAt(1, day)] }];
}

/** Charts the altitude from launch to re-entry. An ellipse has one chart for its perigee and one for its apogee. */
export function decayCharts(
  { design }: Forecast,
  decay: Decay,
  reentry: ReentryStatistics | null,
): ChartSpec[] {
  const { trajectory, spanDays, deadline, withBurn, withoutSail } = decay;
  const { dragSailAreaM2, hasPropulsion } = design.spacecraft;
  const label =
    dragSailAreaM2 > 0
      ? `With a ${formatArea(dragSailAreaM2)} sail`
      : hasPropulsion
        ? 'No disposal burn'
        : 'Nominal';
  const lifeDays = design.lifetimeYears * DAYS_PER_YEAR;
  const afterMission = (
    other: Trajectory,
    quantity: Quantity,
  ): Pick<Curve, 'valueAt' | 'startDay' | 'endDay'> => {
    const { valueAt, endDay } = trajectoryCurve(other, quantity);
    return { startDay: lifeDays, endDay, valueAt: (day) => (day < lifeDays ? null : valueAt(day)) };
  };
  const chart = (title: string, quantity: Quantity, hasBand: boolean): ChartSpec =>
    timeChart(trajectory, {
      title,
      help: 'The band holds 90% of the Monte Carlo runs with no disposal burn. They vary the solar activity, the drag area and the injection errors.',
      unit: 'km',
      endDay: spanDays,
      isMain: hasBand,
      shaded: { label: 'Mission', untilDay: lifeDays },
      marks: deadline
        ? [
            {
              day: deadline.yearsFromLaunch * DAYS_PER_YEAR,
              label: `${deadlineName(deadline)}: ${formatMonth(utcMsAt(trajectory, deadline.yearsFromLaunch * DAYS_PER_YEAR))}`,
            },
          ]
        : [],
      bands: hasBand ? decayBands(reentry, spanDays) : [],
      curves: [
        { label, colour: 'orbit', ...trajectoryCurve(trajectory, quantity) },
        ...(withBurn
          ? [
              {
                label: `With a burn of ${formatMps(withBurn.deltaVMps)}`,
                colour: 'burn',
                ...afterMission(withBurn.trajectory, quantity),
              } as const,
            ]
          : []),
        ...(withoutSail
          ? [
              {
                label: 'Without the sail',
                colour: 'ideal',
                style: 'dashed',
                ...afterMission(withoutSail, quantity),
              } as const,
            ]
          : []),
      ],
    });
  return showsApsides(trajectory)
    ? [chart('Perigee altitude', perigeeKmAt, true), chart('Apogee altitude', apogeeKmAt, false)]
    : [chart('Mean altitude', altitudeKmAt, true)];
}

/** With no natural re-entry to show, a slide ends soon after the planned one, which a century's axis would hide. */
export function slideDecayCharts(
  forecast: Forecast,
  decay: Decay,
  reentry: ReentryStatistics | null,
): ChartSpec[] {
  const { trajectory, withBurn, spanDays } = decay;
  const endDay =
    withBurn && trajectory.reentryDay === null
      ? Math.min(spanDays, 1.6 * withBurn.trajectory.endDay)
      : spanDays;
  // The bands are sampled over the whole span, which is too coarse for a part of it.
  return decayCharts(forecast, decay, endDay < spanDays ? null : reentry).map((chart) => ({
    ...chart,
    endDay,
  }));
}

export function solarActivityChart({ design }: Forecast, { trajectory, spanDays }: Decay): ChartSpec {
  const weatherOn = (day: number, solarActivity = design.solarActivity): SpaceWeather =>
    spaceWeatherAt({ solarData: design.solarData, solarActivity }, utcMsAt(trajectory, day));
  const fluxIf =
    (isObserved: boolean) =>
    (day: number): number | null =>
      weatherOn(day).isObserved === isObserved ? weatherOn(day).f107 : null;
  const isConstant = typeof design.solarActivity === 'object';
  const forecast: Curve = {
    label: isConstant ? 'Constant' : 'Forecast',
    colour: 'sun',
    style: 'dashed',
    valueAt: fluxIf(false),
  };
  const observed: Curve = { label: 'Observed', colour: 'sun', valueAt: fluxIf(true) };
  const curves = [
    ...(weatherOn(0).isObserved ? [observed] : []),
    ...(weatherOn(spanDays).isObserved ? [] : [forecast]),
  ];
  return timeChart(trajectory, {
    title: `Solar flux F10.7${curves.length === 1 ? `, ${at(curves, 0).label.toLowerCase()}` : ''}`,
    help: `The solar radio flux sets the density of the upper atmosphere. ${solarSourceSentence(design)}`,
    unit: 'sfu',
    decimals: 0,
    minSpan: 20,
    endDay: spanDays,
    curves,
    bands: isConstant
      ? []
      : [
          {
            label: 'Low to high',
            rangeAt: (day) => [weatherOn(day, 'low').f107, weatherOn(day, 'high').f107],
          },
        ],
  });
}

const LEVEL_CURVES = [
  { label: 'Low solar activity', colour: 'perigee' },
  { label: 'Median', colour: 'orbit' },
  { label: 'High', colour: 'sun' },
] as const;

/** Interpolates a list of lifetimes. The curve stops where they pass `maxYears`. */
function yearsCurve(years: readonly (number | null)[], maxYears: number): Curve['valueAt'] {
  return (step) => {
    const [before = null, after = null] = [years[Math.floor(step)], years[Math.ceil(step)]];
    const value = before === null || after === null ? Infinity : lerp(before, after, step % 1);
    return value <= maxYears ? value : null;
  };
}

export function sensitivityCharts({ trajectory }: Forecast, sensitivity: LifetimeSensitivity): ChartSpec[] {
  const { deadline, highestKm, altitudesKm, yearsByLevel, yearsByLaunch, maxYears } = sensitivity;
  const [fromKm, stepKm] = [at(altitudesKm, 0), at(altitudesKm, 1) - at(altitudesKm, 0)];
  const launchYear = 1970 + trajectory.epochMs / MS_PER_DAY / DAYS_PER_YEAR;
  const common = {
    help: 'The orbital lifetime is the time from launch to re-entry, with no disposal burn.',
    unit: 'years from launch',
    startsAtZero: true,
    limits: atMost(deadline && Number(deadline.yearsFromLaunch.toFixed(2))),
  };
  return [
    timeChart(trajectory, {
      ...common,
      title: 'Lifetime by launch altitude',
      endDay: altitudesKm.length - 1,
      axis: { label: 'launch altitude (km)', xOf: (step) => fromKm + step * stepKm },
      marks:
        highestKm === null ? [] : [{ day: (highestKm - fromKm) / stepKm, label: `Highest: ${highestKm} km` }],
      curves: LEVEL_CURVES.map((look, index) => ({
        ...look,
        valueAt: yearsCurve(at(yearsByLevel, index), maxYears),
      })),
    }),
    timeChart(trajectory, {
      ...common,
      title: 'Lifetime by launch date',
      endDay: yearsByLaunch.length - 1,
      axis: { label: 'year of launch', xOf: (step) => launchYear + step / 2 },
      curves: [
        { label: 'Orbital lifetime', colour: 'orbit', valueAt: yearsCurve(yearsByLaunch, Number.MAX_VALUE) },
      ],
    }),
  ];
}
