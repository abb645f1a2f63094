import { checkLength, refuse } from './InputError';

const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const ISO_DATE =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:[T ]+(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?)?\s*(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;

const LONGEST_DATE = 80;

function monthNumber(name: string): number {
  return MONTHS.findIndex((month) => month.toLowerCase().startsWith(name.toLowerCase())) + 1;
}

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

/** Milliseconds since 1970. No zone means UTC; a day that does not exist is refused, never rolled over. */
export function parseUtc(text: string): number {
  checkLength(text, LONGEST_DATE);
  const tidy = text.trim().replace(/\s+/g, ' ');
  if (/^\d\d?[/.-]\d\d?[/.-]\d{2,4}\b/.test(tidy))
    refuse('Day and month can be confused here. Put the year first, as in 2027-03-20.');
  const match =
    ISO_DATE.exec(toYearFirst(tidy)) ?? refuse('Give a date such as 2027-03-20 or 2027-03-20 12:00 (UTC).');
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
