import { attempt, InputError } from '../../base/InputError';
import { MS_PER_DAY } from '../../engine/astro/constants';
import { linesOf, type Line } from '../decodeText';
import { fromSgp4, LONGEST_VALUE, readCatalogueNumber, type ElementSet, type Found } from './elementSet';

const LINE_LENGTH = 69;
const MAX_NAME_LENGTH = 40;
export const TLE_LINE = /^[ \t]*[12] +[A-Z]?\d+(?:[UCS]?(?: |$))/m;

/** A whole line, with or without its checksum, among other text. */
export const WHOLE_TLE_LINE =
  /\b1 [\w ]{5}[UCS ] .{8} \d\d[ \d]{3}\.\d{8} [-+ .\d]{35}\d?|\b2 [\w ]{5} [ \d]{3}\.\d{4} [ .\d]{51}\d?/;
const WHOLE_TLE_LINES = new RegExp(WHOLE_TLE_LINE, 'g');
/** Where the points and spaces stand. With no checksum, they are what shows that nothing has slipped. */
const SHAPES =
  /^1 .{6} .{8} .{5}\..{8} .\..{8} .{8} .{8} . |^2 .{5} .{3}\..{4} .{3}\..{4} .{7} .{3}\..{4} .{3}\..{4} ..\./;

const fault = ({ number }: Line, reason: string): InputError => new InputError(`line ${number}`, reason);

function checkLine(line: Line): void {
  const { text } = line;
  if (text.length === LINE_LENGTH - 1 && SHAPES.test(text)) return;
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
    halfRateRevPerDay2: field(first, 'first derivative', 34, 43, (text) =>
      text.trim() ? (/^ *[+-]?\d*\.?\d+ *$/.test(text) ? Number(text) : null) : 0,
    ),
    ...(Math.min(first.text.length, second.text.length) < LINE_LENGTH && {
      warning: 'Its lines have no checksum, so a mistyped digit would go unseen.',
    }),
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

/** The name above a record. A heading is set apart, long, a comment, or ends in a colon. Among other text, a name must be marked as one. */
function nameOf(above: Line | undefined, first: Line & { isWrapped?: boolean }, second: Line): string {
  if (!above || kindOf(above) || above.text.length > LONGEST_VALUE) return '';
  if (first.isWrapped) return /name\W{0,2}[=:>] ?["']?([^"'<]*)/i.exec(above.text)?.[1]?.trim() ?? '';
  if (first.number - above.number > second.number - first.number) return '';
  return above.text.length > MAX_NAME_LENGTH || /^#|^[-=*_ ]+$|:$/.test(above.text)
    ? ''
    : above.text.replace(/^0 +/, '');
}

/** Each line with text in it, and each element line that is wrapped in other text. */
function* tleLines(text: string): Generator<Line & { isWrapped?: boolean }> {
  for (const line of linesOf(text)) {
    const [tidy, { number }] = [line.text.trim(), line];
    const isBare =
      TLE_LINE.test(tidy) &&
      !/^[,;"'<\\|]/.test(tidy.slice(LINE_LENGTH)) &&
      !WHOLE_TLE_LINE.test(tidy.slice(LINE_LENGTH));
    if (isBare || !WHOLE_TLE_LINE.test(tidy) || tidy.startsWith('#')) {
      if (tidy) yield { text: tidy, number };
    } else
      for (const [found] of tidy.matchAll(WHOLE_TLE_LINES)) yield { text: found, number, isWrapped: true };
  }
}

function* pairsIn(text: string): Generator<ElementSet | InputError> {
  let above: Line | undefined;
  let first: Line | undefined;
  for (const line of tleLines(text)) {
    const [kind, waiting, heading] = [kindOf(line), first, above];
    if (waiting && kind === '2') yield attempt(() => readPair(nameOf(heading, waiting, line), waiting, line));
    else if (waiting) yield fault(waiting, 'This first line has no second line after it.');
    else if (kind === '2') yield fault(line, 'This second line has no first line before it.');
    if (kind !== '1' || waiting) above = line;
    first = kind === '1' ? line : undefined;
  }
  if (first) yield fault(first, 'This first line has no second line after it.');
}

/** Two-line element sets, with or without name lines. */
export function* readTle(text: string): Found {
  const pairs = pairsIn(text);
  const opening = Array.from({ length: 50 }, () => pairs.next()).flatMap(({ done, value }) =>
    done ? [] : [value],
  );
  // Text above the first of several nameless records is the file's title.
  const [head, ...rest] = opening;
  const isNameless = (record: ElementSet | InputError): boolean =>
    !(record instanceof InputError) && record.name === '';
  if (
    head &&
    !(head instanceof InputError) &&
    rest.length > 0 &&
    rest.every(isNameless) &&
    !/^\s*0 /.test(text)
  )
    opening[0] = { ...head, name: '' };
  yield* opening;
  yield* pairs;
}
