import { formatIso } from '../../../base/format';
import { at } from '../../../base/math';
import { memoise } from '../../../base/memoise';
import { tableRows } from '../../../base/table';
import type { SolarData } from '../../../design/inputs/solarData';
import { MS_PER_DAY } from '../../astro/constants';

import csv from '../../../../assets/data/solar-activity.csv?raw';
import source from '../../../../assets/data/solar-activity-source.txt?raw';

export interface SolarMonth {
  readonly isObserved: boolean;
  /** F10.7 at the 5th, 50th and 95th percentiles, then Ap at the same three. */
  readonly values: readonly number[];
}

export interface SolarTable {
  readonly months: readonly SolarMonth[];
  /** The index of the month after the last observed one. */
  readonly firstForecastMonth: number;
  readonly observedUntilMs: number;
  readonly forecastUntilMs: number;
}

export const BUILT_IN_SOLAR_SOURCE = source.trim();

const ROWS = tableRows(csv);
const FIRST = new Date(`${at(at(ROWS, 0), 0)}-01`);
const CYCLE_MONTHS = 11 * 12;

const [FIRST_YEAR, FIRST_MONTH] = [FIRST.getUTCFullYear(), FIRST.getUTCMonth()];
const MEAN_MONTH_MS = (365.2425 / 12) * MS_PER_DAY;

/** Every propagation asks for each of its months, and `Date` is slow, so the first 400 years are remembered. */
const knownStartsMs = new Float64Array(400 * 12);

export function monthStartMs(index: number): number {
  const knownMs = knownStartsMs[index];
  if (knownMs) return knownMs;
  const startMs = Date.UTC(FIRST_YEAR, FIRST_MONTH + index);
  if (knownMs === 0) knownStartsMs[index] = startMs;
  return startMs;
}

const FIRST_MS = monthStartMs(0);

export function monthIndexOf(utcMs: number): number {
  // A month starts within a few days of where months of equal length would put it.
  const nearest = Math.round((utcMs - FIRST_MS) / MEAN_MONTH_MS);
  return utcMs < monthStartMs(nearest) ? nearest - 1 : nearest;
}

/** Beyond the end of a table, its last 11 years repeat. */
export function solarMonthAt(months: readonly SolarMonth[], index: number): SolarMonth {
  if (index < months.length) return at(months, Math.max(0, index));
  const { values } = at(months, months.length - CYCLE_MONTHS + ((index - months.length) % CYCLE_MONTHS));
  return { isObserved: false, values };
}

function tableOf(months: readonly SolarMonth[]): SolarTable {
  const firstForecastMonth = months.findLastIndex(({ isObserved }) => isObserved) + 1;
  return {
    months,
    firstForecastMonth,
    observedUntilMs: monthStartMs(firstForecastMonth),
    forecastUntilMs: monthStartMs(months.length),
  };
}

const BUILT_IN = tableOf(
  ROWS.map(([, kind, ...values]) => ({ isObserved: kind === 'observed', values: values.map(Number) })),
);

/** Returns the built-in table with a design's own months in it. An observed month always wins over a forecast. */
export const solarTableOf = (data: SolarData | null): SolarTable => (data ? mergedTable(data) : BUILT_IN);

const mergedTable = memoise((data: SolarData): SolarTable => {
  const indices = Object.keys({ ...data.observed, ...data.forecast }).map((month) =>
    monthIndexOf(Date.parse(`${month}-01`)),
  );
  const months = Array.from(
    { length: Math.max(BUILT_IN.months.length - 1, ...indices) + 1 },
    (_, index): SolarMonth => {
      const [month, builtIn] = [
        formatIso(monthStartMs(index)).slice(0, 7),
        solarMonthAt(BUILT_IN.months, index),
      ];
      const [observed, forecast] = [data.observed[month], data.forecast[month]];
      if (observed) return { isObserved: true, values: observed.flatMap((value) => [value, value, value]) };
      return forecast && !builtIn.isObserved ? { isObserved: false, values: forecast } : builtIn;
    },
  );
  return tableOf(months);
});
