import { formatDate, formatNumber, twoDigits } from '../base/format';
import { wrap } from '../base/math';
import { utcMsAt, type Trajectory } from '../engine/models/trajectory';

export function formatSigned(value: number, decimals = 0): string {
  return (Number(value.toFixed(decimals)) > 0 ? '+' : '') + formatNumber(value, decimals);
}

/** Formats an angle from 0° to just under 360°. An angle that rounds to 360° is shown as 0°. */
export const formatBearing = (angleDeg: number, decimals = 1): string =>
  `${formatNumber(wrap(Number(wrap(angleDeg).toFixed(decimals))), decimals)}°`;

/** Formats an unsigned duration: "7.9 min", "5 h 12 min", "141 h". */
export function formatMinutes(spanMin: number): string {
  const size = Math.abs(spanMin);
  if (size < 99.95) return `${formatNumber(size, 1)} min`;
  if (size >= 2880) return `${formatNumber(size / 60)} h`;
  return `${Math.floor(Math.round(size) / 60)} h ${twoDigits(Math.round(size) % 60)} min`;
}

export function formatTimeDrift(shiftMin: number): string {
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

/** "Mar 2027". */
export const formatMonth = (utcMs: number): string => formatDate(utcMs).replace(/^\d+ /, '');

/** Formats the date of a day counted from the trajectory's epoch. */
export const formatMissionDate = (trajectory: Trajectory, day: number): string =>
  formatDate(utcMsAt(trajectory, day));

/** Joins sentences with spaces, and skips those that are empty or do not apply. */
export const joinSentences = (...sentences: (string | false | null | undefined)[]): string =>
  sentences.filter(Boolean).join(' ');

/** Lower-cases a label for use inside a sentence. "Sun" keeps its capital. */
export const lowerCaseLabel = (label: string): string =>
  label.startsWith('Sun') ? label : label.toLowerCase();

export const formatList = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);

export const latitudeText = (latitudeDeg: number, decimals = 0): string =>
  `${formatNumber(Math.abs(latitudeDeg), decimals)}°${latitudeDeg > 0 ? 'N' : latitudeDeg < 0 ? 'S' : ''}`;

/** Names the constellation plane that a figure belongs to, with a no-break space. */
export const planeNote = (plane: number): string => ` (plane\u00a0${plane + 1})`;

/** "47 min", "9.3 h", "5.0 days". */
export function formatHours(hours: number): string {
  if (hours === 0) return 'none';
  if (hours < 1) return `${formatNumber(60 * hours)} min`;
  return hours < 72
    ? `${formatNumber(hours, 1)} h`
    : `${formatNumber(hours / 24, hours < 2400 ? 1 : 0)} days`;
}

export const capitalise = (text: string): string => text.replace(/^./, (letter) => letter.toUpperCase());

/** Uses no-break spaces to keep a number with its unit, and with the sign before it. */
export const keepUnitsWithNumbers = (text: string): string =>
  text.replace(/(?<=\d) (?=(km|kg|min|m|h|W|GB|years?|days?)\b)| (?=[=×])|(?<=[=×≤≥]|, limit) /g, '\u00a0');
