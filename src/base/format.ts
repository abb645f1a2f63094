import { wrap } from './math';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** With a true minus sign, no "−0", and a space between thousands from 10 000 up. */
export function formatNumber(value: number, decimals = 0): string {
  const digits = Math.abs(value).toFixed(decimals);
  const grouped = digits.replace(/^\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, '\u00a0'));
  return value < 0 && Number(digits) !== 0 ? `−${grouped}` : grouped;
}

export function formatSigned(value: number, decimals = 0): string {
  return (Number(value.toFixed(decimals)) > 0 ? '+' : '') + formatNumber(value, decimals);
}

/** An angle from 0° up to, and never rounded to, 360°. */
export const formatBearing = (angleDeg: number, decimals = 1): string =>
  `${formatNumber(wrap(Number(wrap(angleDeg).toFixed(decimals))), decimals)}°`;

const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');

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

/** An unsigned span: "7.9 min", "5 h 12 min", "141 h". */
export function formatMinutes(spanMin: number): string {
  const size = Math.abs(spanMin);
  if (size < 99.95) return `${formatNumber(size, 1)} min`;
  if (size >= 2880) return `${formatNumber(size / 60)} h`;
  return `${Math.floor(Math.round(size) / 60)} h ${twoDigits(Math.round(size) % 60)} min`;
}

export function formatShift(shiftMin: number): string {
  const sign = shiftMin > 0 ? '+' : '−';
  return (Math.abs(shiftMin) < 0.05 ? '' : sign) + formatMinutes(shiftMin);
}

/** "45 days", "1 year", "2.5 years". */
export function formatDays(days: number): string {
  const [count, unit] =
    days < 360
      ? [Number(days.toFixed(days < 10 ? 1 : 0)), 'day']
      : [Number((days / 365.25).toFixed(1)), 'year'];
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}

/** "20 Mar 2027", in UTC. */
export function formatDate(utcMs: number): string {
  const date = new Date(Math.round(utcMs));
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
}

/** "2027-03-20T00:00:00Z", with milliseconds only when there are any. */
export const formatIso = (utcMs: number): string =>
  new Date(Math.round(utcMs)).toISOString().replace('.000Z', 'Z');

/** "20 Mar 2027 12:00 UTC". */
export const formatMoment = (utcMs: number): string =>
  `${formatDate(utcMs)} ${formatIso(utcMs).slice(11, 16)} UTC`;

/** "Mar 2027". */
export const formatMonth = (utcMs: number): string => formatDate(utcMs).replace(/^\d+ /, '');

export const withUnit = (digits: string, unit: string): string =>
  digits + (unit === '°' || unit === '' ? unit : ` ${unit}`);

export const midSentence = (label: string): string => (label.startsWith('Sun') ? label : label.toLowerCase());

export const formatList = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);
