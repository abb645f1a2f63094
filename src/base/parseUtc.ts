import { MONTHS } from './format';
import { checkLength, refuse } from './InputError';

const ISO_DATE =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:[T ]+(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?)?\s*(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;

const MAX_DATE_LENGTH = 80;

const monthNumber = (name: string): number =>
  MONTHS.findIndex((month) => month.toLowerCase().startsWith(name.toLowerCase())) + 1;

/** Rewrites the unambiguous ways to spell a date as year-month-day. */
function toYearFirst(text: string): string {
  return text
    .replace(/^(\d{4})[/.](\d\d?)[/.]/, '$1-$2-')
    .replace(
      /^(\d\d?)[ -]([a-z]{3,})\.?,?[ -](\d{4}),?/i,
      (_, day, month, year) => `${year}-${monthNumber(month)}-${day}`,
    )
    .replace(
      /^([a-z]{3,})\.? (\d\d?),? (\d{4}),?/i,
      (_, month, day, year) => `${year}-${monthNumber(month)}-${day}`,
    );
}

/**
 * Parses a date into milliseconds since 1970. The default time zone is UTC. A day that does not exist is rejected.
 */
export function parseUtc(text: string): number {
  checkLength(text, MAX_DATE_LENGTH);
  const normalised = text.trim().replace(/\s+/g, ' ');
  if (/^\d\d?[/.-]\d\d?[/.-]\d{2,4}\b/.test(normalised))
    refuse('The order of day and month is ambiguous. Put the year first, as in 2027-03-20.');
  const match =
    ISO_DATE.exec(toYearFirst(normalised)) ??
    refuse('Give a date such as 2027-03-20 or 2027-03-20 12:00 (UTC).');
  const part = (index: number): number => Number(match[index]?.replace(',', '.') ?? 0);
  const [year, month, day] = [part(1), part(2), part(3)];

  const monthName = MONTHS[month - 1] ?? refuse('There is no such month.');
  const lastDay = new Date(new Date(0).setUTCFullYear(year, month, 0)).getUTCDate();
  if (day < 1 || day > lastDay)
    refuse(`There is no ${day} ${monthName} in ${year}: that month has ${lastDay} days.`);
  if (part(4) > 23 || part(5) > 59 || part(6) >= 60)
    refuse('The time of day must be from 00:00 to 23:59:59.');
  if (part(8) > 14 || part(9) > 59) refuse('There is no such time zone.');

  const zoneMin = (match[7] === '-' ? -1 : 1) * (60 * part(8) + part(9));
  const seconds = 60 * (60 * part(4) + part(5) - zoneMin) + part(6);
  return new Date(0).setUTCFullYear(year, month - 1, day) + Math.round(1000 * seconds);
}
