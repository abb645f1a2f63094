import { formatClock, formatNumber } from '../../../base/format';
import { at } from '../../../base/math';
import { DECAY_HORIZON_YEARS } from '../../../engine/analyses/budget/disposal';
import {
  cellPlace,
  SIDE,
  STRIDES,
  type Cell,
  type Corner,
  type Measure,
} from '../../../engine/assessment/trade';
import { atNode, type NodeName } from '../../../engine/astro/time';
import type { CsvCell } from '../../../files/csv';
import { formatMps } from '../../../wording/budget';
import { formatShift } from '../../../wording/format';
import { labelOf } from '../../../wording/requirements';
import type { Grid } from '../../widgets/charts/Heatmap';
import { colourAt, DIVERGING, RISING, type Ramp } from '../../widgets/charts/ramps';

export const MEASURE_WORDS: Record<
  Measure,
  { label: string; unit: string; show: (value: number) => string }
> = {
  drift: { label: 'End-of-life drift', unit: 'min', show: formatShift },
  lifetime: {
    label: 'Natural lifetime',
    unit: 'years',
    show: (years) =>
      `${years >= DECAY_HORIZON_YEARS ? 'over ' : ''}${formatNumber(years, years < 10 ? 1 : 0)} years`,
  },
  deltaV: { label: 'Total Δv', unit: 'm/s', show: formatMps },
  eclipse: { label: 'Longest eclipse', unit: 'min', show: (minutes) => `${formatNumber(minutes, 1)} min` },
  sunElevation: {
    label: 'Lowest Sun at the target',
    unit: 'deg',
    show: (angleDeg) => `${formatNumber(angleDeg, 1)}°`,
  },
  resolution: { label: 'Resolution', unit: 'm', show: (metres) => `${formatNumber(metres, 2)} m` },
};

const FALLEN = [112, 118, 130];
type Run = Extract<Cell, { value: number }>;

/** The cell itself, or until it has been run, the one of a coarser pass that stands for it. */
function nearest(cells: readonly (Cell | undefined)[], column: number, row: number): Cell | undefined {
  const snap = (value: number, stride: number): number => stride * Math.round(value / stride);
  return STRIDES.toReversed()
    .map((stride) => cells[snap(row, stride) * SIDE + snap(column, stride)])
    .find(Boolean);
}

export function tradeGrid(
  cells: readonly (Cell | undefined)[],
  corner: Corner,
  measure: Measure,
  node: NodeName,
  hasRequirements: boolean,
): Grid & { ramp: Ramp; labels: string[] } {
  // A satellite that is down early has no end of life to measure, but it does have a lifetime.
  const counts = (cell: Cell | undefined): cell is Run =>
    cell !== undefined && 'value' in cell && (cell.reentryDay === null || measure === 'lifetime');
  const values = cells.filter(counts).map(({ value }) => value);
  const [least, greatest] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [1, 1];
  const largest = Math.max(-least, greatest);
  const [toScale, fromScale] =
    measure === 'lifetime' ? [(years: number) => Math.log(Math.max(0.1, years)), Math.exp] : [Number, Number];
  const ends = (measure === 'drift' ? [-largest, largest] : [least, greatest]).map((value) => toScale(value));
  const [from, span] = [at(ends, 0), at(ends, 1) - at(ends, 0)];
  const ramp = measure === 'drift' ? DIVERGING : RISING;
  const every = (step: number): number[] =>
    Array.from({ length: (SIDE - 1) / step + 1 }, (_, index) => index * step);
  return {
    columns: SIDE,
    rows: SIDE,
    isDiscrete: true,
    ramp,
    labels:
      values.length > 0
        ? [0, 0.5, 1].map((share) =>
            MEASURE_WORDS[measure].show(Number(fromScale(from + share * span).toPrecision(9))),
          )
        : [],
    colourOf(column, row) {
      const cell = nearest(cells, column, row);
      if (counts(cell)) return colourAt(ramp, span > 0 ? (toScale(cell.value) - from) / span : 0.5);
      return cell && 'value' in cell ? FALLEN : null;
    },
    isInside(column, row) {
      const cell = nearest(cells, column, row);
      return hasRequirements && cell !== undefined && 'value' in cell && cell.failures.length === 0;
    },
    xTicks: every(4).map((column) => ({
      share: (column + 0.5) / SIDE,
      label: formatClock(atNode(cellPlace(corner, column).ltanHours, node)),
    })),
    yTicks: every(4).map((row) => ({
      share: (row + 0.5) / SIDE,
      label: `${cellPlace(corner, row * SIDE).altitudeKm} km`,
    })),
  };
}

export function tradeRows(
  cells: readonly (Cell | undefined)[],
  corner: Corner,
  measure: Measure,
): CsvCell[][] {
  const { label, unit } = MEASURE_WORDS[measure];
  const rows = cells.flatMap((cell) => {
    if (!cell || 'refusal' in cell) return [];
    const { altitudeKm, ltanHours } = cellPlace(corner, cell.index);
    return [[altitudeKm, ltanHours, cell.value, cell.reentryDay, cell.failures.map(labelOf).join(', ')]];
  });
  return [
    ['Altitude (km)', 'LTAN (h)', `${label} (${unit})`, 'Re-entry (day)', 'Failed requirements'],
    ...rows,
  ];
}
