import { attempt, checkLength, InputError } from '../base/InputError';
import { readCoordinate } from '../base/readCoordinate';
import { check, isObject } from '../base/schemaParts';
import type { Site } from '../design/design';
import { MAX_SITES, SITE } from '../design/inputs/coverage';
import { decodeText } from './decodeText';
import { parseJson } from './parseJson';
import { columnOf, HEADER, tableRecords, type Fields } from './siteTable';

export interface SiteList {
  readonly sites: readonly Site[];
  /** Each names a row that was left out. */
  readonly faults: readonly string[];
  /** The headers of a table's columns that were not read. */
  readonly unread?: readonly string[];
}

const LARGEST_BYTES = 2e6;
const MOST_ROWS = 2000;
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
  const [sites, faults, unread] = [[] as Site[], [] as string[], new Set<string>()];
  for (const [place, fields] of (/^\s*[[{]/.test(text) ? geoRecords : tableRecords)(text, unread)) {
    const site =
      fields instanceof InputError ? fields : attempt(() => siteFrom(fields, usual, sites.length + 1));
    if (site instanceof InputError) faults.push(`${place}: ${site.message}`);
    else sites.push(site);
    if (sites.length + faults.length > MOST_ROWS)
      throw new InputError('', `It has over ${MOST_ROWS} rows. A design holds up to ${MAX_SITES} sites.`);
  }
  if (sites.length === 0)
    throw new InputError(
      '',
      faults[0] ??
        'No site was found. Give a name, a latitude and a longitude on each line, or GeoJSON points.',
    );
  return { sites, faults, ...(unread.size > 0 && { unread: [...unread] }) };
}
