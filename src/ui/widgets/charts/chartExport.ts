import uPlot from 'uplot';
import { formatIso } from '../../../base/format';
import { MS_PER_DAY } from '../../../engine/astro/constants';
import type { CsvCell } from '../../../files/csv';
import { fontOf } from '../../../scene/overlay/text';
import type { Palette } from '../../../store/palette';
import { colourAt, type Ramp } from '../../../store/ramps';
import { newCanvas } from '../canvas';
import { chartColumns, chartDays, shownValue, type ChartSpec } from './chartSpec';
import { outlineOf, paintCells, type Grid } from './Heatmap';
import { plotData, plotOptions } from './plot';

/** Pictures are laid out in a 450 × 250 box, and drawn four times as large. */
const [WIDTH, HEIGHT, SCALE] = [450, 250, 4];
const [MARGIN, TOP] = [12, 32];

function createTitledCanvas(title: string, palette: Palette): CanvasRenderingContext2D {
  const context = newCanvas(WIDTH * SCALE, HEIGHT * SCALE).getContext('2d');
  if (!context) throw new Error('No canvas could be made.');
  context.scale(SCALE, SCALE);
  context.fillStyle = palette.space;
  context.fillRect(0, 0, WIDTH, HEIGHT);
  Object.assign(context, { fillStyle: palette.ink, font: fontOf(14, 650), textBaseline: 'middle' });
  context.fillText(title, MARGIN, 17, WIDTH - 2 * MARGIN);
  return Object.assign(context, { fillStyle: palette.muted, font: fontOf(11, 400) });
}

export async function chartPicture(spec: ChartSpec, palette: Palette): Promise<HTMLCanvasElement> {
  const unit = spec.unit === 'h' ? 'local time' : spec.unit;
  const context = createTitledCanvas(unit ? `${spec.title} (${unit})` : spec.title, palette);
  const height = HEIGHT - TOP - MARGIN / 2;
  // uPlot multiplies by the screen's pixel ratio by itself.
  const scale = SCALE / devicePixelRatio;
  const size = { width: (WIDTH - MARGIN) * scale, height: height * scale };
  const options = plotOptions(() => spec, { ...palette, surface: palette.space }, size, scale);
  const plot = await new Promise<uPlot>((ready) => {
    options.hooks = { ...options.hooks, ready: [ready] };
    new uPlot(options, plotData(spec), document.createElement('div'));
  });
  context.drawImage(plot.ctx.canvas, 4, TOP, WIDTH - MARGIN, height);
  plot.destroy();
  return context.canvas;
}

export function gridPicture(
  title: string,
  grid: Grid,
  key: { ramp: Ramp; labels: readonly string[] },
  palette: Palette,
): HTMLCanvasElement {
  const context = createTitledCanvas(title, palette);
  const [left, width, height] = [54, WIDTH - 54 - 2 * MARGIN, HEIGHT - TOP - 56];
  const cells = newCanvas(grid.columns, grid.rows);
  paintCells(cells, grid);
  context.imageSmoothingEnabled = !grid.isDiscrete;
  context.drawImage(cells, left, TOP, width, height);
  const cellsToCanvas = new DOMMatrix([width / grid.columns, 0, 0, height / grid.rows, left, TOP]);
  const outline = new Path2D();
  outline.addPath(new Path2D(outlineOf(grid)), cellsToCanvas);
  const stroke = (path: Path2D, strokeStyle: string, lineWidth: number): void =>
    Object.assign(context, { strokeStyle, lineWidth }).stroke(path);
  if (grid.isDiscrete) {
    context.lineCap = 'square';
    stroke(outline, '#000', 3.5);
  }
  stroke(outline, '#fff', 1.2);
  if (grid.mark) {
    const { x, y } = cellsToCanvas.transformPoint({
      x: grid.mark.column + 0.5,
      y: grid.rows - grid.mark.row - 0.5,
    });
    const ring = new Path2D(`M${x - 5} ${y}a5 5 0 1 0 10 0a5 5 0 1 0 -10 0`);
    stroke(ring, '#000', 4);
    stroke(ring, '#fff', 1.6);
  }
  context.textAlign = 'right';
  for (const { fraction, label } of grid.yTicks)
    context.fillText(label, left - 5, TOP + (1 - fraction) * height);
  context.textAlign = 'center';
  for (const { fraction, label } of grid.xTicks)
    context.fillText(label, left + fraction * width, TOP + height + 10);
  key.labels.forEach((label, index) => context.fillText(label, 115 + 120 * index, HEIGHT - 11));
  for (let x = 0; x < 240; x++) {
    context.fillStyle = `rgb(${colourAt(key.ramp, x / 239).join(' ')})`;
    context.fillRect(115 + x, HEIGHT - 28, 1.5, 8);
  }
  return context.canvas;
}

/** Returns a chart's data as CSV rows, one for each day. */
export function chartRows(spec: ChartSpec): CsvCell[][] {
  const days = chartDays(spec, Infinity);
  const columns = chartColumns(spec, days);
  return [
    [
      ...(spec.axis ? [spec.axis.label] : ['Date (UTC)', 'Day']),
      ...columns.map(({ label }) => `${label}: ${spec.title} (${spec.unit === '°' ? 'deg' : spec.unit})`),
    ],
    ...days.map((day, row) => [
      ...(spec.axis ? [spec.axis.xOf(day)] : [formatIso(spec.epochMs + day * MS_PER_DAY), day]),
      ...columns.map(({ values }) => (values[row] ?? null) && shownValue(spec, values[row] ?? 0)),
    ]),
  ];
}
