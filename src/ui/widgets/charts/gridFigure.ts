import { colourAt, type Ramp } from '../../../store/ramps';
import { newCanvas } from '../canvas';
import { plotArea, tickShapes, titleShape } from '../figures/axes';
import {
  circleAt,
  type Canvas,
  type Figure,
  type Point,
  type Rect,
  type Shape,
  type TextShape,
} from '../figures/figure';
import { outlineOf, paintCells, type Grid } from './Heatmap';

export interface ColourScale {
  readonly ramp: Ramp;
  readonly labels: readonly string[];
}

/** Returns a heat map's cells as an image. Separate cases are enlarged, so that their edges stay sharp. */
export function cellsImage(grid: Grid, opacity = 1): HTMLCanvasElement {
  const cells = newCanvas(grid.columns, grid.rows);
  paintCells(cells, grid);
  const scale = grid.isDiscrete ? 24 : 1;
  const image = newCanvas(scale * grid.columns, scale * grid.rows);
  const context = image.getContext('2d');
  if (context)
    Object.assign(context, { imageSmoothingEnabled: false, globalAlpha: opacity }).drawImage(
      cells,
      0,
      0,
      image.width,
      image.height,
    );
  return image;
}

/** Draws a colour key along the bottom of a figure. */
export function colourKeyShapes(
  { ramp, labels }: ColourScale,
  area: Rect,
  { height, palette, fontSize }: Canvas,
  opacity = 1,
): Shape[] {
  const [x, width] = [area.x + 0.15 * area.width, 0.7 * area.width];
  const image = cellsImage(
    {
      columns: 64,
      rows: 1,
      colourOf: (column) => colourAt(ramp, column / 63),
      isInside: () => false,
      xTicks: [],
      yTicks: [],
    },
    opacity,
  );
  return [
    { image, x, y: height - 2.1 * fontSize, width, height: 0.6 * fontSize },
    ...labels.map((text, index): TextShape => ({
      text,
      x: x + (width * index) / 2,
      y: height - 0.7 * fontSize,
      colour: palette.muted,
      fontSize,
      align: 'center',
    })),
  ];
}

export const gridFigure = (label: string, grid: Grid, scale: ColourScale): Figure => ({
  label,
  draw(canvas) {
    const area = plotArea(canvas, 3, 3.8 * canvas.fontSize);
    const toCanvas = ([column, row]: Point): Point => [
      area.x + (area.width * column) / grid.columns,
      area.y + (area.height * row) / grid.rows,
    ];
    const lines = [
      ...outlineOf(grid).map((line) => line.map(toCanvas)),
      ...(grid.mark
        ? [
            circleAt(
              toCanvas([grid.mark.column + 0.5, grid.rows - grid.mark.row - 0.5]),
              0.45 * canvas.fontSize,
            ),
          ]
        : []),
    ];
    return [
      titleShape(label, canvas),
      { image: cellsImage(grid), ...area },
      ...(grid.isDiscrete ? [{ lines, stroke: '#000000', strokeWidth: 3 }] : []),
      { lines, stroke: '#ffffff', strokeWidth: 1.2 },
      ...tickShapes(grid, area, canvas),
      ...colourKeyShapes(scale, area, canvas),
    ];
  },
});
