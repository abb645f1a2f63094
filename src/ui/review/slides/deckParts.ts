import type PptxGenJS from 'pptxgenjs';
import { at, sum } from '../../../base/math';
import { DAYS_PER_YEAR, MS_PER_DAY } from '../../../engine/astro/constants';
import type { Colour, Palette } from '../../../store/palette';
import { chartDays, fitValues, type ChartSpec } from '../../widgets/charts/chartSpec';
import { breakAtWraps } from '../../widgets/charts/plot';
import { textOf, type Cell, type TableSpec } from '../../widgets/DataTable';

/** A rectangle in inches, on a slide of 13.33 × 7.5. */
export interface Area {
  readonly x: number;
  readonly y: number;
  readonly w: number;
  readonly h: number;
}

export const FONT = 'Calibri';
export const hex = (palette: Palette, colour: Colour): string => palette[colour].slice(1);

/** XML cannot hold control characters or half a surrogate pair. The library escapes the rest. */
export const xmlSafe = (text: string): string => text.replace(/[^\P{Cc}\n]|\p{Cs}|[\ufffe\uffff]/gu, ' ');

const hasLongLabels = ({ rows }: TableSpec): boolean =>
  rows.some(([first = '']) => textOf(first).length > 40);

export const tableHeight = (spec: TableSpec): number =>
  (spec.rows.length + (spec.head ? 1 : 0)) *
  (hasLongLabels(spec) ? 0.72 : spec.rows.length > 7 ? 0.28 : 0.38);

export function addTable(slide: PptxGenJS.Slide, spec: TableSpec, { x, y, w }: Area, palette: Palette): void {
  const { head, rows } = spec;
  const all: readonly (readonly Cell[])[] = [
    ...(head ? [head.map((text): Cell => ({ text, colour: 'muted' }))] : []),
    ...rows,
  ];
  if (rows.length === 0) return;
  const widths = at(all, 0).map(
    (_, column) =>
      3 +
      Math.min(
        hasLongLabels(spec) ? 46 : 26,
        Math.max(...all.map((cells) => textOf(cells[column] ?? '').length)),
      ),
  );
  const none = { type: 'none' } as const;
  slide.addTable(
    all.map((cells) =>
      cells.map((cell, column) => ({
        text: xmlSafe(textOf(cell)),
        options: {
          color: hex(palette, typeof cell === 'string' ? 'ink' : cell.colour),
          align: column ? 'right' : 'left',
          border: [none, none, { type: 'solid', pt: 0.5, color: hex(palette, 'line') }, none],
        },
      })),
    ),
    {
      x,
      y,
      w,
      colW: widths.map((width) => (w * width) / sum(widths)),
      rowH: tableHeight(spec) / all.length,
      fontFace: FONT,
      fontSize: Math.min(rows.length > 7 ? 12 : 16, Math.floor((165 * w) / sum(widths))),
      valign: 'middle',
      margin: [0, 0.04, 0, 0.04],
    },
  );
}

const CHART_POINTS = 120;

/** Adds a chart that PowerPoint can edit, with the curves, the edges of the outer band and the limits. */
export function addChart(slide: PptxGenJS.Slide, spec: ChartSpec, area: Area, palette: Palette): void {
  const days = chartDays({ ...spec, measured: [] }, CHART_POINTS);
  const isLong = spec.endDay > 2 * DAYS_PER_YEAR;
  const xLabel = spec.axis?.label ?? (isLong ? 'year' : 'day from launch');
  const yearOf = (day: number): number => 1970 + (spec.epochMs / MS_PER_DAY + day) / DAYS_PER_YEAR;
  const xOf = (day: number): number =>
    Number((spec.axis?.xOf(day) ?? (isLong ? yearOf(day) : day)).toFixed(3));
  const band = spec.bands?.at(-1);
  const mainColour = spec.curves[0]?.colour ?? 'ink';
  const lines = [
    ...(band ? [0, 1] : []).map((edge) => ({
      name: `${band?.label} ${edge ? 'high' : 'low'}`,
      colour: mixColours(palette[mainColour], palette.space),
      valueAt: (day: number) => band?.rangeAt(day)[edge] ?? null,
    })),
    ...spec.curves.map(({ label: name, colour, valueAt }) => ({
      name,
      colour: hex(palette, colour),
      valueAt,
    })),
  ].map((line) => ({ ...line, values: days.map(line.valueAt) }));
  const { values: known, low, high, limits: visibleLimits } = fitValues(lines, spec);
  if (known.length === 0) return;
  const limits = visibleLimits.map((limit, index, all) => ({
    name: all.length > 1 ? `${index ? 'Upper' : 'Lower'} limit` : 'Limit',
    colour: hex(palette, 'bad'),
    values: days.map(() => limit.value),
  }));
  // A vertical line needs two extra rows with the same x value.
  const endOfPeriod = spec.shaded
    ? [{ day: spec.shaded.untilDay, label: `End of ${spec.shaded.label.toLowerCase()}` }]
    : [];
  const marks = [...endOfPeriod, ...(spec.marks ?? [])].filter(({ day }) => day <= spec.endDay);
  const series = [
    ...[...lines, ...limits].map((line) => ({
      ...line,
      values: [...line.values, ...marks.flatMap(() => [null, null])],
    })),
    ...marks.map((mark) => ({
      name: mark.label,
      colour: hex(palette, endOfPeriod.includes(mark) ? 'muted' : 'bad'),
      values: [
        ...days.map(() => null),
        ...marks.flatMap((second) =>
          second === mark ? [Math.min(...known), Math.max(...known)] : [null, null],
        ),
      ],
    })),
  ];
  const step = roundStep((high - low) / 6);
  const plotted = [...known, ...limits.flatMap(({ values }) => values)];
  const toTick = (value: number, round: (steps: number) => number): number =>
    Number((step * round(value / step)).toPrecision(8));
  const yMin = toTick(
    Math.min(...plotted, spec.startsAtZero ? 0 : Infinity, high - spec.minSpan),
    Math.floor,
  );
  const text = hex(palette, 'muted');
  slide.addChart(
    'scatter',
    [
      { name: xLabel, values: [...days.map(xOf), ...marks.flatMap(({ day }) => [xOf(day), xOf(day)])] },
      // The library leaves a cell empty for a value that is missing.
      ...series.map(({ name, values }) => ({
        name: xmlSafe(name),
        values: breakAtWraps(values, spec).map((value) =>
          value === null ? null : Number(value.toPrecision(7)),
        ) as number[],
      })),
    ],
    {
      ...area,
      altText: `${spec.title} by ${xLabel}`,
      chartColors: series.map(({ colour }) => colour),
      lineSize: 2,
      lineDataSymbol: 'none',
      displayBlanksAs: 'gap',
      showTitle: true,
      title: `${spec.title} (${spec.unit}), by ${xLabel}`,
      titleColor: hex(palette, 'ink'),
      titleFontSize: 13,
      titleFontFace: FONT,
      showLegend: series.length > 1,
      legendPos: 'r',
      legendColor: text,
      legendFontSize: 10,
      legendFontFace: FONT,

      catAxisLabelColor: text,
      catAxisLabelFontSize: 11,
      catAxisLabelFontFace: FONT,

      catAxisLineShow: false,
      catGridLine: { style: 'none' },
      catAxisMinVal: Math.floor(xOf(0)),
      catAxisMaxVal: xOf(spec.endDay),
      catAxisMajorUnit:
        xOf(0) === -90 ? 30 : Math.max(isLong ? 1 : 0, roundStep((xOf(spec.endDay) - xOf(0)) / 5)),
      ...(xOf(0) < 0 && { catAxisCrossesAt: Math.floor(xOf(0)) }),
      ...(yMin !== 0 && { valAxisCrossesAt: yMin }),
      valAxisLabelColor: text,
      valAxisLabelFontSize: 11,
      valAxisLabelFontFace: FONT,
      valAxisLineShow: false,
      valGridLine: { color: hex(palette, 'line'), size: 0.5 },
      valAxisMinVal: yMin,
      valAxisMaxVal: toTick(Math.max(...plotted, yMin + step), Math.ceil),
      valAxisMajorUnit: step,
      valAxisLabelFormatCode: 'General',
    },
  );
}

function roundStep(rough: number): number {
  const size = 10 ** Math.floor(Math.log10(rough));
  return Number((size * ([1, 2, 5].find((times) => times * size >= rough) ?? 10)).toPrecision(1));
}

/** Returns the colour half way between two hex colours. */
const mixColours = (first: string, second: string): string =>
  [1, 3, 5]
    .map((start) =>
      ((parseInt(first.slice(start, start + 2), 16) + parseInt(second.slice(start, start + 2), 16)) >> 1)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('');
