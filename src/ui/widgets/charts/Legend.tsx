import type { ReactNode } from 'react';
import type { Colour } from '../../../store/palette';
import { cssColour } from '../../theme';
import { chartColumns, chartDays, valueRange, type ChartSpec } from './chartSpec';

export interface LegendEntry {
  readonly label: string;
  readonly colour: Colour;
  readonly style: 'solid' | 'dashed' | 'dotted' | 'band' | 'faint' | 'point';
}

/** A limit that is far from the curves is off the chart. */
function showsLimit(spec: ChartSpec): boolean {
  if (!spec.limits?.length) return false;
  const known = chartColumns(spec, chartDays(spec, 120)).flatMap(({ values }) =>
    values.filter((value) => value !== null),
  );
  const [low, high] = valueRange(Math.min(...known), Math.max(...known), spec);
  return spec.limits.some((limit) => limit >= low && limit <= high);
}

export function legendEntries(spec: ChartSpec): LegendEntry[] {
  const { curves, bands = [], measured = [] } = spec;
  const own = curves[0]?.colour ?? 'ink';
  return [
    ...curves.map(({ label, colour, style }): LegendEntry => ({ label, colour, style: style ?? 'solid' })),
    ...bands.map(({ label }, index): LegendEntry => ({
      label,
      colour: own,
      style: index ? 'faint' : 'band',
    })),
    ...(measured.length > 0 ? [{ label: 'Measured', colour: 'ink', style: 'point' } as const] : []),
    ...(showsLimit(spec) ? [{ label: 'Limit', colour: 'bad', style: 'dotted' } as const] : []),
  ];
}

/** One legend for a row of charts, in the colours of the first that has each entry. */
export function Legend({ charts }: { charts: readonly ChartSpec[] }): ReactNode {
  const entries = charts
    .flatMap(legendEntries)
    .filter(({ label }, index, all) => all.findIndex((other) => other.label === label) === index);
  return (
    <ul className="legend" aria-label="Legend">
      {entries.map(({ label, colour, style }) => (
        <li key={label}>
          <i className={style} style={{ color: cssColour(colour) }} />
          {label}
        </li>
      ))}
    </ul>
  );
}
