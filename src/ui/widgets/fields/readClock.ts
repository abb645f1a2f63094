import { refuse } from '../../../base/InputError';

const CLOCK = /^(\d\d?)(?:[:h]?(\d\d)(?::(\d\d))?)?h?(?:([ap])\.?m?\.?)?$/;

/** Reads hours from "10:30", "1030", "10h30" or "10:30 pm". Throws an InputError for ambiguous text. */
export function readClock(text: string): number {
  const compact = text
    .toLowerCase()
    .trim()
    .replace(/\s+(?=\D)|(?<=\D)\s+/g, '');
  if (!compact) refuse('This field is empty. Enter a time such as 10:30.');
  if (/^\d\d?[.,]\d+/.test(compact)) refuse('A decimal could be hours or minutes. Use a colon, as in 10:30.');
  const [, hourText, minutes = 0, seconds = 0, meridiem] =
    CLOCK.exec(compact) ?? refuse('Give a time such as 10:30, 1030 or 10:30 pm.');
  const hours = Number(hourText);
  if (meridiem && (hours < 1 || hours > 12)) refuse('With am or pm, the hour is from 1 to 12.');
  if (Number(minutes) > 59 || Number(seconds) > 59) refuse('Minutes and seconds go up to 59.');
  const total =
    (meridiem ? (hours % 12) + (meridiem === 'p' ? 12 : 0) : hours) +
    Number(minutes) / 60 +
    Number(seconds) / 3600;
  return total <= 24 ? total % 24 : refuse('The time must be from 00:00 to 24:00.');
}
