import { wrap } from './math';

export const MONTHS =
  'January February March April May June July August September October November December'.split(' ');

/** Formats a number with a true minus sign, no "−0", and a space between thousands from 10 000 up. */
export function formatNumber(value: number, decimals = 0): string {
  const digits = Math.abs(value).toFixed(decimals);
  const grouped = digits.replace(/^\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, '\u00a0'));
  return value < 0 && Number(digits) !== 0 ? `−${grouped}` : grouped;
}

export const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');

/** "HH:MM", to the nearest minute. */
export function formatClock(hours: number): string {
  const minutes = wrap(Math.round(hours * 60), 1440);
  return `${twoDigits(minutes / 60)}:${twoDigits(minutes % 60)}`;
}

/** "HH:MM:SS", or "HH:MM" on a whole minute. */
export function formatExactClock(hours: number): string {
  const seconds = wrap(Math.round(hours * 3600), 86400);
  const clock = formatClock(Math.floor(seconds / 60) / 60);
  return seconds % 60 ? `${clock}:${twoDigits(seconds % 60)}` : clock;
}

/** "20 Mar 2027", in UTC. */
export function formatDate(utcMs: number): string {
  const date = new Date(Math.round(utcMs));
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]?.slice(0, 3)} ${date.getUTCFullYear()}`;
}

/** "2027-03-20T00:00:00Z", with milliseconds only when there are any. */
export const formatIso = (utcMs: number): string =>
  new Date(Math.round(utcMs)).toISOString().replace('.000Z', 'Z');

/** "20 Mar 2027 12:00 UTC". */
export const formatMoment = (utcMs: number): string =>
  `${formatDate(utcMs)} ${formatIso(utcMs).slice(11, 16)} UTC`;

export const withUnit = (digits: string, unit: string): string =>
  digits +
  (unit === '°' || unit === '%' || unit === ''
    ? unit
    : ` ${unit === 'years' && digits === '1' ? 'year' : unit}`);

/** Converts a valid "HH:MM" or "HH:MM:SS" to hours. */
export function clockToHours(clock: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = clock.split(':').map(Number);
  return hours + minutes / 60 + seconds / 3600;
}

/** "HH:MM:SS.ss". Hundredths matter, because one second of node time moves the orbit by half a kilometre. */
export function formatFineClock(hours: number): string {
  const hundredths = wrap(Math.round(hours * 360_000), 8_640_000);
  const clock = formatExactClock(Math.floor(hundredths / 100) / 3600);
  return hundredths % 100 ? `${clock.padEnd(8, ':00')}.${twoDigits(hundredths % 100)}` : clock;
}

/** Truncates text to `maxLength` characters, ending it with an ellipsis if anything was cut. */
export const shorten = (text: string, maxLength: number): string =>
  text.length > maxLength ? `${text.slice(0, maxLength - 1).trimEnd()}…` : text;
