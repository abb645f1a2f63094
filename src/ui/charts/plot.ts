import uPlot from 'uplot';
import { formatDate, formatIso, formatNumber } from '../../engine/format';
import { MS_PER_DAY } from '../../engine/constants';
import { fontOf } from '../../scene/overlay/labels';
import type { Palette } from '../../store/palette';
import { chartDays, type ChartSpec } from './chartSpec';

export function plotData(spec: ChartSpec): uPlot.AlignedData {
  const days = chartDays(spec);
  return [
    days.map((day) => (spec.epochMs + day * MS_PER_DAY) / 1000),
    ...spec.curves.map(({ valueAt }) => days.map(valueAt)),
  ];
}

function dateTick(seconds: number, stepS: number): string {
  const [day, month, year] = formatDate(1000 * seconds).split(' ');
  if (stepS >= 360 * 86400) return `${year}`;
  if (stepS >= 28 * 86400) return `${month} ${year}`;
  return stepS >= 86400 ? `${day} ${month}` : formatIso(1000 * seconds).slice(11, 16);
}

export function valueRange(
  least: number | null,
  greatest: number | null,
  leastSpan: number,
): [number, number] {
  const [low, high] = [least ?? 0, greatest ?? 0];
  const padding = Math.max(0.06 * (high - low), (leastSpan - (high - low)) / 2);
  return [low - padding, high + padding];
}

/** uPlot's settings for a chart. `current` gives the latest spec, so that new data needs no new plot. */
export function plotOptions(
  current: () => ChartSpec,
  palette: Palette,
  size: { width: number; height: number },
  scale = 1,
): uPlot.Options {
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
    scales: { y: { range: (_, least, greatest) => valueRange(least, greatest, current().leastSpan) } },
    axes: [
      {
        ...axis,
        size: 20 * scale,
        space: 62 * scale,
        values: (_, ticks, _axis, _space, stepS) => ticks.map((tick) => dateTick(tick, stepS)),
      },
      {
        ...axis,
        size: 50 * scale,
        space: 22 * scale,
        values: (_, ticks, _axis, _space, step) =>
          ticks.map((tick) =>
            formatNumber(tick, String(Number(step.toPrecision(3))).split('.')[1]?.length ?? 0),
          ),
      },
    ],
    series: [
      {},
      ...current().curves.map(({ colour, dashed }) => ({
        stroke: palette[colour],
        width: (dashed ? 1.4 : 2) * scale,
        dash: dashed ? [5, 4].map((px) => px * scale * devicePixelRatio) : [],
        points: { show: false },
        pxAlign: 0,
      })),
    ],
  };
}
