import { formatClock, formatIso } from '../../../base/format';
import { hasRequirements, type Design } from '../../../design/design';
import type { RequirementKey } from '../../../design/inputs/requirements';
import { REQUIREMENTS } from '../../../engine/assessment/requirements';
import {
  cellPlace,
  SIDE,
  STRIDES,
  tradeMeasureOf,
  type TradeCell,
  type TradeCorner,
  type TradePoint,
} from '../../../engine/assessment/trade';
import { atNode, type NodeName } from '../../../engine/astro/time';
import type { CsvCell } from '../../../files/csv';
import { colourAt, DIVERGING, SEQUENTIAL, type Ramp } from '../../../store/ramps';
import { formatMinutes, formatMonth } from '../../../wording/format';
import { REQUIREMENT_TEXT, requirementLabel } from '../../../wording/requirements';
import type { Grid } from '../../widgets/charts/Heatmap';

const REENTRY_GREY = [112, 118, 130];

/** The cells by index. A cell that has not been computed yet is undefined. */
export type Cells = readonly (TradeCell | undefined)[];

/** Returns the cell or, until it has been computed, the nearest cell of a coarser pass. */
function nearest(cells: Cells, column: number, row: number): TradeCell | undefined {
  const snap = (value: number, stride: number): number => stride * Math.round(value / stride);
  return STRIDES.toReversed()
    .map((stride) => cells[snap(row, stride) * SIDE + snap(column, stride)])
    .find(Boolean);
}

export const columnText = ({ ltanHours, launchMs }: TradePoint, node: NodeName): string =>
  launchMs === undefined ? formatClock(atNode(ltanHours, node)) : formatMonth(launchMs);

/** If there is a limit, the scale is centred on it and kept narrow, so that cells near the limit are easy to tell apart. */
function colourScale(
  values: readonly number[],
  measure: RequirementKey,
  limitValue: number | null,
): { ramp: Ramp; labels: string[]; shareOf: (value: number) => number } {
  const [{ format: show }, { scale }] = [REQUIREMENT_TEXT[measure].trade, tradeMeasureOf(measure)];
  const isMinimum = REQUIREMENTS[measure].direction === 'minimum';
  const isMagnitude = scale === 'signed' && limitValue !== null;
  const [toScale, fromScale] =
    scale === 'logarithmic'
      ? [(years: number) => Math.log(Math.max(0.1, years)), Math.exp]
      : [isMagnitude ? Math.abs : Number, Number];
  const scaled = values.map((value) => toScale(value));
  const [min, max] = [Math.min(...scaled), Math.max(...scaled)];
  const middle = limitValue === null ? (scale === 'signed' ? 0 : (min + max) / 2) : toScale(limitValue);
  const widest = Math.max(middle - min, max - middle);
  const half =
    limitValue === null
      ? widest
      : Math.min(widest, scale === 'logarithmic' ? Math.log(5) : Math.abs(middle) || 25);
  const text = (side: number): string =>
    (isMagnitude ? formatMinutes : show)(Number(fromScale(middle + side * half).toPrecision(9)));
  return {
    // The side that meets a limit is always the bright one.
    ramp:
      limitValue !== null && !isMinimum
        ? SEQUENTIAL.toReversed()
        : scale === 'signed'
          ? DIVERGING
          : SEQUENTIAL,
    labels: [
      `${min < middle - half - 1e-9 ? '≤ ' : ''}${text(-1)}`,
      `${limitValue === null ? '' : 'limit '}${text(0)}`,
      `${max > middle + half + 1e-9 ? '≥ ' : ''}${text(1)}`,
    ],
    shareOf: (value) => (half > 0 ? 0.5 + (toScale(value) - middle) / (2 * half) : 0.5),
  };
}

export function tradeGrid(
  cells: Cells,
  corner: TradeCorner,
  measure: RequirementKey,
  node: NodeName,
  design: Design,
): Grid & { ramp: Ramp; labels: string[] } {
  const hasLimits = hasRequirements(design);
  // A satellite that re-enters early has no end-of-life value, except for a quantity such as the orbital lifetime.
  const hasMappedValue = (cell: TradeCell | undefined): cell is Extract<TradeCell, { value: number }> =>
    cell !== undefined &&
    'value' in cell &&
    (cell.reentryDay === null || Boolean(tradeMeasureOf(measure).coversReentry));
  const values = cells.filter(hasMappedValue).map(({ value }) => value);
  const { ramp, labels, shareOf } = colourScale(values, measure, tradeMeasureOf(measure).limitOf(design));
  const every = (step: number): number[] =>
    Array.from({ length: (SIDE - 1) / step + 1 }, (_, index) => index * step);
  return {
    columns: SIDE,
    rows: SIDE,
    isDiscrete: true,
    ramp,
    labels: values.length > 0 ? labels : [],
    colourOf(column, row) {
      const cell = nearest(cells, column, row);
      if (hasMappedValue(cell)) return colourAt(ramp, shareOf(cell.value));
      return cell && 'value' in cell ? REENTRY_GREY : null;
    },
    isInside(column, row) {
      const cell = nearest(cells, column, row);
      return hasLimits && cell !== undefined && 'value' in cell && cell.failures?.length === 0;
    },
    xTicks: every(4).map((column) => ({
      fraction: (column + 0.5) / SIDE,
      label: columnText(cellPlace(corner, column), node),
    })),
    yTicks: every(4).map((row) => ({
      fraction: (row + 0.5) / SIDE,
      label: `${cellPlace(corner, row * SIDE).altitudeKm} km`,
    })),
  };
}

export function tradeRows(cells: Cells, corner: TradeCorner, measure: RequirementKey): CsvCell[][] {
  const [{ label }, { unit }] = [REQUIREMENT_TEXT[measure].trade, tradeMeasureOf(measure)];
  const rows = cells.flatMap((cell) => {
    if (!cell || 'refusal' in cell) return [];
    const { altitudeKm, launchMs = 0 } = cellPlace(corner, cell.index);
    const failures = cell.failures?.map(requirementLabel).join(', ') ?? '';
    return [[altitudeKm, formatIso(launchMs), cell.value, cell.reentryDay, failures]];
  });

  const valueHeading = `${label} (${unit.replace('°', 'deg')})`;
  return [['Altitude (km)', 'Launch (UTC)', valueHeading, 'Re-entry (day)', 'Failed requirements'], ...rows];
}
