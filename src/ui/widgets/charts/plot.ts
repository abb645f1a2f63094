import uPlot from 'uplot';
import { formatClock, formatNumber } from '../../../base/format';
import { MS_PER_DAY } from '../../../engine/astro/constants';
import { fontOf } from '../../../scene/overlay/text';
import type { Palette } from '../../../store/palette';
import { drawLabels, drawLimits, type Drawing } from './annotations';
import { chartColumns, chartDays, shownValue, valueRange, xValueOf, type ChartSpec } from './chartSpec';
import { timeTicks, type TimeTick } from './timeTicks';

const CLOCK_STEPS_HOURS = [0.05, 0.1, 0.25, 0.5, 1, 2, 3, 6, 12, 30, 78, 198, 510, 1230, 4830, 24_006];
/** The margins of the plot area. The time slider has the same ones, so that it lines up with the charts. */
const MARGINS_PX = { left: 58, right: 14 };
const DASHES_PX = { solid: [], dashed: [5, 4], dotted: [1.5, 3] };
/** Two hex digits. Bands are drawn over each other, so the inner one comes out darker. */
const BAND_OPACITY = '2e';

/** Inserts a gap wherever an angle wraps around. */
export const breakAtWraps = (
  values: readonly (number | null)[],
  { wrapsAt = Infinity }: ChartSpec,
): (number | null)[] =>
  values.map((value, index) =>
    Math.abs((value ?? 0) - (values[index - 1] ?? value ?? 0)) > wrapsAt / 2 ? null : value,
  );

export function plotData(spec: ChartSpec): uPlot.AlignedData {
  const days = chartDays(spec);
  return [
    days.map((day) => xValueOf(spec, day)),
    ...chartColumns(spec, days).map(({ values }) => breakAtWraps(values, spec)),
  ];
}

/** Returns a key that changes whenever the plot must be rebuilt instead of just given new data. */
export const plotSeriesKey = ({ curves, bands = [], measured = [] }: ChartSpec): string =>
  [bands.length, measured.length > 0, ...curves.map(({ colour, style }) => `${colour} ${style}`)].join();

function seriesOf(
  { curves, bands = [], measured = [] }: ChartSpec,
  palette: Palette,
  scale: number,
): uPlot.Series[] {
  const line = { points: { show: false }, pxAlign: 0 };
  const dots = { paths: () => null, points: { show: true, size: 3.5 * scale, width: 0, fill: palette.ink } };
  return [
    {},
    ...bands.flatMap(() => [0, 1].map(() => ({ ...line, stroke: 'transparent', width: 0 }))),
    ...curves.map(({ colour, style, isThin }) => ({
      ...line,
      stroke: palette[colour],
      width: (isThin ? 0.8 : style ? 1.4 : 2) * scale,
      dash: DASHES_PX[style ?? 'solid'].map((px) => px * scale * devicePixelRatio),
    })),
    ...(measured.length > 0 ? [dots] : []),
  ];
}

const decimalsOf = (step: number): number => String(Number(step.toPrecision(3))).split('.')[1]?.length ?? 0;

/** uPlot's settings for a chart. `current` gives the latest spec, so that new data needs no new plot. */
export function plotOptions(
  current: () => ChartSpec,
  palette: Palette,
  size: { width: number; height: number },
  scale = 1,
  showsXAxis = true,
): uPlot.Options {
  const drawing = (plot: uPlot): Drawing => ({
    plot,
    spec: current(),
    palette,
    px: scale * devicePixelRatio,
  });
  const dates = (plot: uPlot): TimeTick[] => {
    const { epochMs, endDay } = current();
    return timeTicks(epochMs, epochMs + endDay * MS_PER_DAY, plot.bbox.width / devicePixelRatio / scale);
  };
  const isClock = current().unit === 'h';
  const axis: uPlot.Axis = {
    font: fontOf(Math.round(11 * scale), 400),
    stroke: palette.muted,
    grid: { stroke: palette.line, width: scale },
    ticks: { show: false },
    gap: 4 * scale,
  };
  return {
    ...size,
    padding: [7 * scale, (showsXAxis ? 2 : 1) * MARGINS_PX.right * scale, showsXAxis ? 0 : 7 * scale, 0],
    legend: { show: false },
    cursor: { show: false },

    scales: {
      x: { time: false },
      y: { range: (_, min, max) => valueRange(min, max, current()) },
    },
    axes: [
      {
        ...axis,
        size: showsXAxis ? 20 * scale : 0,
        space: 44 * scale,
        ...(current().axis
          ? {
              values: (_, ticks, _axis, _space, step) =>
                ticks.map((tick) => formatNumber(tick, decimalsOf(step))),
              label: current().axis?.label,
              labelFont: axis.font,
              labelSize: 16 * scale,
            }
          : {
              splits: (plot) => dates(plot).map(({ utcMs }) => utcMs / 1000),
              values: (plot) => dates(plot).map(({ label }) => (showsXAxis ? label : '')),
            }),
      },
      {
        ...axis,
        size: MARGINS_PX.left * scale,
        space: (_plot, _axis, _min, _max, heightPx) => Math.max(19 * scale, heightPx / 9),
        ...(isClock && { incrs: CLOCK_STEPS_HOURS }),
        values: (_, ticks, _axis, _space, step) =>
          ticks.map((tick) =>
            isClock ? formatClock(tick) : formatNumber(shownValue(current(), tick), decimalsOf(step)),
          ),
      },
    ],
    series: seriesOf(current(), palette, scale),
    bands: current().bands?.map((_, index) => ({
      series: [2 * index + 2, 2 * index + 1],
      fill: palette[current().curves[0]?.colour ?? 'ink'] + BAND_OPACITY,
    })),
    hooks: {
      drawAxes: [(plot) => drawLimits(drawing(plot))],
      draw: [(plot) => drawLabels(drawing(plot))],
    },
  };
}
