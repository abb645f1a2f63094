import { at } from '../../base/math';
import { quote } from '../../base/schemaParts';
import { coordinateColumn, isPointTitle, pairOrder } from './columnNames';
import { notAPoint, WGS84_CODE } from './readJsonSites';
import { GEOMETRY, SiteTable } from './SiteTable';

/** Splits a column that holds both coordinates into two, so that the same mapping serves it. */

export const WKT_START = /^["\s]*(SRID=\d+;\s*)?(MULTI)?(POINT|LINESTRING|POLYGON)\s*[ZM]{0,2}\s*(\(|EMPTY)/i;

export const ISO_6709 = /^([+-])(\d{2}(?:\d{2}){0,2}(?:\.\d+)?)([+-])(\d{3}(?:\d{2}){0,2}(?:\.\d+)?)\/?$/;

type Pair = readonly [string, string];

/** Returns the latitude and longitude of each point in Well-Known Text, which gives the longitude first. */
function wktPoints(text: string): Pair[] | string {
  const [, srid, , shape = ''] = WKT_START.exec(text) ?? [];
  if (srid && !WGS84_CODE.test(srid)) return 'The point must be in WGS 84 degrees.';
  if (shape.toUpperCase() !== 'POINT')
    return shape ? notAPoint(shape.toLowerCase()) : 'The row has no point.';
  const points = text
    .slice(text.indexOf('('))
    .split(',')
    .map((point) => point.replace(/[()]/g, ' ').trim().split(/\s+/));
  const isValid =
    points.every((numbers) => numbers.length >= 2 && numbers.length <= 4) &&
    (points.length === 1 || /MULTI/i.test(text)) &&
    text.endsWith(')');
  return isValid
    ? points.map(([longitude = '', latitude = '']) => [latitude, longitude])
    : 'The point is not one longitude and one latitude.';
}

/** Returns the latitude and longitude of text that says which is which: "48.25N 11.5E", or ISO 6709's "+4815+01130". */
function labelledPair(cell: string): Pair | undefined {
  // Wikipedia gives the same position in several forms, with slashes between them.
  const text = cell.replace(/(?<=[NSEW] .*[NSEW]) +\/ .*/, '');
  const iso = ISO_6709.exec(text);
  if (iso) return [`${iso[2]}${iso[1] === '-' ? 'S' : 'N'}`, `${iso[4]}${iso[3] === '-' ? 'W' : 'E'}`];
  const [, first = '', second = ''] =
    /^(\d[^a-z]*[NSEW])[\s,;/]*(\d[^a-z]*[NSEW])$/i.exec(text) ??
    /^([NSEW][^a-z]*?)[\s,;/]*([NSEW][^a-z]*)$/i.exec(text) ??
    [];
  if (!first || !/\d/.test(second)) return undefined;
  return /[NS]/i.test(first) ? [first, second] : [second, first];
}

function plainPair(text: string): Pair | undefined {
  const [, first, second] =
    /^[([]?\s*([+-]?\d+(?:\.\d+)?)(?:\s*[,;]\s*|\s+)([+-]?\d+(?:\.\d+)?)(?:\s*,\s*-?[\d.]+)?\s*[)\]]?$/.exec(
      text,
    ) ?? [];
  return first && second ? [first, second] : undefined;
}

const isShort = (text: string): boolean => text.length < 200;

/** Returns the table with its first column of points split in two. A pair whose order nothing states gets neutral titles. */
export function withPointColumns(table: SiteTable): SiteTable {
  const columns = [...table.columns];
  if (table.columns.has(GEOMETRY.latitude)) return table;
  const mostly = (title: string, holds: (text: string) => unknown): boolean =>
    2 * table.valuesOf(title).filter(holds).length > table.valuesOf(title).length;
  const wkt = columns.find((title) => mostly(title, (text) => WKT_START.test(text)));
  const labelled = columns.find((title) => mostly(title, (text) => isShort(text) && labelledPair(text)));
  const plain = columns.find(
    (title) =>
      !coordinateColumn(title) &&
      mostly(
        title,
        (text) => isShort(text) && (isPointTitle(title) || text.includes('.')) && plainPair(text),
      ),
  );
  const source = wkt ?? labelled ?? plain;
  const hasOwnColumns =
    new Set(
      columns
        .map(coordinateColumn)
        .map((column) => (column?.isVague ? undefined : column?.axis))
        .filter(Boolean),
    ).size === 2;
  if (source === undefined || hasOwnColumns) return table;
  const order =
    source === plain && source !== labelled ? pairOrder(source) : (['latitude', 'longitude'] as const);
  const titles = order?.map((axis) => GEOMETRY[axis]) ?? [
    `${source}: first number`,
    `${source}: second number`,
  ];
  const split = Object.assign(new SiteTable(), {
    notes: table.notes,
    hasHeader: table.hasHeader,
    remarks: table.remarks,
    holdsStations: table.holdsStations,
  });
  for (const { place, cells, problem } of table.rows) {
    const text = cells.get(source) ?? '';
    const pair = isShort(text) ? (source === labelled ? labelledPair : plainPair)(text) : undefined;
    const pairs =
      problem ??
      (source === wkt ? wktPoints(text) : pair ? [pair] : `${quote(text)} is not a pair of coordinates.`);
    const others = [...cells].filter(([title]) => title !== source);
    if (typeof pairs === 'string') split.leaveOut(place, pairs);
    else
      for (const values of pairs)
        split.add(place, [...others, ...titles.map((title, index) => [title, at(values, index)] as const)]);
  }
  return split;
}
