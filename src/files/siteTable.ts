/** Identifies the columns of a table of sites. */
import { InputError } from '../base/InputError';
import { csvRows } from './csvRows';
import { linesOf } from './decodeText';

const COLUMNS = {
  latitudeDeg: /^(lat|latitude|y)(deg|degrees|decimaldegrees|n|dd)?$/,
  longitudeDeg: /^(lon|long|lng|longitude|x)(deg|degrees|decimaldegrees|e|dd)?$/,
  name: /^(name|site|station|groundstation|target|place|location|city|title|label)(name)?$/,
  kind: /^(kind|type)$/,
  maskDeg: /^(mask|(el|elev|elevation|horizon)mask|min(imum)?(el|elev|elevation))(angle)?(deg|degrees)?$/,
  northOrSouth: /^(ns|lat(itude)?(dir|direction|hem|hemisphere|ref))$/,
  eastOrWest: /^(ew|lon(g|gitude)?(dir|direction|hem|hemisphere|ref))$/,
};
export type Fields = Partial<Record<keyof typeof COLUMNS, string>>;

/** The words that may precede the name of a coordinate, as in "Station latitude" or POINT_Y. */
const COORDINATE_PREFIX = '(?:station|site|target|point|geodetic|decimal|gps)';

export const columnOf = (header: string): keyof Fields | undefined => {
  const word = header
    .slice(0, 60)
    .toLowerCase()
    .replace(/\P{L}|º/gu, '')
    .replace(new RegExp(`^${COORDINATE_PREFIX}(?=lat|lon|lng|[xy]$)`), '');
  return (Object.keys(COLUMNS) as (keyof Fields)[]).find((key) => COLUMNS[key].test(word));
};

/**
 * Matches a header cell that names the latitude. A cell followed by a number is a place name, such as York.
 */
export const HEADER = new RegExp(
  String.raw`(?:^|[,;\t"])\s*(?:${COORDINATE_PREFIX}[ _.]?)?(?:lat|latitude|y)(?![a-z]{4})[^,;\t\r\n]{0,20}(?:[,;\t](?![ "]*[-+−NS]?[ .]?\d)|$)`,
  'im',
);

type Keys = readonly (keyof Fields | undefined)[];

const isNumber = (cell: string): boolean => /^[\s"NSEW+−–.,-]{0,9}\d/i.test(cell);
const hasCoordinates = (cells: readonly string[]): boolean => cells.filter(isNumber).length > 1;
const isHeader = (cells: readonly string[]): boolean =>
  !hasCoordinates(cells) &&
  cells.filter((cell) => /lat|lon|lng|(?<![a-z])[xy](?![a-z])/i.test(cell)).length > 1;

function headerKeys(cells: readonly string[], place: string): Keys {
  const keys = cells.map(columnOf);
  const named = keys.filter((key) => key === 'latitudeDeg' || key === 'longitudeDeg');
  if (named.length !== 2 || named[0] === named[1])
    throw new InputError(place, 'The header needs one latitude column and one longitude column.');
  return keys.map((key, column) => (keys.indexOf(key) === column ? key : undefined));
}

/** Treats a single N, S, E or W after a coordinate as its hemisphere, whatever that column's header says. */
const withHemispheres = (keys: Keys, cells: readonly string[]): Keys =>
  keys.map((key, column) => {
    const before = keys[column - 1];
    if (key || !/^\s*[NSEW]\s*$/i.test(cells[column] ?? '')) return key;
    return before === 'latitudeDeg' ? 'northOrSouth' : before === 'longitudeDeg' ? 'eastOrWest' : key;
  });

function fieldsOf(cells: readonly string[], keys: Keys): Fields | InputError {
  if (cells.slice(keys.length).some((cell) => cell.trim()))
    return new InputError(
      '',
      `The row has ${cells.length} cells, not ${keys.length}. A comma inside a cell needs quotes.`,
    );
  return Object.fromEntries(cells.map((cell, column) => [keys[column], cell]));
}

/** With no header, a row is a name, a latitude and a longitude. */
function headerlessFields(cells: readonly string[]): Fields | InputError {
  const fields = fieldsOf(
    cells,
    (['name', 'latitudeDeg', 'longitudeDeg'] as const).slice(cells.length === 2 ? 1 : 0),
  );
  return !(fields instanceof InputError) && /^\s*[-+−]?\d+[.,]\d+\s*$/.test(fields.name ?? '')
    ? new InputError('', 'The row has three numbers and no name. Add a header, such as lat,lon,height.')
    : fields;
}

const roughCells = (line: string): string[] => line.split(/[,;\t]/);

/**
 * Yields each row with its line number. Adds to `unread` the headers of non-empty columns that are ignored.
 */
export function* tableRecords(text: string, unread: Set<string>): Generator<[string, Fields | InputError]> {
  const lines = [...linesOf(text.slice(0, 5000))];
  const start = lines.findIndex((line) => isHeader(roughCells(line.text)));
  for (const line of lines.slice(0, Math.max(0, start)))
    if (hasCoordinates(roughCells(line.text)))
      yield [`line ${line.number}`, new InputError('', 'The row is above the header.')];

  let header: { cells: readonly string[]; keys: Keys } | undefined;
  let isFirst = true;
  const firstRow = start < 0 ? /[,;\t]/ : { test: (line: string) => isHeader(roughCells(line)) };
  for (const { cells, number } of csvRows(text, firstRow)) {
    const [place, filled] = [`line ${number}`, cells.filter((cell) => cell.trim())];
    if (filled.length === 0) continue;
    // Concatenated lists repeat their header, possibly with the columns in another order.
    if (isHeader(cells)) header = { cells, keys: headerKeys(cells, place) };
    else if (header) {
      const keys = withHemispheres(header.keys, cells);
      for (const [column, title] of header.cells.entries())
        if (!keys[column] && cells[column]?.trim()) unread.add(title.trim() || `column ${column + 1}`);
      yield [place, fieldsOf(cells, keys)];
    } else if (isFirst && filled.length > 1 && !filled.slice(-2).some(isNumber))
      throw new InputError(
        place,
        'This header does not say which column is which. Name them name, latitude and longitude.',
      );
    else yield [place, headerlessFields(cells)];
    isFirst = false;
  }
}
