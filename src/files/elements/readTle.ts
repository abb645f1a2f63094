import { attempt, InputError } from '../../base/InputError';
import { MS_PER_DAY } from '../../engine/astro/constants';
import { linesOf, type Line } from '../decodeText';
import {
  fromSgp4,
  MAX_VALUE_LENGTH,
  readCatalogueNumber,
  type ElementSet,
  type ParsedRecords,
} from './elementSet';

const LINE_LENGTH = 69;
const MAX_NAME_LENGTH = 40;
export const TLE_LINE = /^[ \t]*[12] +[A-Z]?\d+(?:[UCS]?(?: |$))/m;

/** Matches a whole TLE line, with or without its checksum, inside other text. */
export const WHOLE_TLE_LINE =
  /\b1 [\w ]{5}[UCS ] .{8} \d\d[ \d]{3}\.\d{8} [-+ .\d]{35}\d?|\b2 [\w ]{5} [ \d]{3}\.\d{4} [ .\d]{51}\d?/;
const WHOLE_TLE_LINES = new RegExp(WHOLE_TLE_LINE, 'g');
/**
 * The positions of the decimal points and spaces. Without a checksum, only these show that no column has
 * shifted.
 */
const LINE_LAYOUTS =
  /^1 .{6} .{8} .{5}\..{8} .\..{8} .{8} .{8} . |^2 .{5} .{3}\..{4} .{3}\..{4} .{7} .{3}\..{4} .{3}\..{4} ..\./;

const lineError = ({ number }: Line, reason: string): InputError => new InputError(`line ${number}`, reason);

function checkLine(line: Line): void {
  const { text } = line;
  if (text.length === LINE_LENGTH - 1 && LINE_LAYOUTS.test(text)) return;
  if (text.length < LINE_LENGTH)
    throw lineError(
      line,
      `The line is cut short, or has lost spaces: it has ${text.length} of ${LINE_LENGTH} characters.`,
    );
  if (text.length > LINE_LENGTH && text[LINE_LENGTH] !== ' ')
    throw lineError(line, `The line has ${text.length} characters instead of ${LINE_LENGTH}.`);
  let total = 0;
  for (const letter of text.slice(0, LINE_LENGTH - 1)) total += letter === '-' ? 1 : Number(letter) || 0;
  if (String(total % 10) !== text[LINE_LENGTH - 1])
    throw lineError(
      line,
      `Bad checksum: the line ends in ${text[LINE_LENGTH - 1]} but adds up to ${total % 10}.`,
    );
}

const readDecimal = (text: string): number | null =>
  /^ *[+-]?\d*\.?\d+ *$/.test(text) ? Number(text) : null;

/** Reads a numeric field. Columns count from 1 and include both ends, as in the definition of the format. */
function readField(line: Line, name: string, from: number, to: number, toNumber = readDecimal): number {
  const text = line.text.slice(from - 1, to);
  const value = toNumber(text);
  if (value === null) throw lineError(line, `The ${name} "${text}" cannot be read.`);
  return value;
}

const fullYear = (twoDigits: number): number => twoDigits + (twoDigits < 57 ? 2000 : 1900);

function readPair(name: string, first: Line, second: Line): ElementSet {
  [first, second].forEach(checkLine);
  const [catalogueNumber, repeated] = [first, second].map((line) =>
    readField(line, 'catalogue number', 3, 7, readCatalogueNumber),
  );
  if (catalogueNumber !== repeated)
    throw lineError(
      second,
      `This line is for object ${repeated}, but the line before is for ${catalogueNumber}.`,
    );
  if (first.text[62] === '4')
    throw lineError(first, 'These are SGP4-XP elements, which Heliosync cannot convert.');
  const year = fullYear(readField(first, 'year', 19, 20));
  const epochMs = Date.UTC(year, 0, 0) + Math.round(MS_PER_DAY * readField(first, 'day of the year', 21, 32));
  if (epochMs < Date.UTC(year, 0, 0) || epochMs >= Date.UTC(year + 1, 0, 2))
    throw lineError(first, `There is no such day in ${year}.`);
  const [, launchYear, launch = '', launchPiece] =
    /^(\d\d)([ \d]{3})([A-Z ]*)$/.exec(first.text.slice(9, 17)) ?? [];
  return {
    name,
    catalogueNumber: catalogueNumber ?? null,
    designator: launchYear
      ? `${fullYear(Number(launchYear))}-${launch.replaceAll(' ', '0')}${launchPiece?.trim()}`
      : '',
    epochMs,
    halfMeanMotionDotRevPerDay2: readField(first, 'first derivative', 34, 43, (text) =>
      text.trim() ? readDecimal(text) : 0,
    ),
    ...(Math.min(first.text.length, second.text.length) < LINE_LENGTH && {
      warning: 'The TLE has no checksums, so a mistyped digit would not be detected.',
    }),
    elements: fromSgp4(`line ${second.number}`, {
      inclinationDeg: readField(second, 'inclination', 9, 16),
      raanDeg: readField(second, 'RAAN', 18, 25),
      eccentricity: readField(second, 'eccentricity', 27, 33, (text) =>
        /^ *\d+$/.test(text) ? Number(`0.${text.replaceAll(' ', '0')}`) : null,
      ),
      argumentOfPerigeeDeg: readField(second, 'argument of perigee', 35, 42),
      meanAnomalyDeg: readField(second, 'mean anomaly', 44, 51),
      meanMotionRevPerDay: readField(second, 'mean motion', 53, 63),
    }),
  };
}

const lineNumberDigit = (line: Line | undefined): string =>
  line && TLE_LINE.test(line.text) ? line.text.charAt(0) : '';

/**
 * Returns the object name on the line above a record. A line that is set apart, long, a comment or ends in a
 * colon is a heading instead. Above an embedded TLE, only a value labelled "name" counts.
 */
function nameOf(above: Line | undefined, first: Line & { isEmbedded?: boolean }, second: Line): string {
  if (!above || lineNumberDigit(above) || above.text.length > MAX_VALUE_LENGTH) return '';
  if (first.isEmbedded) return /name\W{0,2}[=:>] ?["']?([^"'<]*)/i.exec(above.text)?.[1]?.trim() ?? '';
  if (first.number - above.number > second.number - first.number) return '';
  return above.text.length > MAX_NAME_LENGTH || /^#|^[-=*_ ]+$|:$/.test(above.text)
    ? ''
    : above.text.replace(/^0 +/, '');
}

/** Yields each non-blank line, and each TLE line that is embedded in other text. */
function* tleLines(text: string): Generator<Line & { isEmbedded?: boolean }> {
  for (const line of linesOf(text)) {
    const [trimmed, { number }] = [line.text.trim(), line];
    const isBare =
      TLE_LINE.test(trimmed) &&
      !/^[,;"'<\\|]/.test(trimmed.slice(LINE_LENGTH)) &&
      !WHOLE_TLE_LINE.test(trimmed.slice(LINE_LENGTH));
    if (isBare || !WHOLE_TLE_LINE.test(trimmed) || trimmed.startsWith('#')) {
      if (trimmed) yield { text: trimmed, number };
    } else
      for (const [found] of trimmed.matchAll(WHOLE_TLE_LINES))
        yield { text: found, number, isEmbedded: true };
  }
}

function* pairsIn(text: string): Generator<ElementSet | InputError> {
  let above: Line | undefined;
  let first: Line | undefined;
  for (const line of tleLines(text)) {
    const [kind, waiting, heading] = [lineNumberDigit(line), first, above];
    if (waiting && kind === '2') yield attempt(() => readPair(nameOf(heading, waiting, line), waiting, line));
    else if (waiting) yield lineError(waiting, 'This first line has no second line after it.');
    else if (kind === '2') yield lineError(line, 'This second line has no first line before it.');
    if (kind !== '1' || waiting) above = line;
    first = kind === '1' ? line : undefined;
  }
  if (first) yield lineError(first, 'This first line has no second line after it.');
}

/** Reads two-line element sets, with or without name lines. */
export function* readTle(text: string): ParsedRecords {
  const pairs = pairsIn(text);
  const opening = Array.from({ length: 50 }, () => pairs.next()).flatMap(({ done, value }) =>
    done ? [] : [value],
  );
  // Text above the first of several nameless records is the file's title.
  const [head, ...rest] = opening;
  const isNameless = (record: ElementSet | InputError): boolean =>
    !(record instanceof InputError) && record.name === '';
  const hasTitle = rest.length > 0 && rest.every(isNameless) && !/^\s*0 /.test(text);
  if (hasTitle && head && !(head instanceof InputError)) opening[0] = { ...head, name: '' };
  yield* opening;
  yield* pairs;
}
