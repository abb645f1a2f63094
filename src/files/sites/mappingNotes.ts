import { shorten } from '../../base/format';
import { TWO_PI } from '../../base/math';
import { quote } from '../../base/schemaParts';
import type { Site } from '../../design/design';
import { formatList } from '../../wording/format';
import { barePart, coordinateColumn, type Axis } from './columnNames';
import { datumNote, signDoubt, signNote, unitDoubt } from './conventions';
import { mayBeHemisphere, type AngleMapping } from './hemisphereColumns';
import { LETTER_O } from './hemispheres';
import { GEOMETRY, type SiteTable } from './SiteTable';
import { AXES, type SiteMapping } from './suggestMapping';

/** Returns a note on the rows that give no hemisphere and no sign, in a list whose other rows are marked south or west. */
function unmarkedNote(
  table: SiteTable,
  axis: Axis,
  { degrees = '', hemisphere = '' }: AngleMapping,
): string | false {
  const texts = table.rows.map(({ cells }) =>
    `${cells.get(degrees) ?? ''} ${cells.get(hemisphere) ?? ''}`.trim(),
  );
  const places = table.rows
    .filter((_, row) => /^\d[^\p{L}+-]*(E[+-]?\d+)?$/iu.test(texts[row] ?? ''))
    .map(({ place }) => place);
  return (
    places.length > 0 &&
    texts.some((text) => /^[SW]|[SWO]$|south|west/i.test(text)) &&
    `Check the ${axis} in ${shorten(places.join(', '), 100)}: unlike other rows, it names no hemisphere.`
  );
}

const isUnderstood = (title = ''): boolean =>
  coordinateColumn(title) !== undefined || /^Column \d+$|: (first|second) number$/.test(title);

/** Returns a note if the positions themselves suggest placeholders or radians. */
function positionNote(sites: readonly Site[]): string | false {
  const atOrigin = sites.filter(({ latitudeDeg, longitudeDeg }) => latitudeDeg === 0 && longitudeDeg === 0);
  if (atOrigin.length > 0)
    return `Check ${shorten(atOrigin.map(({ name }) => quote(name)).join(', '), 100)}: 0°N 0°E often stands for an unknown position.`;
  return (
    sites.length > 1 &&
    sites.every(
      ({ latitudeDeg, longitudeDeg }) =>
        Math.abs(latitudeDeg) < Math.PI / 2 && Math.abs(longitudeDeg) < TWO_PI,
    ) &&
    'Every site is in the Gulf of Guinea, so check that the coordinates are not in radians.'
  );
}

/** Tells the user every assumption behind the sites, and what was not read. */
export function mappingNotes(
  table: SiteTable,
  mapping: SiteMapping,
  sites: readonly Site[],
  { isPacked, letterForO }: { isPacked: boolean; letterForO?: string },
): string[] {
  const { latitude, longitude, isSouthPositive, isWestPositive, name, kind, mask } = mapping;
  const used = [latitude, longitude, { name, kind, mask }].flatMap((fields) => Object.values(fields));
  const unread = [...table.columns].filter(
    (title) => !used.includes(title) && table.valuesOf(title).length > 0,
  );
  const sourceOf = (angle: AngleMapping): string =>
    formatList(Object.values(angle).flatMap((title) => (title ? quote(title) : [])));
  const isEvident = [latitude, longitude]
    .flatMap((angle) => Object.values(angle))
    .every(
      (title) =>
        !title ||
        Object.values(GEOMETRY).includes(title) ||
        coordinateColumn(title)?.isVague === false ||
        barePart(title) === 'hemisphere',
    );
  return [
    !isEvident &&
      `The latitude was read from ${sourceOf(latitude)}, and the longitude from ${sourceOf(longitude)}, in degrees.`,
    ...AXES.map(
      (axis) =>
        table.hasHeader &&
        !isUnderstood(mapping[axis].degrees) &&
        `The title ${quote(mapping[axis].degrees)} was not understood. Check that it does not name another unit or direction.`,
    ),
    !table.hasHeader && 'The list has no header, so check that its latitude and longitude are not swapped.',
    positionNote(sites),
    datumNote(table),
    signDoubt(table, mapping),
    signNote(table, 'latitude', isSouthPositive),
    signNote(table, 'longitude', isWestPositive),
    ...AXES.flatMap((axis) => [
      unmarkedNote(table, axis, mapping[axis]),
      ...unread
        .filter((title) => !mapping[axis].hemisphere && mayBeHemisphere(table, title, axis))
        .slice(0, 3)
        .map(
          (title) =>
            `The column ${quote(title)} was not taken for the hemisphere of the ${axis}. If it is one, title it "${axis} hemisphere".`,
        ),
    ]),
    letterForO &&
      [longitude.degrees, longitude.hemisphere].some((title = '') =>
        table.valuesOf(title).some((text) => LETTER_O.test(text)),
      ) &&
      `The letter O was read as ${letterForO === 'W' ? 'west, because the list also has E' : 'east, because the list also has W'}.`,
    !latitude.minutes && unitDoubt(table, latitude.degrees),
    isPacked && 'The coordinates were read as packed degrees and minutes, such as 4815N for 48° 15′ N.',
    unread.length > 0 && `These columns were not read: ${shorten(unread.join(', '), 400)}.`,
  ].flatMap((note) => note || []);
}
