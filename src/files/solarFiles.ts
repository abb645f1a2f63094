import { formatIso, MONTHS } from '../base/format';
import { InputError } from '../base/InputError';
import { at, sum } from '../base/math';
import { isWithin, quote, type Limits } from '../base/schemaParts';
import { SOLAR_LIMITS, type SolarData, type SolarMonths } from '../design/inputs/solarData';
import { DAYS_PER_YEAR, MS_PER_DAY } from '../engine/astro/constants';
import {
  BUILT_IN_SOLAR_SOURCE,
  monthIndexOf,
  solarMonthAt,
  solarTableOf,
  type SolarMonth,
} from '../engine/models/propagator/solarTable';
import { formatMonth } from '../wording/format';
import { csvRows } from './csvRows';
import { decodeText, linesOf } from './decodeText';

/** Reads NASA MSFC's monthly forecast table and CelesTrak's space-weather CSV. */

const MSFC_HEADING = /SOLAR FLUX.*GEOMAGNETIC INDEX|SMOOTH SOLAR ACTIVITY/;
const CELESTRAK_HEADING = /F10\.7_DATA_TYPE|^DATATYPE CssiSpaceWeather/im;

export const SOLAR_HEADING = new RegExp(`${MSFC_HEADING.source}|${CELESTRAK_HEADING.source}`, 'im');

function refuseLine(number: number, reason: string): never {
  throw new InputError(`line ${number}`, reason);
}

function readValue(cell: string | undefined, name: string, limits: Limits, line: number): number {
  const value = /^\d+(\.\d+)?$/.test(cell ?? '') ? Number(cell) : NaN;
  if (!isWithin(value, limits))
    refuseLine(
      line,
      `${name} must be a number from ${limits.min} to ${limits.max}, not ${quote(cell ?? '')}.`,
    );
  return value;
}

const monthKey = (utcMs: number): string => formatIso(utcMs).slice(0, 7);
const monthName = (key: string): string => formatMonth(Date.parse(`${key}-01`));

/** A whole table runs for more than a solar cycle, and ends at a solar minimum, with F10.7 below this. */
const MINIMUM_BELOW_F107 = 76;
const MIN_FORECAST_MONTHS = 132;

function readMsfc(text: string): SolarMonths {
  const months: Record<string, number[]> = {};
  let [last, nextMonth, lastF107] = [1, NaN, 0];
  for (const { text: line, number } of linesOf(text)) {
    last = number;
    const [time = '', name = '', ...cells] = line.trim().split(/\s+/);
    if (time === '' || (Number.isNaN(nextMonth) && !/^\d{4}\.\d/.test(time))) continue;
    if (cells.length !== 6 || !/\.\d/.test(at(cells, 5)))
      refuseLine(number, 'A row needs a year, a month and six values. The file may be cut off.');
    const month = Math.round(12 * readValue(time, 'The year', { min: 1958, max: 2149 }, number));
    if (
      name.toUpperCase() !==
      at(MONTHS, month % 12)
        .slice(0, 3)
        .toUpperCase()
    )
      refuseLine(number, `The month ${quote(name)} does not match the year ${time}.`);
    if (month !== nextMonth && !Number.isNaN(nextMonth))
      refuseLine(number, 'This month does not follow the month before it.');
    // The columns run from the 95th percentile to the 5th.
    const values = [2, 1, 0, 5, 4, 3].map((column) =>
      readValue(
        cells[column],
        column < 3 ? 'F10.7' : 'Ap',
        column < 3 ? SOLAR_LIMITS.f107 : SOLAR_LIMITS.ap,
        number,
      ),
    );
    if (at(values, 0) > at(values, 1) || at(values, 1) > at(values, 2))
      refuseLine(number, 'F10.7 must be given at the 95th, 50th and 5th percentiles, in that order.');
    months[monthKey(Date.UTC(Math.floor(month / 12), month % 12))] = values.map(Math.round);
    [nextMonth, lastF107] = [month + 1, at(values, 1)];
  }
  if (Object.keys(months).length < MIN_FORECAST_MONTHS || lastF107 >= MINIMUM_BELOW_F107)
    refuseLine(
      last,
      'The table stops here, before the end of the next solar cycle. The file may be cut off.',
    );
  return months;
}

/** A solar flare can multiply one day's reading, so days above twice the median are left out of the mean flux. */
function monthlyMeans(days: readonly { f107: number; ap: number }[]): number[] {
  const fluxes = days.map(({ f107 }) => f107).sort((a, b) => a - b);
  const usual = fluxes.filter((flux) => flux <= 2 * at(fluxes, fluxes.length >> 1));
  return [sum(usual) / usual.length, sum(days.map(({ ap }) => ap)) / days.length].map(Math.round);
}

function readCelestrak(text: string): SolarMonths {
  if (/^DATATYPE/m.test(text.slice(0, 4096)))
    refuseLine(1, 'This is CelesTrak’s fixed-width format. Use its CSV file, such as SW-All.csv.');
  const months: Record<string, number[]> = {};
  let [header, days, nextMs, last] = [[] as string[], [] as { f107: number; ap: number }[], NaN, 1];
  let hasPredictions = false;
  for (const { cells, number } of csvRows(text, CELESTRAK_HEADING)) {
    last = number;
    if (cells.every((cell) => cell.trim() === '')) continue;
    if (header.length === 0) {
      header = cells.map((cell) => cell.trim().toUpperCase());
      const missing = ['DATE', 'AP_AVG', 'F10.7_OBS'].find((name) => !header.includes(name));
      if (missing) refuseLine(number, `The header has no ${missing} column.`);
      continue;
    }
    if (cells.length !== header.length)
      refuseLine(
        number,
        `The row has ${cells.length} cells, but the header has ${header.length}. The file may be cut off.`,
      );
    const cell = (name: string): string => cells[header.indexOf(name)]?.trim() ?? '';
    const kind = cell('F10.7_DATA_TYPE');
    hasPredictions ||= kind === 'PRD' || kind === 'PRM';
    if (kind === 'PRD' || kind === 'PRM') continue;
    if (kind !== 'OBS' && kind !== 'INT')
      refuseLine(number, `The data type must be OBS, INT, PRD or PRM, not ${quote(kind)}.`);
    const dayMs = /^(19[5-9]|20\d)\d-\d\d-\d\d$/.test(cell('DATE')) ? Date.parse(cell('DATE')) : NaN;
    if (Number.isNaN(dayMs))
      refuseLine(number, `The date must be written like 2026-01-31, not ${quote(cell('DATE'))}.`);
    if (dayMs !== nextMs && !Number.isNaN(nextMs))
      refuseLine(number, 'This day does not follow the day before it.');
    nextMs = dayMs + MS_PER_DAY;
    days.push({
      f107: readValue(cell('F10.7_OBS'), 'F10.7', { min: 50, max: 2000 }, number),
      ap: readValue(cell('AP_AVG'), 'Ap', SOLAR_LIMITS.ap, number),
    });
    if (monthKey(nextMs) === monthKey(dayMs)) continue;
    if (days.length === new Date(dayMs).getUTCDate()) months[monthKey(dayMs)] = monthlyMeans(days);
    days = [];
  }
  if (Object.keys(months).length === 0)
    refuseLine(last, 'The file ends without one whole month of observations.');
  if (!hasPredictions && days.length > 0)
    refuseLine(last, 'The file stops in the middle of a month, before its predictions. It may be cut off.');
  return months;
}

const builtInMonth = (month: string): SolarMonth =>
  solarMonthAt(solarTableOf(null).months, monthIndexOf(Date.parse(`${month}-01`)));

/** The full record has over 800 months, nearly all of which the built-in table already holds. */
function isNew([month, [f107, ap]]: [string, readonly number[]]): boolean {
  const { isObserved, values } = builtInMonth(month);
  return !isObserved || values[1] !== f107 || values[4] !== ap;
}

/** Returns a design's solar data with a file's months in it. Each of the two kinds of file replaces only its own part. */
export function readSolarFile(bytes: Uint8Array, current: SolarData | null): SolarData {
  const text = decodeText(bytes);
  const { source = BUILT_IN_SOLAR_SOURCE, observed = {}, forecast = {} } = current ?? {};
  const [observedSource = '', forecastSource = ''] = source.split('; ');
  if (CELESTRAK_HEADING.test(text.slice(0, 4096))) {
    const months = readCelestrak(text);
    const data = {
      observed: Object.fromEntries(Object.entries({ ...observed, ...months }).filter(isNew)),
      forecast,
    };
    const untilMs = solarTableOf({ source, ...data }).observedUntilMs;
    return { source: `CelesTrak observations to ${formatMonth(untilMs - 1)}; ${forecastSource}`, ...data };
  }
  const months = readMsfc(text);
  const isBuiltIn = Object.entries(months).every(([month, values]) => {
    const builtIn = builtInMonth(month);
    return builtIn.isObserved || builtIn.values.join() === values.join();
  });
  if (isBuiltIn)
    return {
      source: `${observedSource}; ${BUILT_IN_SOLAR_SOURCE.split('; ')[1]}`,
      observed,
      forecast: months,
    };
  // The table does not state its date of issue, which is about six months after its first row.
  const firstMonth = at(Object.keys(months), 0);
  const isOlder =
    solarTableOf(null).observedUntilMs - Date.parse(`${firstMonth}-01`) > 2 * DAYS_PER_YEAR * MS_PER_DAY;
  return {
    source: `${observedSource}; NASA MSFC forecast whose table starts in ${monthName(firstMonth)}${isOlder ? ', which is older than the built-in forecast' : ''}`,
    observed,
    forecast: months,
  };
}
