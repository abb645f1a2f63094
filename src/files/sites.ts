import { attempt, checkLength, InputError } from '../base/InputError';
import { readCoordinate } from '../base/readCoordinate';
import { check, isObject } from '../base/schemaParts';
import type { Site } from '../design/design';
import { MOST_SITES, SITE } from '../design/inputs/coverage';
import { csvRows } from './csvRows';
import { decodeText } from './decodeText';
import { parseJson } from './parseJson';

export interface SiteList {
  readonly sites: readonly Site[];
  /** Each names a row that was left out. */
  readonly faults: readonly string[];
  /** The headers of a table's columns that were not read. */
  readonly unread?: readonly string[];
}

const LARGEST_BYTES = 2e6;
const MOST_ROWS = 2000;
const COLUMNS = {
  latitudeDeg: /^(lat|latitude|y)(deg|degrees|decimaldegrees|n|dd)?$/,
  longitudeDeg: /^(lon|long|lng|longitude|x)(deg|degrees|decimaldegrees|e|dd)?$/,
  name: /^(name|site|station|groundstation|target|place|location|city|title|label)(name)?$/,
  kind: /^(kind|type)$/,
  maskDeg: /^(mask|(el|elev|elevation|horizon)mask|min(imum)?(el|elev|elevation))(angle)?(deg|degrees)?$/,
  northOrSouth: /^(ns|lat(itude)?(dir|direction|hem|hemisphere|ref))$/,
  eastOrWest: /^(ew|lon(g|gitude)?(dir|direction|hem|hemisphere|ref))$/,
};
type Fields = Partial<Record<keyof typeof COLUMNS, string>>;

/** What may come before the name of a coordinate, as in "Station latitude" or POINT_Y. */
const OWNER = '(?:station|site|target|point|geodetic|decimal|gps)';

const columnOf = (header: string): keyof Fields | undefined => {
  const word = header
    .slice(0, 60)
    .toLowerCase()
    .replace(/[^a-z]/g, '')
    .replace(new RegExp(`^${OWNER}(?=lat|lon|lng|[xy]$)`), '');
  return (Object.keys(COLUMNS) as (keyof Fields)[]).find((key) => COLUMNS[key].test(word));
};

/** A cell that names the latitude. One with a number after it is a place, such as York. */
const HEADER = new RegExp(
  String.raw`(?:^|[,;\t"])\s*(?:${OWNER}[ _.]?)?(?:lat|latitude|y)(?![a-z]{4})[^,;\t\r\n]{0,20}(?:[,;\t](?![ "]*[-+−NS]?[ .]?\d)|$)`,
  'im',
);

function siteFrom(
  { name, kind, latitudeDeg = '', longitudeDeg = '', maskDeg, northOrSouth = '', eastOrWest = '' }: Fields,
  usual: Site['kind'],
  number: number,
): Site {
  for (const cell of [latitudeDeg, longitudeDeg, maskDeg ?? '', northOrSouth, eastOrWest])
    checkLength(cell, 60);
  const word = kind
    ?.trim()
    .toLowerCase()
    .replace(/^ground[ _-]?station$/, 'station');
  return check(SITE.schema, {
    name: name?.trim() || `Site ${number}`,
    kind: word || usual,
    latitudeDeg: readCoordinate(`${latitudeDeg} ${northOrSouth}`, 'latitude'),
    longitudeDeg: readCoordinate(`${longitudeDeg} ${eastOrWest}`, 'longitude'),
    ...(maskDeg?.trim() && {
      maskDeg: /^\s*\d+([.,]\d+)?\s*°?\s*$/.test(maskDeg) ? parseFloat(maskDeg.replace(',', '.')) : maskDeg,
    }),
  });
}

type Keys = readonly (keyof Fields | undefined)[];

function headerKeys(cells: readonly string[], place: string, unread: string[]): Keys {
  const keys = cells.map(columnOf);
  const named = keys.filter((key) => key === 'latitudeDeg' || key === 'longitudeDeg');
  if (named.length !== 2 || named[0] === named[1])
    throw new InputError(place, 'The header needs one latitude column and one longitude column.');
  const firsts = keys.map((key, column) => (keys.indexOf(key) === column ? key : undefined));
  unread.push(...cells.filter((cell, column) => cell.trim() && !firsts[column]));
  return firsts;
}

function fieldsOf(cells: readonly string[], keys: Keys): Fields | InputError {
  if (cells.slice(keys.length).some((cell) => cell.trim()))
    return new InputError(
      '',
      `The row has ${cells.length} cells, not ${keys.length}. A comma inside a cell needs quotes.`,
    );
  return Object.fromEntries(cells.map((cell, column) => [keys[column], cell]));
}

/** With no header, a row is a name, a latitude and a longitude. */
function plainFields(cells: readonly string[]): Fields | InputError {
  const fields = fieldsOf(
    cells,
    (['name', 'latitudeDeg', 'longitudeDeg'] as const).slice(cells.length === 2 ? 1 : 0),
  );
  return !(fields instanceof InputError) && /^\s*[-+−]?\d+[.,]\d+\s*$/.test(fields.name ?? '')
    ? new InputError('', 'It has three numbers and no name. Put a header above, such as lat,lon,height.')
    : fields;
}

function* tableRecords(text: string, unread: string[]): Generator<[string, Fields | InputError]> {
  const hasHeader = HEADER.test(text.slice(0, 5000));
  let keys: Keys | undefined;
  let isFirst = true;
  for (const { cells, number } of csvRows(text, hasHeader ? HEADER : /[,;\t]/)) {
    const [place, filled] = [`line ${number}`, cells.filter((cell) => cell.trim())];
    if (filled.length === 0) continue;
    const isWords = filled.length > 1 && !filled.slice(-2).some((cell) => /^[\sNSEW+−–.,-]*\d/i.test(cell));
    // Lists that were joined repeat their header, and the columns may then be in another order.
    if (
      hasHeader &&
      (isFirst || (HEADER.test(cells.join('\t')) && cells.some((cell) => columnOf(cell) === 'longitudeDeg')))
    )
      keys = headerKeys(cells, place, isFirst ? unread : []);
    else if (isFirst && isWords)
      throw new InputError(
        place,
        'This header does not say which column is which. Name them name, latitude and longitude.',
      );
    else yield [place, keys ? fieldsOf(cells, keys) : plainFields(cells)];
    isFirst = false;
  }
}

/** RFC 7946: longitude comes first. */
function* geoRecords(text: string): Generator<[string, Fields | InputError]> {
  const root = parseJson(text);
  const crs = isObject(root) && root.crs !== undefined ? JSON.stringify(root.crs) : '';
  if (crs && !/CRS84|4326|null/.test(crs))
    throw new InputError('crs', 'The points must be in WGS 84 degrees.');
  for (const [index, feature] of (isObject(root) && Array.isArray(root.features)
    ? root.features
    : [root].flat()
  ).entries()) {
    const place = `feature ${index + 1}`;
    const { geometry = feature, properties } = isObject(feature)
      ? feature
      : { geometry: undefined, properties: undefined };
    const { type, coordinates } = isObject(geometry) ? geometry : { type: undefined, coordinates: undefined };
    const own = Object.entries(isObject(properties) ? properties : {}).filter(
      ([key, value]) => value !== null && (columnOf(key) !== 'kind' || /target|station/i.test(String(value))),
    );
    const fields = Object.fromEntries(own.toReversed().map(([key, value]) => [columnOf(key), String(value)]));
    if (!Array.isArray(coordinates) || (type !== 'Point' && type !== 'MultiPoint'))
      yield [
        place,
        new InputError('', `It is ${typeof type === 'string' ? `a ${type.slice(0, 30)}, ` : ''}not a point.`),
      ];
    else
      for (const point of type === 'Point' ? [coordinates] : coordinates)
        yield [
          place,
          { ...fields, longitudeDeg: plain([point].flat()[0]), latitudeDeg: plain([point].flat()[1]) },
        ];
  }
}

const plain = (value: unknown): string =>
  typeof value === 'number' ? value.toFixed(8) : String(value ?? '');

/** Whether a file that was dropped or pasted is a list of places. */
export function isSiteFile(bytes: Uint8Array): boolean {
  const start = new TextDecoder().decode(bytes.subarray(0, 5000)).replaceAll('\0', '');
  return (
    /"type"\s*:\s*"(Feature|Point|MultiPoint)/.test(start) ||
    (!/EPOCH|^\s*[[{<]/i.test(start) && HEADER.test(start))
  );
}

/** Places from CSV or GeoJSON. A bad row is named, and the rest load. Throws an InputError when none does. */
export function readSites(bytes: Uint8Array, usual: Site['kind']): SiteList {
  if (bytes.length > LARGEST_BYTES) throw new InputError('', 'A list of sites is at most 2 MB.');
  const text = decodeText(bytes)
    .replace(/[\u00a0\u202f]/g, ' ')
    .replace(/[\u200b\ufeff]/g, '');
  const [sites, faults, unread] = [[] as Site[], [] as string[], [] as string[]];
  for (const [place, fields] of (/^\s*[[{]/.test(text) ? geoRecords : tableRecords)(text, unread)) {
    const site =
      fields instanceof InputError ? fields : attempt(() => siteFrom(fields, usual, sites.length + 1));
    if (site instanceof InputError) faults.push(`${place}: ${site.message}`);
    else sites.push(site);
    if (sites.length + faults.length > MOST_ROWS)
      throw new InputError('', `It has over ${MOST_ROWS} rows. A design holds up to ${MOST_SITES} sites.`);
  }
  if (sites.length === 0)
    throw new InputError(
      '',
      faults[0] ??
        'No site was found. Give a name, a latitude and a longitude on each line, or GeoJSON points.',
    );
  return { sites, faults, ...(unread.length > 0 && { unread }) };
}
