import { refuse } from './InputError';
import { wrapSigned } from './math';

const AXES = {
  latitude: { letters: 'NS', mostDeg: 90, example: '30.04 or 30°02′24″ N' },
  longitude: { letters: 'EW', mostDeg: 360, example: '31.24 or 31°14′24″ E' },
};

const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const ANGLE = new RegExp(
  String.raw`^([NSEW]?) ?([+-]?) ?${PART}(?:[ °º˚D:]+${PART}(?:[ '′’:]+${PART})?)?[ °º˚'′’"″”]*([NSEW]?)$`,
);

/** Degrees north or east, from decimal degrees or degrees, minutes and seconds. Throws an InputError rather than guess. */
export function readCoordinate(text: string, axis: keyof typeof AXES): number {
  const { letters, mostDeg, example } = AXES[axis];

  const tidy = text
    .toUpperCase()
    .replace(/\s+/g, ' ')
    .replace(/[−–]/g, '-')
    .trim()
    // A spreadsheet's exponent. The sign tells it from E for east.
    .replace(/^[+-]?\d([.,]\d+)?E[+-]\d+$/, (number) => Number(number.replace(',', '.')).toFixed(8));
  const [, before = '', sign, ...rest] = ANGLE.exec(tidy) ?? refuse(`Give a ${axis} such as ${example}.`);
  const letter = before + (rest.pop() ?? '');
  const parts = rest.filter((part) => part !== undefined).map((part) => Number(part.replace(',', '.')));
  if (letter.length > 1 || !letters.includes(letter))
    refuse(`A ${axis} takes one letter, ${letters.charAt(0)} or ${letters.charAt(1)}.`);
  if (letter && sign === '-') refuse('Give a minus sign or a letter, not both.');
  if (parts.slice(0, -1).some((part) => part % 1 !== 0)) refuse('Only the last part may have decimals.');
  if (parts.slice(1).some((part) => part >= 60)) refuse('Minutes and seconds must be below 60.');
  const sizeDeg = parts.reduce((total, part, index) => total + part / 60 ** index, 0);
  if (sizeDeg > mostDeg) refuse(`A ${axis} is ${mostDeg}° at most.`);
  const angleDeg = sign === '-' || letter === letters.charAt(1) ? -sizeDeg : sizeDeg;
  return Number((sizeDeg > 180 ? wrapSigned(angleDeg) : angleDeg).toFixed(6));
}
