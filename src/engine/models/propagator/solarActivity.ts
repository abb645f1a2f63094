import { at } from '../../../base/math';
import { tableRows } from '../../../base/table';
import type { SolarActivity } from '../../../design/inputs/environment';
import csv from '../../../../assets/data/solar-activity.csv?raw';

const ROWS = tableRows(csv);
const FIRST_MS = Date.parse(`${at(at(ROWS, 0), 0)}-01`);
const FIRST = new Date(FIRST_MS);
const CYCLE_MONTHS = 11 * 12;
const LEVELS = ['low', 'nominal', 'high'] as const;

const monthStartMs = (index: number): number => Date.UTC(FIRST.getUTCFullYear(), FIRST.getUTCMonth() + index);

export const OBSERVED_UNTIL_MS = monthStartMs(ROWS.findIndex(([, kind]) => kind !== 'observed'));
export const FORECAST_UNTIL_MS = monthStartMs(ROWS.length);

export interface Weather {
  readonly f107: number;
  readonly ap: number;
  /** When these values stop holding. */
  readonly untilMs: number;
}

/** The month's F10.7 and Ap. Past the end of the forecast, its last 11 years repeat. */
export function weatherAt(activity: SolarActivity, utcMs: number): Weather {
  if (typeof activity === 'object') return { ...activity, untilMs: Infinity };
  const date = new Date(utcMs);
  const month =
    12 * (date.getUTCFullYear() - FIRST.getUTCFullYear()) + date.getUTCMonth() - FIRST.getUTCMonth();
  const row = at(
    ROWS,
    month < ROWS.length
      ? Math.max(0, month)
      : ROWS.length - CYCLE_MONTHS + ((month - ROWS.length) % CYCLE_MONTHS),
  );
  const level = LEVELS.indexOf(activity);
  return { f107: Number(row[2 + level]), ap: Number(row[5 + level]), untilMs: monthStartMs(month + 1) };
}
