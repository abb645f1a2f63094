import { refuse } from '../../../base/InputError';
import { isWithin, quote, type Limits } from '../../../base/schemaParts';
import { DAYS_PER_YEAR } from '../../../engine/astro/constants';

/** Other ways to write a field's unit, and other units that convert to it. */
const UNIT_FACTORS: Record<string, [spelling: RegExp, factor: number][]> = {
  km: [
    [/^kilomet(er|re)s?$/, 1],
    [/^m$/, 0.001],
  ],
  years: [
    [/^(y|yrs?|year)$/, 1],
    [/^(mo|months?)$/, 1 / 12],
    [/^(d|days?)$/, 1 / DAYS_PER_YEAR],
  ],
  '°': [[/^(o|deg|degrees?)$/, 1]],
  mm: [
    [/^m$/, 1000],
    [/^cm$/, 10],
  ],
  m: [
    [/^met(er|re)s?$/, 1],
    [/^cm$/, 0.01],
    [/^km$/, 1000],
  ],
  // "kB/s" and "kb/s" differ by case alone, so only bits that are spelt out are read.
  'Mbit/s': [
    [/^kbit\/s$/, 0.001],
    [/^gbit\/s$/, 1000],
  ],
  GB: [[/^gb(\/d|\/day|aday|perday)$/, 1]],
  µm: [[/^(um|microns?)$/, 1]],
  kg: [
    [/^g$/, 0.001],
    [/^t$/, 1000],
  ],
  min: [
    [/^(mins|minutes?)$/, 1],
    [/^(h|hours?)$/, 60],
  ],
};

const plainUnit = (unit: string): string => unit.normalize('NFKC').toLowerCase().replace(/[\s^]/g, '');

function unitFactor(typed: string, unit = ''): number {
  if (!typed || plainUnit(typed) === plainUnit(unit)) return 1;
  const match = UNIT_FACTORS[unit]?.find(([spelling]) => spelling.test(plainUnit(typed)));
  const inUnit = unit && ` in ${unit === '°' ? 'degrees' : unit}`;
  return match?.[1] ?? refuse(`${quote(typed)} is not understood here. Give a number${inUnit}.`);
}

/** Every number that the digits could mean. "1,200" is the one form that has two meanings. */
function interpretations(digits: string): string[] {
  const found = new Set<string>();
  if (/^(\d+[.,]?\d*|[.,]\d+)$/.test(digits)) found.add(digits.replace(',', '.'));
  const grouped = /^([1-9]\d{0,2}([ ,.'’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(digits);
  const isPlainDecimal = /^\d+\.\d+$/.test(digits);
  if (grouped && !isPlainDecimal) found.add(`${grouped[1]?.replace(/\D/g, '')}.${grouped[3] ?? ''}`);
  return [...found];
}

/**
 * Reads a number as people type it: "550,5", "1 200", "550 km", "1e-4". Throws an InputError for ambiguous
 * text.
 */
export function readNumber(text: string, limits: Limits): number {
  const trimmed = text.replace(/\s+/g, ' ').replace(/[−–]/g, '-').trim();
  if (!trimmed) refuse('This field is empty. Enter a number.');
  const [, sign = '', digits = '', exponent = '', unit = ''] =
    /^([+-]?) ?([\d.,'’ ]*[\d.,])(e[+-]?\d+)? ?(.*)$/i.exec(trimmed) ?? [];
  const values = interpretations(digits).map(
    (plain) => Number(sign + plain + exponent) * unitFactor(unit, limits.unit),
  );
  const [first, second] = values.filter((value) => isWithin(value, limits));
  if (second !== undefined)
    refuse(`${quote(trimmed)} could be ${first} or ${second}. Type the value that you mean.`);
  return first ?? values.at(-1) ?? refuse(`${quote(trimmed)} is not a number.`);
}
