import { attempt, checkLength, InputError, refuse } from '../base/InputError';
import { readCoordinate } from '../base/readCoordinate';
import { check, isObject } from '../base/schemaParts';
import type { Site } from '../design/design';
import { MAX_SITES, SITE } from '../design/inputs/coverage';
import { decodeText } from './decodeText';
import { parseJson } from './parseJson';
import { columnOf, HEADER, tableRecords, type Fields } from './siteTable';

export interface SiteList {
  readonly sites: readonly Site[];
  /** An error message for each row that was left out. */
  readonly errors: readonly string[];
  /** The headers of a table's columns that were not read. */
  readonly unread?: readonly string[];
}

const MAX_BYTES = 2e6;
const MAX_ROWS = 2000;

function readSite(
  { name, kind, latitudeDeg = '', longitudeDeg = '', maskDeg, northOrSouth = '', eastOrWest = '' }: Fields,
  defaultKind: Site['kind'],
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
    kind: word || defaultKind,
    latitudeDeg: readCoordinate(`${latitudeDeg} ${northOrSouth}`, 'latitude'),
    longitudeDeg: readCoordinate(`${longitudeDeg} ${eastOrWest}`, 'longitude'),
    ...(maskDeg?.trim() && {
      maskDeg: /^\s*\d+([.,]\d+)?\s*°?\s*$/.test(maskDeg) ? parseFloat(maskDeg.replace(',', '.')) : maskDeg,
    }),
  });
}

const membersOf = (value: unknown): Record<string, unknown> => (isObject(value) ? value : {});

/** Yields the points of a GeoJSON file. Longitude comes first (RFC 7946). */
function* geoJsonRecords(text: string): Generator<[string, Fields | InputError]> {
  const root = parseJson(text);
  const crs = isObject(root) && root.crs !== undefined ? JSON.stringify(root.crs) : '';
  if (crs && !/CRS84|4326|null/.test(crs))
    throw new InputError('crs', 'The points must be in WGS 84 degrees.');
  const features = isObject(root) && Array.isArray(root.features) ? root.features : [root].flat();
  for (const [index, feature] of features.entries()) {
    const place = `feature ${index + 1}`;
    const { geometry = feature, properties } = membersOf(feature);
    const { type, coordinates } = membersOf(geometry);
    const usable = Object.entries(membersOf(properties)).filter(
      ([key, value]) => value !== null && (columnOf(key) !== 'kind' || /target|station/i.test(String(value))),
    );
    const fields = Object.fromEntries(
      usable.toReversed().map(([key, value]) => [columnOf(key), String(value)]),
    );
    if (!Array.isArray(coordinates) || (type !== 'Point' && type !== 'MultiPoint')) {
      const actual = typeof type === 'string' ? `a ${type.slice(0, 30)}, ` : '';
      yield [place, new InputError('', `The feature is ${actual}not a point.`)];
      continue;
    }
    for (const point of type === 'Point' ? [coordinates] : coordinates) {
      const [longitudeDeg = '', latitudeDeg = ''] = [point].flat().slice(0, 2).map(coordinateText);
      yield [place, { ...fields, longitudeDeg, latitudeDeg }];
    }
  }
}

const coordinateText = (value: unknown): string =>
  typeof value === 'number' ? value.toFixed(8) : String(value ?? '');

/** Whether a file that was dropped or pasted is a list of places. */
export function isSiteFile(bytes: Uint8Array): boolean {
  const start = new TextDecoder().decode(bytes.subarray(0, 5000)).replaceAll('\0', '');
  return (
    /"type"\s*:\s*"(Feature|Point|MultiPoint)/.test(start) ||
    (!/EPOCH|^\s*[[{<]/i.test(start) && HEADER.test(start))
  );
}

/**
 * Reads sites from CSV or GeoJSON. A bad row is reported and the rest are read. Throws an InputError when no
 * row is valid.
 */
export function readSites(bytes: Uint8Array, defaultKind: Site['kind']): SiteList {
  if (bytes.length > MAX_BYTES) refuse('A list of sites is at most 2 MB.');
  const text = decodeText(bytes)
    .replace(/[\u00a0\u202f]/g, ' ')
    .replace(/[\u200b\ufeff]/g, '');
  const [sites, errors, unread] = [[] as Site[], [] as string[], new Set<string>()];
  for (const [place, fields] of (/^\s*[[{]/.test(text) ? geoJsonRecords : tableRecords)(text, unread)) {
    const site =
      fields instanceof InputError ? fields : attempt(() => readSite(fields, defaultKind, sites.length + 1));
    if (site instanceof InputError) errors.push(`${place}: ${site.message}`);
    else sites.push(site);
    if (sites.length + errors.length > MAX_ROWS)
      refuse(`The list has over ${MAX_ROWS} rows. A design holds up to ${MAX_SITES} sites.`);
  }
  if (sites.length === 0)
    refuse(
      errors[0] ??
        'No site was found. Give a name, a latitude and a longitude on each line, or GeoJSON points.',
    );
  return { sites, errors, ...(unread.size > 0 && { unread: [...unread] }) };
}
