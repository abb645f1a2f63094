import type { Camera } from 'three';
import type { SceneElement } from '../../design/view';
import { add, length, scale, subtract, type Vector } from '../../engine/astro/vector';
import type { Pass } from '../draw/registry';
import { isBehindGlobe, project } from '../project';
import type { Box } from './placeLabels';

const CELL_PX = 6;
/** The lines and marks that a label should not cover. The rest are faint. */
const BOLD: readonly SceneElement[] = [
  'orbit',
  'satellite',
  'nodes',
  'raan',
  'equinox',
  'inclination',
  'perigee',
  'sun',
  'closeUp',
];

/** Returns how much of the bold ink a box would cover, as a length in pixels. */
export function inkMap(
  { traces, figure }: Pass,
  camera: Camera,
  size: { width: number; height: number },
): (box: Box) => number {
  const [columns, rows] = [Math.ceil(size.width / CELL_PX), Math.ceil(size.height / CELL_PX)];
  const cells = new Uint8Array(columns * rows);
  function overCells({ x, y, width, height }: Box, visit: (cell: number) => void): void {
    const [left, right] = [Math.max(0, Math.floor(x / CELL_PX)), Math.min(columns, (x + width) / CELL_PX)];
    for (let row = Math.max(0, Math.floor(y / CELL_PX)); row < Math.min(rows, (y + height) / CELL_PX); row++)
      for (let column = left; column < right; column++) visit(row * columns + column);
  }
  const cellRadii = CELL_PX * figure.pixelRad * length(figure.eye);

  for (const { thing, throughGlobe, lines = [], points = [], radiusPx = 0 } of traces) {
    if (!BOLD.includes(thing)) continue;
    const mark = (point: Vector, reachPx: number): void => {
      if (!throughGlobe && isBehindGlobe(point, figure.eye)) return;
      const { x, y, isInView } = project(point, camera, size);
      if (isInView)
        overCells(
          { x: x - reachPx, y: y - reachPx, width: 2 * reachPx, height: 2 * reachPx },
          (cell) => (cells[cell] = 1),
        );
    };
    for (const point of points) mark(point, radiusPx);
    for (const line of lines)
      line.reduce((from, to) => {
        const stride = subtract(to, from);
        const steps = Math.min(columns, Math.ceil(length(stride) / (1.5 * cellRadii)));
        for (let step = 1; step <= steps; step++) mark(add(from, scale(stride, step / steps)), 1);
        return to;
      }, line[0] ?? figure.eye);
  }
  return (box) => {
    let count = 0;
    overCells(box, (cell) => (count += cells[cell] ?? 0));
    return count * CELL_PX;
  };
}
