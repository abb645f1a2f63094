import type PptxGenJS from 'pptxgenjs';
import { at, sum } from '../../../base/math';
import { DAYS_PER_YEAR, MS_PER_DAY } from '../../../engine/astro/constants';
import type { Colour, Palette } from '../../../store/palette';
import { chartDays, valueRange, type ChartSpec } from '../../widgets/charts/chartSpec';
import { broken } from '../../widgets/charts/plot';
import { textOf, type Cell, type TableSpec } from '../../widgets/DataTable';

/** In inches, on a slide of 13.33 × 7.5. */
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

const isWordy = ({ rows }: TableSpec): boolean => rows.some(([first = '']) => textOf(first).length > 40);

export const tableHeight = (spec: TableSpec): number =>
  (spec.rows.length + (spec.head ? 1 : 0)) * (isWordy(spec) ? 0.72 : spec.rows.length > 7 ? 0.28 : 0.38);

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
      Math.min(isWordy(spec) ? 46 : 26, Math.max(...all.map((cells) => textOf(cells[column] ?? '').length))),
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

/** Curves, the edges of the outer band and the limits, as a chart that PowerPoint can edit. */
export function addChart(slide: PptxGenJS.Slide, spec: ChartSpec, place: Area, palette: Palette): void {
  const days = chartDays({ ...spec, measured: [] }, CHART_POINTS);
  const isLong = spec.endDay > 2 * DAYS_PER_YEAR;
  const across = spec.axis?.label ?? (isLong ? 'year' : 'day from launch');
  const xOf = (day: number): number =>
    Number(
      (spec.axis
        ? spec.axis.xOf(day)
        : isLong
          ? 1970 + (spec.epochMs / MS_PER_DAY + day) / DAYS_PER_YEAR
          : day
      ).toFixed(3),
    );
  const band = spec.bands?.at(-1);
  const own = spec.curves[0]?.colour ?? 'ink';
  const lines = [
    ...(band ? [0, 1] : []).map((edge) => ({
      name: `${band?.label} ${edge ? 'high' : 'low'}`,
      colour: mixed(palette[own], palette.space),
      valueAt: (day: number) => band?.rangeAt(day)[edge] ?? null,
    })),
    ...spec.curves.map(({ label, colour, valueAt }) => ({
      name: label,
      colour: hex(palette, colour),
      valueAt,
    })),
  ].map((line) => ({ ...line, values: days.map(line.valueAt) }));
  const known = lines.flatMap(({ values }) => values.filter((value) => value !== null));
  if (known.length === 0) return;
  const [low, high] = valueRange(Math.min(...known), Math.max(...known), spec);
  const limits = (spec.limits ?? [])
    .filter((limit) => limit >= low && limit <= high)
    .map((limit, index, all) => ({
      name: all.length > 1 ? `${index ? 'Upper' : 'Lower'} limit` : 'Limit',
      colour: hex(palette, 'bad'),
      values: days.map(() => limit),
    }));
  // An upright line is two more rows at the same place.
  const marks = (spec.axis?.marks ?? []).filter((mark) => mark <= xOf(spec.endDay));
  const series = [
    ...[...lines, ...limits].map((line) => ({
      ...line,
      values: [...line.values, ...marks.flatMap(() => [null, null])],
    })),
    ...marks.map((mark) => ({
      name: `${mark}-year rule`,
      colour: hex(palette, 'bad'),
      values: [
        ...days.map(() => null),
        ...marks.flatMap((other) => (other === mark ? [0, 100] : [null, null])),
      ],
    })),
  ];
  const step = roundStep((high - low) / 6);
  const floor = Number(
    (
      step *
      Math.floor(
        Math.min(
          ...known,
          ...limits.flatMap(({ values }) => values),
          spec.startsAtZero ? 0 : Infinity,
          high - spec.minSpan,
        ) / step,
      )
    ).toPrecision(8),
  );
  const text = hex(palette, 'muted');
  slide.addChart(
    'scatter',
    [
      { name: across, values: [...days.map(xOf), ...marks.flatMap((mark) => [mark, mark])] },
      // The library leaves a cell empty for a value that is missing.
      ...series.map(({ name, values }) => ({
        name: xmlSafe(name),
        values: broken(values, spec).map((value) =>
          value === null ? null : Number(value.toPrecision(7)),
        ) as number[],
      })),
    ],
    {
      ...place,
      altText: `${spec.title} by ${across}`,
      chartColors: series.map(({ colour }) => colour),
      lineSize: 2,
      lineDataSymbol: 'none',
      displayBlanksAs: 'gap',
      showTitle: true,
      title: `${spec.title} (${spec.unit}), by ${across}`,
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
      ...(floor !== 0 && { valAxisCrossesAt: floor }),
      valAxisLabelColor: text,
      valAxisLabelFontSize: 11,
      valAxisLabelFontFace: FONT,
      valAxisLineShow: false,
      valGridLine: { color: hex(palette, 'line'), size: 0.5 },
      valAxisMinVal: floor,
      valAxisMaxVal: Number(
        (
          step * Math.ceil(Math.max(...known, ...limits.flatMap(({ values }) => values), floor + step) / step)
        ).toPrecision(8),
      ),
      valAxisMajorUnit: step,
      valAxisLabelFormatCode: 'General',
    },
  );
}

function roundStep(rough: number): number {
  const size = 10 ** Math.floor(Math.log10(rough));
  return Number((size * ([1, 2, 5].find((times) => times * size >= rough) ?? 10)).toPrecision(1));
}

/** Half way between two colours. */
const mixed = (one: string, other: string): string =>
  [1, 3, 5]
    .map((start) =>
      ((parseInt(one.slice(start, start + 2), 16) + parseInt(other.slice(start, start + 2), 16)) >> 1)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('');
