import { refuse } from './InputError';
import { at, wrapSigned } from './math';

const AXES = {
  latitude: { letters: 'NS', maxDeg: 90, example: '30.04 or 30°02′24″ N' },
  longitude: { letters: 'EW', maxDeg: 360, example: '31.24 or 31°14′24″ E' },
};

const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const ANGLE = new RegExp(
  String.raw`^([NSEW]?) ?([+-]?) ?${PART}(?:(?:[ °º˚D:]+|-)${PART}(?:(?:[ '′’M:]+|-)${PART})?)?[ °º˚'′’"″”]*([NSEW]?)$`,
);

/** Splits packed digits such as 4815 or 0113000 into degrees, minutes and any seconds, as in ISO 6709. */
function unpack(number: string, axis: keyof typeof AXES, letter: string): string[] {
  const [whole = '', fraction] = number.split('.');
  // Three digits are whole degrees in a longitude, but in a latitude they could also be a degree and its minutes.
  if (whole.length < (axis === 'latitude' && letter && !fraction ? 3 : 4)) return [number];
  const degreeDigits = axis === 'longitude' && whole.length % 2 ? 3 : 2;
  const rest = whole.slice(degreeDigits);
  if (!letter || (rest.length !== 2 && rest.length !== 4))
    refuse(
      `${number} is not a ${axis} in degrees. Packed degrees and minutes need every digit and a letter, as in ${axis === 'latitude' ? '0815N' : '01130E'}.`,
    );
  const parts = [whole.slice(0, degreeDigits), rest.slice(0, 2), rest.slice(2)].filter(Boolean);
  return fraction ? parts.with(-1, `${parts.at(-1)}.${fraction}`) : parts;
}

/**
 * Parses decimal degrees, or degrees, minutes and seconds, apart or packed, into degrees north or east.
 * Ambiguous text throws an InputError.
 */
export function readCoordinate(text: string, axis: keyof typeof AXES): number {
  const { letters, maxDeg, example } = AXES[axis];
  const normalised = text
    .toUpperCase()
    .replace(/\s+/g, ' ')
    .replace(/[−–]/g, '-')
    .replace(/NORTH|SOUTH|EAST|WEST/, (word) => word.charAt(0))
    .replace(/ ?DEG(REES?)?/, '°')
    // After an M for minutes, an S marks the seconds and not the south.
    .replace(/(M ?[\d.]+)S/, '$1″')
    .trim()
    // Spreadsheets write small numbers with an exponent. Its digits distinguish it from E for east.
    .replace(/^[+-]?\d([.,]\d+E[+-]?|E[+-])\d+(?= ?[NSEW]?$)/, (number) =>
      Number(number.replace(',', '.')).toFixed(8),
    );
  const [, before = '', sign, ...rest] =
    ANGLE.exec(normalised) ?? refuse(`Give a ${axis} such as ${example}.`);
  const letter = before + (rest.pop() ?? '');
  const numbers = rest.filter((part) => part !== undefined).map((part) => part.replace(',', '.'));
  if (letter.length > 1 || !letters.includes(letter))
    refuse(`A ${axis} takes one letter, ${letters.charAt(0)} or ${letters.charAt(1)}.`);
  if (letter && sign === '-') refuse('Give a minus sign or a letter, not both.');
  const parts = (numbers.length === 1 ? unpack(at(numbers, 0), axis, letter) : numbers).map(Number);
  if (parts.slice(0, -1).some((part) => part % 1 !== 0))
    refuse('Only the last of degrees, minutes and seconds may have decimals.');
  if (parts.slice(1).some((part) => part >= 60)) refuse('Minutes and seconds must be below 60.');
  const sizeDeg = parts.reduce((total, part, index) => total + part / 60 ** index, 0);
  if (sizeDeg > maxDeg) refuse(`A ${axis} is ${maxDeg}° at most.`);
  const angleDeg = sign === '-' || letter === letters.charAt(1) ? -sizeDeg : sizeDeg;
  return Number((sizeDeg > 180 ? wrapSigned(angleDeg) : angleDeg).toFixed(6));
}
