import type { ReactNode } from 'react';
import type { Colour } from '../../../store/palette';
import { cssColour } from '../../theme';
import { chartColumns, chartDays, fitValues, type ChartSpec } from './chartSpec';

export interface LegendEntry {
  readonly label: string;
  readonly colour: Colour;
  readonly style: 'solid' | 'dashed' | 'dotted' | 'band' | 'faint' | 'point';
}

/** Whether any limit is on the chart. A limit far from the curves is left off. */
function showsLimit(spec: ChartSpec): boolean {
  if (!spec.limits?.length) return false;
  const columns = chartColumns(spec, chartDays(spec, 120));
  return fitValues(columns, spec).limits.length > 0;
}

export function legendEntries(spec: ChartSpec): LegendEntry[] {
  const { curves, bands = [], measured = [] } = spec;
  const mainColour = curves[0]?.colour ?? 'ink';
  return [
    ...curves.map(({ label, colour, style }): LegendEntry => ({ label, colour, style: style ?? 'solid' })),
    ...bands.map(({ label }, index): LegendEntry => ({
      label,
      colour: mainColour,
      style: index ? 'faint' : 'band',
    })),
    ...(measured.length > 0 ? [{ label: 'Measured', colour: 'ink', style: 'point' } as const] : []),
    ...(showsLimit(spec) ? [{ label: 'Limit', colour: 'bad', style: 'dotted' } as const] : []),
  ];
}

/** One legend for a row of charts. An entry takes its colour from the first chart that has it. */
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
