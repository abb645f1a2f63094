import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { cssGradient, type Ramp, type Rgb } from '../../../store/ramps';
import type { Tick } from '../figures/axes';
import type { Point } from '../figures/figure';
import { pathData } from '../figures/writeSvg';

/** A heatmap as plain data. Rows count up from the bottom. */
export interface Grid {
  readonly columns: number;
  readonly rows: number;
  readonly colourOf: (column: number, row: number) => Rgb | null;
  /** The region to outline. */
  readonly isInside: (column: number, row: number) => boolean;
  /**
   * Whether each cell is a separate case. Cells then have sharp edges, and the outline includes the border.
   */
  readonly isDiscrete?: boolean;
  /** The cell of the current design. */
  readonly mark?: { readonly column: number; readonly row: number };
  readonly xTicks: readonly Tick[];
  readonly yTicks: readonly Tick[];
}

/** The edges between cells inside a region and cells outside it. The rows count down from the top. */
export function outlineOf({ columns, rows, isInside, isDiscrete }: Grid): Point[][] {
  const inside = (column: number, row: number): boolean =>
    column >= 0 && row >= 0 && column < columns && row < rows && isInside(column, row);
  const edges: Point[][] = [];
  const addEdge = (x: number, y: number, dx: number, dy: number): number =>
    edges.push([
      [x, y],
      [x + dx, y + dy],
    ]);
  for (let column = 0; column <= columns; column++) {
    for (let row = 0; row <= rows; row++) {
      const here = inside(column, row);
      if (here !== inside(column - 1, row) && (isDiscrete || column % columns > 0))
        addEdge(column, rows - row, 0, -1);
      if (here !== inside(column, row - 1) && (isDiscrete || row % rows > 0))
        addEdge(column, rows - row, 1, 0);
      // A winding outline does not say which side is in, so each cell inside gets a dot.
      if (here && isDiscrete) addEdge(column + 0.47, rows - row - 0.5, 0.06, 0);
    }
  }
  return edges;
}

export function paintCells(canvas: HTMLCanvasElement, { columns, rows, colourOf }: Grid): void {
  const image = new ImageData(columns, rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const colour = colourOf(column, row);
      if (colour) image.data.set([...colour, 255], 4 * ((rows - 1 - row) * columns + column));
    }
  }
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}

interface HeatmapProps {
  readonly grid: Grid;
  readonly label: string;
  /** Content to draw over the cells. */
  readonly children?: ReactNode;
}

export function Heatmap({ grid, label, children }: HeatmapProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const outline = useMemo(() => pathData(outlineOf(grid)), [grid]);
  useEffect(() => void (canvas.current && paintCells(canvas.current, grid)), [grid]);
  return (
    <div className={grid.isDiscrete ? 'heatmap discrete' : 'heatmap'}>
      <canvas ref={canvas} width={grid.columns} height={grid.rows} role="img" aria-label={label} />
      <svg
        className="outline"
        viewBox={`0 0 ${grid.columns} ${grid.rows}`}
        preserveAspectRatio="none"
        aria-hidden
      >
        <path d={outline} />
        <path d={outline} />
      </svg>
      {grid.xTicks.map(({ fraction, label: text }) => (
        <small key={fraction} className="x-tick" style={{ left: `${100 * fraction}%` }}>
          {text}
        </small>
      ))}
      {grid.yTicks.map(({ fraction, label: text }) => (
        <small key={fraction} className="y-tick" style={{ bottom: `${100 * fraction}%` }}>
          {text}
        </small>
      ))}
      {children}
    </div>
  );
}

export function ColourKey({ ramp, labels }: { ramp: Ramp; labels: readonly string[] }): ReactNode {
  return (
    <div className="colour-key" style={{ backgroundImage: cssGradient(ramp) }}>
      {labels.map((label, index) => (
        <small key={index}>{label}</small>
      ))}
    </div>
  );
}
