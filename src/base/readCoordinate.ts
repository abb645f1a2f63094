import { refuse } from './InputError';
import { wrapSigned } from './math';

const AXES = {
  latitude: { letters: 'NS', maxDeg: 90, example: '30.04 or 30°02′24″ N' },
  longitude: { letters: 'EW', maxDeg: 360, example: '31.24 or 31°14′24″ E' },
};

const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const ANGLE = new RegExp(
  String.raw`^([NSEW]?) ?([+-]?) ?${PART}(?:[ °º˚D:]+${PART}(?:[ '′’:]+${PART})?)?[ °º˚'′’"″”]*([NSEW]?)$`,
);

/**
 * Parses decimal degrees, or degrees, minutes and seconds, into degrees north or east.
 * Ambiguous text throws an InputError.
 */
export function readCoordinate(text: string, axis: keyof typeof AXES): number {
  const { letters, maxDeg, example } = AXES[axis];

  const normalised = text
    .toUpperCase()
    .replace(/\s+/g, ' ')
    .replace(/[−–]/g, '-')
    .trim()
    // Spreadsheets write small numbers with an exponent. Its sign distinguishes it from E for east.
    .replace(/^[+-]?\d([.,]\d+)?E[+-]\d+$/, (number) => Number(number.replace(',', '.')).toFixed(8));
  const [, before = '', sign, ...rest] =
    ANGLE.exec(normalised) ?? refuse(`Give a ${axis} such as ${example}.`);
  const letter = before + (rest.pop() ?? '');
  const parts = rest.filter((part) => part !== undefined).map((part) => Number(part.replace(',', '.')));
  if (letter.length > 1 || !letters.includes(letter))
    refuse(`A ${axis} takes one letter, ${letters.charAt(0)} or ${letters.charAt(1)}.`);
  if (letter && sign === '-') refuse('Give a minus sign or a letter, not both.');
  if (parts.slice(0, -1).some((part) => part % 1 !== 0))
    refuse('Only the last of degrees, minutes and seconds may have decimals.');
  if (parts.slice(1).some((part) => part >= 60)) refuse('Minutes and seconds must be below 60.');
  const sizeDeg = parts.reduce((total, part, index) => total + part / 60 ** index, 0);
  if (sizeDeg > maxDeg) refuse(`A ${axis} is ${maxDeg}° at most.`);
  const angleDeg = sign === '-' || letter === letters.charAt(1) ? -sizeDeg : sizeDeg;
  return Number((sizeDeg > 180 ? wrapSigned(angleDeg) : angleDeg).toFixed(6));
}
