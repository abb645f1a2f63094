import { formatIso } from '../../../base/format';
import { MS_PER_DAY } from '../../../engine/astro/constants';
import type { CsvCell } from '../../../files/csv';
import { chartColumns, chartDays, shownValue, type ChartSpec } from './chartSpec';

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
