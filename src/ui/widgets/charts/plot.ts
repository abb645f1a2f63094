import uPlot from 'uplot';
import { formatClock, formatDate, formatIso, formatNumber } from '../../../base/format';
import { DAYS_PER_YEAR, MS_PER_DAY } from '../../../engine/astro/constants';
import { fontOf } from '../../../scene/overlay/text';
import type { Palette } from '../../../store/palette';
import { chartColumns, chartDays, valueRange, type ChartSpec } from './chartSpec';

const CLOCK_STEPS_HOURS = [0.05, 0.1, 0.25, 0.5, 1, 2, 3, 6, 12, 30, 78, 198, 510, 1230, 4830, 24_006];
export const DASHES_PX = { solid: [], dashed: [5, 4], dotted: [1.5, 3] };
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
    days.map((day) => spec.axis?.xOf(day) ?? (spec.epochMs + day * MS_PER_DAY) / 1000),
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

function drawLimits(plot: uPlot, { limits = [], axis }: ChartSpec, palette: Palette, scale: number): void {
  const { ctx, bbox } = plot;
  const px = scale * devicePixelRatio;
  ctx.save();
  ctx.strokeStyle = palette.bad;
  ctx.lineWidth = 1.4 * px;
  ctx.setLineDash(DASHES_PX.dotted.map((length) => length * px));
  for (const y of limits.map((limit) => plot.valToPos(limit, 'y', true))) {
    if (y >= bbox.top && y <= bbox.top + bbox.height)
      ctx.stroke(new Path2D(`M${bbox.left} ${y}h${bbox.width}`));
  }
  for (const mark of axis?.marks ?? []) {
    const x = plot.valToPos(mark, 'x', true);
    if (x < bbox.left || x > bbox.left + bbox.width) continue;
    ctx.stroke(new Path2D(`M${x} ${bbox.top}v${bbox.height}`));
    Object.assign(ctx, {
      font: fontOf(Math.round(11 * px)),
      fillStyle: palette.bad,
      textAlign: 'left',
      textBaseline: 'middle',
    }).fillText(String(mark), x + 4 * px, bbox.top + 0.3 * bbox.height);
  }
  ctx.restore();
}

const decimalsOf = (step: number): number => String(Number(step.toPrecision(3))).split('.')[1]?.length ?? 0;

function dateTick(seconds: number, stepS: number): string {
  const [day, month, year] = formatDate(1000 * seconds).split(' ');
  if (stepS >= 360 * 86400) return `${year}`;
  if (stepS >= 28 * 86400) return `${month} ${year}`;
  return stepS >= 86400 ? `${day} ${month}` : formatIso(1000 * seconds).slice(11, 16);
}

/** uPlot's settings for a chart. `current` gives the latest spec, so that new data needs no new plot. */
export function plotOptions(
  current: () => ChartSpec,
  palette: Palette,
  size: { width: number; height: number },
  scale = 1,
): uPlot.Options {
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
    padding: [6 * scale, 22 * scale, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    tzDate: (seconds) => uPlot.tzDate(new Date(1000 * seconds), 'Etc/UTC'),
    scales: {
      x: { time: !current().axis },
      y: { range: (_, min, max) => valueRange(min, max, current()) },
    },
    axes: [
      {
        ...axis,
        size: 20 * scale,
        // Where ticks would be a year or more apart they are bare years, which need less room than dates.
        space: (_plot, _axis, _from, _to, widthPx) =>
          (current().axis || (widthPx * DAYS_PER_YEAR) / current().endDay < 62 * scale ? 38 : 62) * scale,
        values: (_, ticks, _axis, _space, stepS) =>
          ticks.map((tick) =>
            current().axis ? formatNumber(tick, decimalsOf(stepS)) : dateTick(tick, stepS),
          ),
      },
      {
        ...axis,
        size: (_, labels) =>
          scale * Math.max(38, 8 + 6.5 * Math.max(...(labels ?? []).map((label) => label.length))),
        space: 18 * scale,
        ...(isClock && { incrs: CLOCK_STEPS_HOURS }),
        values: (_, ticks, _axis, _space, step) =>
          ticks.map((tick) => (isClock ? formatClock(tick) : formatNumber(tick, decimalsOf(step)))),
      },
    ],
    series: seriesOf(current(), palette, scale),
    bands: current().bands?.map((_, index) => ({
      series: [2 * index + 2, 2 * index + 1],
      fill: palette[current().curves[0]?.colour ?? 'ink'] + BAND_OPACITY,
    })),
    hooks: { draw: [(plot) => drawLimits(plot, current(), palette, scale)] },
  };
}
