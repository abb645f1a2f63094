import csv from '../../../../assets/data/solar-activity.csv?raw';
import { at, clamp } from '../../../base/math';
import { tableRows } from '../../../base/table';
import type { Environment } from '../../../design/design';
import type { SolarActivity } from '../../../design/inputs/environment';

const ROWS = tableRows(csv);
const VALUES = ROWS.map((row) => row.slice(2).map(Number));
const FIRST_MS = Date.parse(`${at(at(ROWS, 0), 0)}-01`);
const [FIRST_YEAR, FIRST_MONTH] = [new Date(FIRST_MS).getUTCFullYear(), new Date(FIRST_MS).getUTCMonth()];
const CYCLE_MONTHS = 11 * 12;
const LEVELS = ['low', 'nominal', 'high'] as const;

const monthStartMs = (index: number): number => Date.UTC(FIRST_YEAR, FIRST_MONTH + index);

export const OBSERVED_UNTIL_MS = monthStartMs(ROWS.findIndex(([, kind]) => kind !== 'observed'));
export const FORECAST_UNTIL_MS = monthStartMs(ROWS.length);

export interface Weather {
  readonly f107: number;
  readonly ap: number;
  /** When these values stop holding. */
  readonly untilMs: number;
}

/** How many standard deviations the Sun is above its nominal forecast, by month of the table. Months only move forward. */
export type SolarDeviation = (month: number) => number;

const OBSERVED_MONTHS = ROWS.findIndex(([, kind]) => kind !== 'observed');
/** The forecast's edges are its 5th and 95th percentiles, which past cycles show to be a fifth too close. */
const EDGES_PER_SIGMA = 1.2 / 1.645;

/** The month's F10.7 and Ap. Past the end of the forecast, its last 11 years repeat. */
export function weatherAt(activity: SolarActivity, utcMs: number, solarDeviation?: SolarDeviation): Weather {
  if (typeof activity === 'object') return { ...activity, untilMs: Infinity };
  const date = new Date(utcMs);
  const month = 12 * (date.getUTCFullYear() - FIRST_YEAR) + date.getUTCMonth() - FIRST_MONTH;
  const row = at(
    VALUES,
    month < ROWS.length
      ? Math.max(0, month)
      : ROWS.length - CYCLE_MONTHS + ((month - ROWS.length) % CYCLE_MONTHS),
  );
  const untilMs = monthStartMs(month + 1);
  const level = LEVELS.indexOf(activity);
  if (!solarDeviation || activity !== 'nominal' || month < OBSERVED_MONTHS)
    return { f107: at(row, level), ap: at(row, 3 + level), untilMs };
  const z = solarDeviation(month);
  const f107 = clamp(
    at(row, 1) * (at(row, z > 0 ? 2 : 0) / at(row, 1)) ** (EDGES_PER_SIGMA * Math.abs(z)),
    65,
    300,
  );
  return { f107, ap: 4 + 0.054 * f107, untilMs };
}

/** With `swing`, the forecast Sun is one of those that could happen instead of the nominal one. */
export type DispersedEnvironment = Environment & { readonly solarDeviation?: SolarDeviation };
