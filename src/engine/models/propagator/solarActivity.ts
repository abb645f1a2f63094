import csv from '../../../../assets/data/solar-activity.csv?raw';
import { at, clamp } from '../../../base/math';
import { tableRows } from '../../../base/table';
import type { Environment, Spacecraft } from '../../../design/design';
import type { SolarActivity } from '../../../design/inputs/environment';

const ROWS = tableRows(csv);
const VALUES = ROWS.map((row) => row.slice(2).map(Number));
const FIRST_MS = Date.parse(`${at(at(ROWS, 0), 0)}-01`);
const [FIRST_YEAR, FIRST_MONTH] = [new Date(FIRST_MS).getUTCFullYear(), new Date(FIRST_MS).getUTCMonth()];
const CYCLE_MONTHS = 11 * 12;
const LEVELS = ['low', 'nominal', 'high'] as const;

const monthStartMs = (index: number): number => Date.UTC(FIRST_YEAR, FIRST_MONTH + index);

const OBSERVED_MONTHS = ROWS.findIndex(([, kind]) => kind !== 'observed');
function monthOf(utcMs: number): number {
  const date = new Date(utcMs);
  return 12 * (date.getUTCFullYear() - FIRST_YEAR) + date.getUTCMonth() - FIRST_MONTH;
}

/** Returns the first table month, on or after a date, whose solar activity is a forecast. */
export const forecastMonthOf = (utcMs: number): number => Math.max(OBSERVED_MONTHS, monthOf(utcMs));

export const OBSERVED_UNTIL_MS = monthStartMs(OBSERVED_MONTHS);
export const FORECAST_UNTIL_MS = monthStartMs(ROWS.length);

export interface SpaceWeather {
  readonly f107: number;
  readonly ap: number;
  /** The time until which these values apply. */
  readonly untilMs: number;
}

/**
 * The solar activity in standard deviations above the nominal forecast, by table month.
 */
export type SolarDeviation = (month: number) => number;

/**
 * The low and high forecasts are the 5th and 95th percentiles (±1.645σ). Past cycles show that their spread must
 * be widened by a fifth.
 */
const EDGES_PER_SIGMA = 1.2 / 1.645;

/** Returns the month's F10.7 and Ap. Beyond the end of the forecast, its last 11 years repeat. */
export function spaceWeatherAt(
  activity: SolarActivity,
  utcMs: number,
  solarDeviation?: SolarDeviation,
): SpaceWeather {
  if (typeof activity === 'object') return { ...activity, untilMs: Infinity };
  const month = monthOf(utcMs);
  const repeatedMonth = ROWS.length - CYCLE_MONTHS + ((month - ROWS.length) % CYCLE_MONTHS);
  const row = at(VALUES, month < ROWS.length ? Math.max(0, month) : repeatedMonth);
  const untilMs = monthStartMs(month + 1);
  const level = LEVELS.indexOf(activity);
  if (!solarDeviation || activity !== 'nominal' || month < OBSERVED_MONTHS)
    return { f107: at(row, level), ap: at(row, 3 + level), untilMs };
  const z = solarDeviation(month);
  const [nominal, edge] = [at(row, 1), at(row, z > 0 ? 2 : 0)];
  const f107 = clamp(nominal * (edge / nominal) ** (EDGES_PER_SIGMA * Math.abs(z)), 65, 300);
  return { f107, ap: 4 + 0.054 * f107, untilMs };
}

/** Everything that a propagation needs besides the orbit. A Design satisfies this type. */
export interface PropagationConditions extends Environment {
  readonly spacecraft: Spacecraft;
  /** A Monte Carlo run's error in the solar forecast. */
  readonly solarDeviation?: SolarDeviation;
  /** Takes long steps. */
  readonly isCoarse?: boolean;
}
