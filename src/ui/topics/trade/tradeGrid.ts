import { formatClock, formatIso, formatNumber } from '../../../base/format';
import { limitsOf, type Design, type Requirements } from '../../../design/design';
import { stationsOf, usesContact, usesRevisit } from '../../../design/uses';
import { DECAY_HORIZON_YEARS } from '../../../engine/analyses/budget/fall';
import {
  cellPlace,
  SIDE,
  STRIDES,
  type Cell,
  type Corner,
  type Measure,
} from '../../../engine/assessment/trade';
import { atNode, type NodeName } from '../../../engine/astro/time';
import { followsSun, type Timeline } from '../../../engine/models/timeline';
import type { CsvCell } from '../../../files/csv';
import { colourAt, DIVERGING, RISING, type Ramp } from '../../../store/ramps';
import { formatMps } from '../../../wording/budget';
import { formatMinutes, formatMonth, formatShift } from '../../../wording/format';
import { labelOf } from '../../../wording/requirements';
import { formatGigabytes, formatWait } from '../../../wording/topics';
import type { Grid } from '../../widgets/charts/Heatmap';

interface MeasureWords {
  readonly label: string;
  readonly unit: string;
  readonly show: (value: number) => string;
  /** The value at which a requirement is just met, if one is set. */
  readonly limitOf: (design: Design) => number | null;
  /** It must stay above that limit. */
  readonly isFloor?: boolean;
  readonly isOffered?: (design: Design, timeline: Timeline) => boolean;
}

const limit =
  (key: keyof Requirements) =>
  ({ requirements }: Design): number | null =>
    requirements[key];
const percent = (value: number): string => `${formatNumber(value)}%`;

export const MEASURE_WORDS: Record<Measure, MeasureWords> = {
  drift: {
    label: 'End-of-life drift',
    unit: 'min',
    show: formatShift,
    limitOf: limit('nodeTimeWindowMin'),
    isOffered: (_, timeline) => followsSun(timeline),
  },
  lifetime: {
    label: 'Natural lifetime',
    limitOf: ({ lifetimeYears, requirements }) =>
      requirements.disposalYears && lifetimeYears + requirements.disposalYears,
    unit: 'years',
    show: (years) =>
      `${years >= DECAY_HORIZON_YEARS ? 'over ' : ''}${formatNumber(years, years < 10 ? 1 : 0)} years`,
  },
  deltaV: {
    label: 'Total Δv',
    unit: 'm/s',
    show: formatMps,
    limitOf: ({ requirements: { propellantKg }, spacecraft: { massKg, ispS } }) =>
      propellantKg && propellantKg < massKg ? -9.80665 * ispS * Math.log(1 - propellantKg / massKg) : null,
  },
  eclipse: {
    label: 'Longest eclipse',
    limitOf: limit('eclipseMin'),
    unit: 'min',
    show: (minutes) => `${formatNumber(minutes, 1)} min`,
  },
  sunElevation: {
    label: 'Lowest Sun at the target',
    limitOf: limit('sunElevationDeg'),
    isFloor: true,
    unit: 'deg',
    show: (angleDeg) => `${formatNumber(angleDeg, 1)}°`,
  },
  resolution: {
    label: 'Resolution',
    unit: 'm',
    show: (metres) => `${formatNumber(metres, 2)} m`,
    limitOf: limit('resolutionM'),
  },
  powerMargin: {
    label: 'Least power margin',
    unit: '%',
    show: percent,
    limitOf: limit('powerMarginPercent'),
    isFloor: true,
    isOffered: ({ power }) => power !== null,
  },
  batteryDepth: {
    label: 'Deepest discharge',
    unit: '%',
    show: percent,
    limitOf: limit('batteryDepthPercent'),
    isOffered: ({ power }) => power !== null,
  },
  data: {
    label: 'Least data a day',
    unit: 'GB',
    show: formatGigabytes,
    limitOf: limit('gigabytesPerDay'),
    isFloor: true,
    isOffered: (design) => design.downlinkMbps !== null && stationsOf(design).length > 0,
  },
  contactGap: {
    label: 'Longest contact gap',
    unit: 'h',
    show: formatWait,
    limitOf: limit('contactGapHours'),
    isOffered: (design) => usesContact(design) && stationsOf(design).length > 0,
  },
  revisit: {
    label: 'Longest wait',
    unit: 'h',
    show: formatWait,
    limitOf: limit('revisitHours'),
    isOffered: usesRevisit,
  },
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

export const columnText = ({ ltanHours, launchMs }: Corner, node: NodeName): string =>
  launchMs === undefined ? formatClock(atNode(ltanHours, node)) : formatMonth(launchMs);

/** With a limit, the scale is centred on it and ends not far past it, so that the cells near it differ most. */
export function colourScale(
  values: readonly number[],
  measure: Measure,
  limitValue: number | null,
): { ramp: Ramp; labels: string[]; shareOf: (value: number) => number } {
  const { show, isFloor } = MEASURE_WORDS[measure];
  const isSize = measure === 'drift' && limitValue !== null;
  const [toScale, fromScale] =
    measure === 'lifetime'
      ? [(years: number) => Math.log(Math.max(0.1, years)), Math.exp]
      : [isSize ? Math.abs : Number, Number];
  const scaled = values.map((value) => toScale(value));
  const [least, greatest] = [Math.min(...scaled), Math.max(...scaled)];
  const middle =
    limitValue === null ? (measure === 'drift' ? 0 : (least + greatest) / 2) : toScale(limitValue);
  const widest = Math.max(middle - least, greatest - middle);
  const half =
    limitValue === null
      ? widest
      : Math.min(widest, measure === 'lifetime' ? Math.log(5) : Math.abs(middle) || 25);
  const text = (side: number): string =>
    (isSize ? formatMinutes : show)(Number(fromScale(middle + side * half).toPrecision(9)));
  return {
    // The side that meets a limit is always the bright one.
    ramp: limitValue !== null && !isFloor ? RISING.toReversed() : measure === 'drift' ? DIVERGING : RISING,
    labels: [
      `${least < middle - half - 1e-9 ? '≤ ' : ''}${text(-1)}`,
      `${limitValue === null ? '' : 'limit '}${text(0)}`,
      `${greatest > middle + half + 1e-9 ? '≥ ' : ''}${text(1)}`,
    ],
    shareOf: (value) => (half > 0 ? 0.5 + (toScale(value) - middle) / (2 * half) : 0.5),
  };
}

export function tradeGrid(
  cells: readonly (Cell | undefined)[],
  corner: Corner,
  measure: Measure,
  node: NodeName,
  design: Design,
): Grid & { ramp: Ramp; labels: string[] } {
  const hasRequirements = limitsOf(design).length > 0;
  // A satellite that is down early has no end of life to measure, but it does have a lifetime.
  const counts = (cell: Cell | undefined): cell is Run =>
    cell !== undefined && 'value' in cell && (cell.reentryDay === null || measure === 'lifetime');
  const values = cells.filter(counts).map(({ value }) => value);
  const { ramp, labels, shareOf } = colourScale(values, measure, MEASURE_WORDS[measure].limitOf(design));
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
      if (counts(cell)) return colourAt(ramp, shareOf(cell.value));
      return cell && 'value' in cell ? FALLEN : null;
    },
    isInside(column, row) {
      const cell = nearest(cells, column, row);
      return hasRequirements && cell !== undefined && 'value' in cell && cell.failures.length === 0;
    },
    xTicks: every(4).map((column) => ({
      share: (column + 0.5) / SIDE,
      label: columnText(cellPlace(corner, column), node),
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
    const { altitudeKm, ltanHours, launchMs } = cellPlace(corner, cell.index);
    return [
      [
        altitudeKm,
        launchMs === undefined ? ltanHours : formatIso(launchMs),
        cell.value,
        cell.reentryDay,
        cell.failures.map(labelOf).join(', '),
      ],
    ];
  });
  return [
    [
      'Altitude (km)',
      corner.launchMs === undefined ? 'LTAN (h)' : 'Launch (UTC)',
      `${label} (${unit})`,
      'Re-entry (day)',
      'Failed requirements',
    ],
    ...rows,
  ];
}
