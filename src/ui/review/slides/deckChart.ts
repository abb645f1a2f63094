import type PptxGenJS from 'pptxgenjs';
import { clamp } from '../../../base/math';
import { xmlSafe } from '../../../base/xmlText';
import { DAYS_PER_YEAR, MS_PER_DAY } from '../../../engine/astro/constants';
import { capitalise } from '../../../wording/format';
import { labelShapes, markLines, shadingShapes, visibleLimits } from '../../widgets/charts/annotations';
import {
  bandShapes,
  chartTitle,
  drawingWithin,
  offScaleShapes,
  valueStep,
} from '../../widgets/charts/chartFigure';
import {
  chartColumns,
  chartDays,
  chartLimitText,
  fitValues,
  type ChartSpec,
} from '../../widgets/charts/chartSpec';
import { breakAtWraps, curveWidthPx, tickText } from '../../widgets/charts/chartStyle';
import { decimalsOf, plotArea, roundStep, tickShapes, titleShape } from '../../widgets/figures/axes';
import { textWidth, type Canvas, type Rect } from '../../widgets/figures/figure';
import { addShapes, FONT, hex, inches } from './deckShapes';

const CHART_POINTS = 240;
/** A spreadsheet counts its dates from 30 December 1899. */
const SERIAL_OF_1970 = 25_569;

/** What the library cannot write for a chart, and `repairDeck` adds. */
export interface ChartPatch {
  readonly xFormat: string;
  readonly lines: readonly { readonly widthPt: number; readonly dash: 'solid' | 'dash' | 'sysDot' }[];
}

/** A PowerPoint axis puts its ticks at equal steps from its minimum. */
interface NativeAxis {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly format: string;
}

function xAxisOf(
  spec: ChartSpec,
  tickCount: number,
): NativeAxis & { title: string; xOf: (day: number) => number } {
  const { axis, epochMs, endDay } = spec;
  const epochDays = epochMs / MS_PER_DAY;
  if (axis || endDay > 2.5 * DAYS_PER_YEAR) {
    const xOf = axis?.xOf ?? ((day: number): number => 1970 + (epochDays + day) / DAYS_PER_YEAR);
    const step = Math.max(axis ? 0 : 1, roundStep((xOf(endDay) - xOf(0)) / tickCount));
    const min = axis ? step * Math.floor(xOf(0) / step) : Math.floor(xOf(0));
    return { title: axis?.label ?? 'year', xOf, min, max: xOf(endDay), step, format: 'General' };
  }
  const xOf = (day: number): number => SERIAL_OF_1970 + epochDays + day;
  const common = { title: 'date', xOf, max: xOf(endDay) };
  if (endDay < 120)
    return {
      ...common,
      min: Math.floor(xOf(0)),
      step: Math.ceil(endDay / tickCount),
      format: '[$-409]d\\ mmm',
    };
  // Steps of a mean month from the eighth day never slip into a neighbouring month.
  const start = new Date(epochMs - 7 * MS_PER_DAY);
  const min = SERIAL_OF_1970 + Date.UTC(start.getUTCFullYear(), start.getUTCMonth(), 8) / MS_PER_DAY;
  const monthDays = DAYS_PER_YEAR / 12;
  return {
    ...common,
    min,
    step: monthDays * Math.ceil((1.3 * endDay) / tickCount / monthDays),
    format: '[$-409]mmm\\ yyyy',
  };
}

function yAxisOf(spec: ChartSpec, values: readonly number[], canvas: Canvas): NativeAxis {
  const { low, high, limits } = fitValues([{ values: [...values] }], spec);
  const step = valueStep(spec, high - low, canvas);
  const onTick = (value: number, round: (steps: number) => number): number =>
    Number((step * round(value / step)).toPrecision(10));
  // Without a limit to label, the axis need not extend past the nearest tick.
  const [bottom, top] =
    limits.length > 0 || high - low <= 1.01 * spec.minSpan
      ? [low, high]
      : [spec.startsAtZero ? 0 : Math.min(...values), Math.max(...values)];
  const decimals = decimalsOf(step);
  return {
    min: onTick(bottom, Math.floor),
    max: onTick(top, Math.ceil),
    step,
    format: spec.unit === 'h' ? 'hh:mm' : decimals ? `0.${'0'.repeat(decimals)}` : '0',
  };
}

/**
 * Adds a chart whose curves, limits and axes PowerPoint can edit. Its shading and the names of its lines are
 * shapes, which line up with the chart because its plot area is fixed.
 */
export function addChart(
  slide: PptxGenJS.Slide,
  spec: ChartSpec,
  rect: Rect,
  canvas: Canvas,
): ChartPatch | null {
  const { palette, fontSize } = canvas;
  const days = chartDays({ ...spec, measured: [] }, CHART_POINTS);
  const { values } = fitValues(chartColumns(spec, chartDays(spec, CHART_POINTS)), spec);
  if (values.length === 0) return null;
  const y = yAxisOf(spec, values, canvas);
  const area = plotArea(
    canvas,
    spec.axis ? 2 : 1,
    Math.max(
      2.8 * fontSize,
      ...[y.min, y.max].map((value) => textWidth(tickText(spec, value, y.step), fontSize)),
    ),
  );
  const x = xAxisOf(spec, clamp(area.width / fontSize / 5, 3, 12));
  const drawing = drawingWithin(spec, canvas, area, (day) => (x.xOf(day) - x.min) / (x.max - x.min), [
    y.min,
    y.max,
  ]);
  const series = [
    ...visibleLimits(drawing).map((limit) => ({
      name: chartLimitText(spec, limit),
      colour: palette.bad,
      values: days.map(() => limit.value),
      widthPt: 1,
      dash: 'dash' as const,
    })),
    ...spec.curves.toReversed().map((curve) => ({
      name: curve.label,
      colour: palette[curve.colour],
      values: breakAtWraps(days.map(curve.valueAt), spec),
      widthPt: 1.2 * curveWidthPx(curve),
      dash: ({ solid: 'solid', dashed: 'dash', dotted: 'sysDot' } as const)[curve.style ?? 'solid'],
    })),
  ];
  // A spreadsheet holds a time of day as a fraction of a day, which must not be negative.
  const toSheet = (value: number): number =>
    spec.unit === 'h' ? value / 24 - Math.min(0, Math.floor(y.min / 24)) : value;
  addShapes(slide, [...shadingShapes(drawing), ...bandShapes(drawing)], rect, spec.title);
  slide.addChart(
    'scatter',
    [
      { name: capitalise(x.title), values: days.map((day) => Number(x.xOf(day).toFixed(4))) },
      // The library leaves a cell empty for a value that is missing.
      ...series.map((one) => ({
        name: xmlSafe(one.name),
        values: one.values.map((value) =>
          value === null ? null : Number(toSheet(value).toPrecision(8)),
        ) as number[],
      })),
    ],
    {
      ...inches(rect),
      altText: xmlSafe(`${spec.title} by ${x.title}`),
      layout: {
        x: area.x / rect.width,
        y: area.y / rect.height,
        w: area.width / rect.width,
        h: area.height / rect.height,
      },
      chartColors: series.map(({ colour }) => hex(colour)),
      lineDataSymbol: 'none',
      displayBlanksAs: 'gap',
      catAxisMinVal: x.min,
      catAxisMaxVal: x.max,
      catAxisMajorUnit: x.step,
      catAxisLabelColor: hex(palette.muted),
      catAxisLabelFontSize: fontSize,
      catAxisLabelFontFace: FONT,
      catAxisLineShow: false,
      catGridLine: { color: hex(palette.line), size: 0.5 },
      valAxisMinVal: toSheet(y.min),
      valAxisMaxVal: toSheet(y.max),
      valAxisMajorUnit: toSheet(y.step) - toSheet(0),
      valAxisLabelFormatCode: y.format,
      valAxisLabelColor: hex(palette.muted),
      valAxisLabelFontSize: fontSize,
      valAxisLabelFontFace: FONT,
      valAxisLineShow: false,
      valGridLine: { color: hex(palette.line), size: 0.5 },
    },
  );
  const xTitle = tickShapes(
    { xTicks: [], yTicks: [], xTitle: spec.axis && capitalise(x.title) },
    area,
    canvas,
  );
  addShapes(
    slide,
    [
      markLines(drawing),
      titleShape(chartTitle(spec), canvas),
      ...offScaleShapes(drawing, canvas),
      ...xTitle,
      ...labelShapes(drawing),
    ],
    rect,
    spec.title,
  );
  return { xFormat: x.format, lines: series };
}
