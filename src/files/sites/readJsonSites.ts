import { shorten } from '../../base/format';
import { InputError } from '../../base/InputError';
import { isObject } from '../../base/schemaParts';
import { parseJson } from '../parseJson';
import { namesCoordinates, wordsOf } from './columnNames';
import { GEOMETRY, SiteTable } from './SiteTable';

type Cells = [title: string, text: string][];

/** A number is written in full, because an exponent's E would be read as east. */
const textOf = (value: unknown): string =>
  typeof value === 'number' && String(value).includes('e') ? value.toFixed(12) : String(value);

const isScalar = (value: unknown): boolean => typeof value !== 'object';

/** Returns a record's values as cells. A nested value is titled by its path, such as "location.lat". */
function cellsOf(value: unknown, path = ''): Cells {
  if (value === null || value === undefined) return [];
  if (Array.isArray(value)) return [[path, value.every(isScalar) ? value.map(textOf).join(', ') : 'a list']];
  if (!isObject(value)) return [[path, textOf(value)]];
  if (value.type === 'Point' && Array.isArray(value.coordinates)) return pointCells(value.coordinates);
  return Object.entries(value).flatMap(([key, child]) => cellsOf(child, path ? `${path}.${key}` : key));
}

/** The longitude comes first (RFC 7946, section 3.1.1). */
const pointCells = (position: unknown): Cells =>
  [GEOMETRY.longitude, GEOMETRY.latitude].map((title, index) => [
    title,
    textOf([position].flat()[index] ?? ''),
  ]);

function addFeature(feature: unknown, place: string, table: SiteTable): void {
  const { geometry = feature, properties } = isObject(feature) ? feature : {};
  const parts = isObject(geometry) && Array.isArray(geometry.geometries) ? geometry.geometries : [geometry];
  for (const part of parts) {
    const { type, coordinates } = isObject(part) ? part : {};
    if (Array.isArray(coordinates) && (type === 'Point' || type === 'MultiPoint'))
      for (const position of type === 'Point' ? [coordinates] : coordinates)
        table.add(place, [...cellsOf(properties), ...pointCells(position)]);
    else
      table.leaveOut(
        place,
        typeof type === 'string' ? notAPoint(shorten(type, 30)) : 'The feature has no point.',
      );
  }
}

export const notAPoint = (shape: string): string => `This is a ${shape}, and a site must be a point.`;

/** WGS 84 and the datums within a few metres of it: ETRS89, NAD83, GDA94 and GDA2020. */
export const WGS84_CODE = /CRS:?84|\b(4326|4979|4258|4269|4283|7844)\b/;

const hasPosition = (value: unknown): boolean =>
  isObject(value) && namesCoordinates(cellsOf(value).map(([title]) => title));

/** The keys beside a list are not read as sites, but they may state its units or its sign convention. */
function noteOtherKeys(entries: readonly [string, unknown][], table: SiteTable): void {
  if (entries.length === 0) return;
  for (const [path, text] of cellsOf(Object.fromEntries(entries)))
    if (text !== 'false') table.addRemark(`${wordsOf(path).join(' ')}: ${text.replaceAll('_', ' ')}`);
  table.notes.push(`These keys hold no sites: ${shorten(entries.map(([key]) => key).join(', '), 200)}.`);
}

/** Returns the records of a table that is stored by columns, as pandas writes it. */
function recordsOfColumns(entries: readonly [string, unknown][]): unknown[] | undefined {
  const columns = entries.map(
    ([title, column]) => [title, new Map(Object.entries(isScalar(column) ? {} : (column ?? {})))] as const,
  );
  const rowKeys = [...(columns[0]?.[1].keys() ?? [])];
  const isTable =
    rowKeys.length > 0 &&
    namesCoordinates(entries.map(([title]) => title)) &&
    columns.every(([, column]) => column.size === rowKeys.length && rowKeys.every((key) => column.has(key)));
  if (!isTable) return undefined;
  return rowKeys.map((key) => Object.fromEntries(columns.map(([title, column]) => [title, column.get(key)])));
}

/** Returns the records of a list, which may be wrapped in an object, or be an object keyed by the sites' names. */
function recordsIn(value: unknown, table: SiteTable): unknown[] {
  if (Array.isArray(value)) return value;
  if (!isObject(value)) return [];
  const entries = Object.entries(value);
  const holdsList = (child: unknown): boolean =>
    Array.isArray(child) ? child.some(hasPosition) : isObject(child) && Object.values(child).some(holdsList);
  const lists = entries.filter(([, child]) => holdsList(child));
  if (lists.length > 0) {
    noteOtherKeys(
      entries.filter(([, child]) => !holdsList(child)),
      table,
    );
    table.holdsStations = lists.every(([key]) => /station/i.test(key));
    return lists.flatMap(([, list]) => recordsIn(list, table));
  }
  if (!entries.every(([, child]) => hasPosition(child))) return recordsOfColumns(entries) ?? [value];
  const [only] = entries;
  if (only && entries.length === 1 && Object.values(only[1] as object).every(hasPosition))
    return recordsIn(only[1], table);
  return entries.map(([name, child]) => ({ name, ...(child as object) }));
}

/** Turns JSON Lines, which has one record on each line, into an array with the same line numbers. Other text is unchanged. */
function jsonLinesAsArray(text: string): string {
  const lines = text.split('\n').flatMap((line) => line.trim() || []);
  const isJsonLines = lines.length > 1 && lines.every((line) => line.startsWith('{') && line.endsWith('}'));
  return isJsonLines ? `[${text.trimEnd().replace(/\}(?=[ \t]*\n)/g, '},')}]` : text;
}

/** Reads GeoJSON, or a JSON list of records such as a ground station network publishes. */
export function readJsonSites(text: string, table: SiteTable): void {
  const root = parseJson(jsonLinesAsArray(text));
  const crs = isObject(root) ? (root.crs ?? root.spatialReference) : undefined;
  if (crs && !WGS84_CODE.test(JSON.stringify(crs)))
    throw new InputError('crs', 'The points must be in WGS 84 degrees.');
  const isFeature = (value: unknown): boolean =>
    isObject(value) &&
    (value.type === 'Feature' ||
      (typeof value.type === 'string' &&
        /^(Multi)?(Point|LineString|Polygon)$|^GeometryCollection$/.test(value.type)));
  if (isObject(root) && Array.isArray(root.features))
    noteOtherKeys(
      Object.entries(root).filter(([key]) => !/^(type|features|name|crs|spatialReference|bbox)$/.test(key)),
      table,
    );
  const records =
    isObject(root) && Array.isArray(root.features)
      ? root.features
      : isFeature(root)
        ? [root]
        : recordsIn(root, table);
  for (const [index, record] of records.entries()) {
    if (isFeature(record) || (isObject(record) && isFeature(record.geometry) && 'properties' in record))
      addFeature(record, `feature ${index + 1}`, table);
    else if (isObject(record)) table.add(`record ${index + 1}`, cellsOf(record));
    else table.leaveOut(`record ${index + 1}`, 'This is not an object with named values.');
  }
}
