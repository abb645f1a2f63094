import { MS_PER_DAY } from '../../engine/astro/constants';
import { attempt, InputError } from '../../base/InputError';
import { fromSgp4, readCatalogueNumber, type ElementSet, type Found } from './elementSet';

const LINE_LENGTH = 69;
const LONGEST_NAME = 40;
export const TLE_LINE = /^[ \t]*[12] +[A-Z]?\d+(?:[UCS]?(?: |$))/m;

interface Line {
  readonly text: string;
  readonly number: number;
}

const fault = ({ number }: Line, reason: string): InputError => new InputError(`line ${number}`, reason);

function checkLine(line: Line): void {
  const { text } = line;
  if (text.length < LINE_LENGTH)
    throw fault(
      line,
      `The line is cut short, or has lost spaces: it has ${text.length} of ${LINE_LENGTH} characters.`,
    );
  if (text.length > LINE_LENGTH && text[LINE_LENGTH] !== ' ')
    throw fault(line, `The line has ${text.length} characters instead of ${LINE_LENGTH}.`);
  let total = 0;
  for (const letter of text.slice(0, LINE_LENGTH - 1)) total += letter === '-' ? 1 : Number(letter) || 0;
  if (String(total % 10) !== text[LINE_LENGTH - 1])
    throw fault(
      line,
      `Bad checksum: the line ends in ${text[LINE_LENGTH - 1]} but adds up to ${total % 10}.`,
    );
}

/** Columns are counted from 1 and include both ends, as the format's definition has them. */
function field(
  line: Line,
  name: string,
  from: number,
  to: number,
  toNumber: (text: string) => number | null = (text) =>
    /^ *[+-]?\d*\.?\d+ *$/.test(text) ? Number(text) : null,
): number {
  const text = line.text.slice(from - 1, to);
  const value = toNumber(text);
  if (value === null) throw fault(line, `The ${name} "${text}" cannot be read.`);
  return value;
}

/** " 12345-4" is 0.12345e-4. */
function impliedDecimal(text: string): number | null {
  const [whole, sign = '', digits = '', exponent = ''] = /^([ +-]?)([ \d]{5})([ +-]\d\d?)$/.exec(text) ?? [];
  if (whole === undefined) return text.trim() ? null : 0;
  return Number(`${sign}0.${digits.replaceAll(' ', '0')}e${exponent.trim()}`);
}

const fullYear = (twoDigits: number): number => twoDigits + (twoDigits < 57 ? 2000 : 1900);

function readPair(name: string, first: Line, second: Line): ElementSet {
  [first, second].forEach(checkLine);
  const [catalogueNumber, repeated] = [first, second].map((line) =>
    field(line, 'catalogue number', 3, 7, readCatalogueNumber),
  );
  if (catalogueNumber !== repeated)
    throw fault(
      second,
      `This line is for object ${repeated}, but the line before is for ${catalogueNumber}.`,
    );
  if (first.text[62] === '4')
    throw fault(first, 'These are SGP4-XP elements, which Heliosync cannot convert.');
  const year = fullYear(field(first, 'year', 19, 20));
  const epochMs = Date.UTC(year, 0, 0) + Math.round(MS_PER_DAY * field(first, 'day of the year', 21, 32));
  if (epochMs < Date.UTC(year, 0, 0) || epochMs >= Date.UTC(year + 1, 0, 2))
    throw fault(first, `There is no such day in ${year}.`);
  const [, launchYear, launch = '', piece] =
    /^(\d\d)([ \d]{3})([A-Z ]*)$/.exec(first.text.slice(9, 17)) ?? [];
  return {
    name,
    catalogueNumber: catalogueNumber ?? null,
    designator: launchYear
      ? `${fullYear(Number(launchYear))}-${launch.replaceAll(' ', '0')}${piece?.trim()}`
      : '',
    epochMs,
    bStarPerEarthRadius: field(first, 'B*', 54, 61, impliedDecimal),
    elements: fromSgp4(`line ${second.number}`, {
      inclinationDeg: field(second, 'inclination', 9, 16),
      raanDeg: field(second, 'RAAN', 18, 25),
      eccentricity: field(second, 'eccentricity', 27, 33, (text) =>
        /^ *\d+$/.test(text) ? Number(`0.${text.replaceAll(' ', '0')}`) : null,
      ),
      argumentOfPerigeeDeg: field(second, 'argument of perigee', 35, 42),
      meanAnomalyDeg: field(second, 'mean anomaly', 44, 51),
      meanMotionRevPerDay: field(second, 'mean motion', 53, 63),
    }),
  };
}

const kindOf = (line: Line | undefined): string =>
  line && TLE_LINE.test(line.text) ? line.text.charAt(0) : '';

/** The name above a record. A heading is set apart, long, a comment, or ends in a colon. */
function nameOf(above: Line | undefined, first: Line, second: Line): string {
  if (!above || kindOf(above) || first.number - above.number > second.number - first.number) return '';
  return above.text.length > LONGEST_NAME || /^#|^[-=*_ ]+$|:$/.test(above.text)
    ? ''
    : above.text.replace(/^0 +/, '');
}

/** Two-line element sets, with or without name lines. */
export function readTle(text: string): Found {
  const lines = text
    .split('\n')
    .map((line, index) => ({ text: line.trim(), number: index + 1 }))
    .filter((line) => line.text !== '');
  const found: Found = [];
  for (let index = 0; index < lines.length; index++) {
    const [first, second] = [lines[index], lines[index + 1]];
    if (!first || !kindOf(first)) continue;
    if (kindOf(first) === '2') found.push(fault(first, 'This second line has no first line before it.'));
    else if (!second || kindOf(second) !== '2')
      found.push(fault(first, 'This first line has no second line after it.'));
    else {
      const name = nameOf(lines[index++ - 1], first, second);
      found.push(attempt(() => readPair(name, first, second)));
    }
  }
  // Text above the first of several nameless records is the file's title.
  const [head, ...rest] = found;
  const isNameless = (record: Found[number]): boolean =>
    !(record instanceof InputError) && record.name === '';
  if (
    head &&
    !(head instanceof InputError) &&
    rest.length > 0 &&
    rest.every(isNameless) &&
    !lines[0]?.text.startsWith('0 ')
  )
    found[0] = { ...head, name: '' };
  return found;
}
