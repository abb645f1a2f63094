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

const columnOf = (header: string): keyof Fields | undefined => {
  const word = header
    .slice(0, 60)
    .toLowerCase()
    .replace(/[^a-z]/g, '');
  return (Object.keys(COLUMNS) as (keyof Fields)[]).find((key) => COLUMNS[key].test(word));
};

const HEADER = /(?:^|[,;\t"])\s*(?:lat|latitude|y)(?![a-z]{4})[^,;\t]{0,20}(?:[,;\t]|$)/im;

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

/** With no header, a row is a name, a latitude and a longitude. */
function* tableRecords(text: string, unread: string[]): Generator<[string, Fields | InputError]> {
  const hasHeader = HEADER.test(text.slice(0, 5000));
  let keys: (keyof Fields | undefined)[] | undefined;
  for (const { cells, number } of csvRows(text, hasHeader ? HEADER : /[,;\t]/)) {
    const place = `line ${number}`;
    if (hasHeader && !keys) {
      keys = cells.map(columnOf);
      unread.push(
        ...cells.filter(
          (cell, column) => cell.trim() && (!keys?.[column] || keys.indexOf(keys[column]) < column),
        ),
      );
      const named = keys.filter((key) => key === 'latitudeDeg' || key === 'longitudeDeg');
      if (named.length !== 2 || named[0] === named[1])
        throw new InputError(place, 'The header needs one latitude column and one longitude column.');
    } else if (
      cells.some((cell) => cell.trim()) &&
      !cells.some((cell) => columnOf(cell) === 'latitudeDeg' && cell.length > 1)
    ) {
      const names =
        keys ?? (['name', 'latitudeDeg', 'longitudeDeg'] as const).slice(cells.length === 2 ? 1 : 0);
      if (cells.slice(names.length).some((cell) => cell.trim()))
        yield [
          place,
          new InputError(
            '',
            `The row has ${cells.length} cells, not ${names.length}. A comma inside a cell needs quotes.`,
          ),
        ];
      else
        yield [
          place,
          Object.fromEntries(
            cells.map((cell, column) => [
              names.indexOf(names[column] as never) === column && names[column],
              cell,
            ]),
          ),
        ];
    }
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
