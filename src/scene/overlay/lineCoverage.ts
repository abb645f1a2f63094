import type { Camera } from 'three';
import type { SceneElement } from '../../design/view';
import { length, subtract, type Vector } from '../../engine/astro/vector';
import { lerpVector } from '../curves';
import type { DrawPass } from '../draw/drawPass';
import { isBehindGlobe, project, type Size } from '../project';
import type { Box } from './placeLabels';

const CELL_PX = 6;
/** Labels avoid covering these elements. The other elements are faint enough to be covered. */
const PROMINENT: readonly SceneElement[] = [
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

/** Rasterises the prominent lines onto a coarse grid. The returned function gives the length of line under a box, in pixels. */
export function lineCoverage(
  { hitShapes, state }: DrawPass,
  camera: Camera,
  size: Size,
): (box: Box) => number {
  const [columns, rows] = [Math.ceil(size.width / CELL_PX), Math.ceil(size.height / CELL_PX)];
  const cells = new Uint8Array(columns * rows);
  function overCells({ x, y, width, height }: Box, visit: (cell: number) => void): void {
    const [left, right] = [Math.max(0, Math.floor(x / CELL_PX)), Math.min(columns, (x + width) / CELL_PX)];
    for (let row = Math.max(0, Math.floor(y / CELL_PX)); row < Math.min(rows, (y + height) / CELL_PX); row++)
      for (let column = left; column < right; column++) visit(row * columns + column);
  }
  const cellRadii = CELL_PX * state.pixelRad * length(state.eye);

  for (const { element, throughGlobe, lines = [], points = [], radiusPx = 0 } of hitShapes) {
    if (!PROMINENT.includes(element)) continue;
    const mark = (point: Vector, reachPx: number): void => {
      if (!throughGlobe && isBehindGlobe(point, state.eye)) return;
      const { x, y, isInView } = project(point, camera, size);
      const box = { x: x - reachPx, y: y - reachPx, width: 2 * reachPx, height: 2 * reachPx };
      if (isInView) overCells(box, (cell) => (cells[cell] = 1));
    };
    for (const point of points) mark(point, radiusPx);
    for (const line of lines)
      line.reduce((from, to) => {
        const steps = Math.min(columns, Math.ceil(length(subtract(to, from)) / (1.5 * cellRadii)));
        for (let step = 1; step <= steps; step++) mark(lerpVector(from, to, step / steps), 1);
        return to;
      }, line[0] ?? state.eye);
  }
  return (box) => {
    let count = 0;
    overCells(box, (cell) => (count += cells[cell] ?? 0));
    return count * CELL_PX;
  };
}
