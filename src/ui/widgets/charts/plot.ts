import uPlot from 'uplot';
import { formatNumber } from '../../../base/format';
import { MS_PER_DAY } from '../../../engine/astro/constants';
import { fontOf } from '../../../scene/overlay/text';
import type { Palette } from '../../../store/palette';
import { decimalsOf } from '../figures/axes';
import { paintShapes } from '../figures/paintShapes';
import { labelShapes, limitLines, markLines, shadingShapes, type Drawing } from './annotations';
import { chartColumns, chartDays, valueRange, xValueOf, type ChartSpec } from './chartSpec';
import { breakAtWraps, CLOCK_STEPS_HOURS, curveWidthPx, DASHES_PX, tickText } from './chartStyle';
import { timeTicks, type TimeTick } from './timeTicks';

/** The margins of the plot area. The time slider has the same ones, so that it lines up with the charts. */
const MARGINS_PX = { left: 58, right: 14 };

/** Two hex digits. Bands are drawn over each other, so the inner one comes out darker. */
const BAND_OPACITY = '2e';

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
    ...curves.map((curve) => ({
      ...line,
      stroke: palette[curve.colour],
      width: curveWidthPx(curve) * scale,
      dash: DASHES_PX[curve.style ?? 'solid'].map((px) => px * scale * devicePixelRatio),
    })),
    ...(measured.length > 0 ? [dots] : []),
  ];
}

/** uPlot's settings for a chart. `current` gives the latest spec, so that new data needs no new plot. */
export function plotOptions(
  current: () => ChartSpec,
  palette: Palette,
  size: { width: number; height: number },
  scale = 1,
  showsXAxis = true,
): uPlot.Options {
  const drawing = (plot: uPlot): Drawing => ({
    spec: current(),
    palette: { ...palette, space: palette.surface },
    fontSize: 11 * scale * devicePixelRatio,
    area: { x: plot.bbox.left, y: plot.bbox.top, width: plot.bbox.width, height: plot.bbox.height },
    xOfDay: (day) => plot.valToPos(xValueOf(current(), day), 'x', true),
    yOfValue: (value) => plot.valToPos(value, 'y', true),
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
        values: (_, ticks, _axis, _space, step) => ticks.map((tick) => tickText(current(), tick, step)),
      },
    ],
    series: seriesOf(current(), palette, scale),
    bands: current().bands?.map((_, index) => ({
      series: [2 * index + 2, 2 * index + 1],
      fill: palette[current().curves[0]?.colour ?? 'ink'] + BAND_OPACITY,
    })),
    hooks: {
      drawAxes: [
        (plot) =>
          paintShapes(plot.ctx, [
            ...shadingShapes(drawing(plot)),
            limitLines(drawing(plot)),
            markLines(drawing(plot)),
          ]),
      ],
      draw: [(plot) => paintShapes(plot.ctx, labelShapes(drawing(plot)))],
    },
  };
}
