import { at } from '../../base/math';
import { quote } from '../../base/schemaParts';
import type { Site } from '../../design/design';
import {
  barePart,
  coordinateColumn,
  isKindTitle,
  isMaskTitle,
  nameRank,
  wordsOf,
  type AnglePart,
  type Axis,
} from './columnNames';
import { saysReversed, signDoubt, unitDoubt } from './conventions';
import { holdsSides, withHemispheres, type AngleMapping } from './hemisphereColumns';
import { HEMISPHERES } from './hemispheres';
import { GEOMETRY, SiteTable } from './SiteTable';

/** The column that each field of a site is read from. A field with no column takes its default. */
export interface SiteMapping extends Record<Axis, AngleMapping> {
  readonly name?: string;
  readonly kind?: string;
  readonly mask?: string;
  /** A longitude with no sign or letter is west. */
  readonly isWestPositive?: boolean;
  readonly isSouthPositive?: boolean;
  /** Why the coordinates were left with no columns, although the list suggests some. */
  readonly doubt?: string;
}

export const AXES = ['latitude', 'longitude'] as const;

export const kindIn = (text: string): Site['kind'] | undefined =>
  /^(imaging[ _-]?)?target$/i.test(text)
    ? 'target'
    : /^(ground[ _-]?)?station$/i.test(text)
      ? 'station'
      : undefined;

const holdsOnly = (table: SiteTable, title: string, form: RegExp): boolean =>
  table.valuesOf(title).length > 0 && table.valuesOf(title).every((text) => form.test(text));

/** Beside a column called "max", "min" means the lower end of a range, and not minutes or a mask. */
const isMinimum = (table: SiteTable, title: string): boolean =>
  [...table.columns].some(
    (other) => other !== title && other.toLowerCase() === title.toLowerCase().replace('min', 'max'),
  );

/** Adds the minutes and seconds that follow a column of degrees under titles that do not name the axis. */
function withFollowingParts(table: SiteTable, axis: Axis, named: AngleMapping): AngleMapping {
  const [columns, angle] = [[...table.columns], { ...named }];
  if (angle.degrees === undefined) return angle;
  const isWhole = holdsOnly(table, angle.degrees, /^[+-]?\d{1,3}°?$/);
  for (const title of columns.slice(columns.indexOf(angle.degrees) + 1)) {
    if (Object.values(angle).includes(title)) continue;
    if ((coordinateColumn(title)?.axis ?? axis) !== axis) break;
    // A heading that spans merged cells leaves the columns after the first with no title.
    const isUntitled =
      table.hasHeader && /^Column \d+$/.test(title) && holdsOnly(table, title, /^[0-5]?\d([.,]\d+)?$/);
    const part = isUntitled ? (angle.minutes ? 'seconds' : 'minutes') : barePart(title);
    if (!part || part === 'hemisphere' || angle[part] || isMinimum(table, title) || !isWhole) break;
    angle[part] = title;
  }
  return angle;
}

function angleByTitle(table: SiteTable, axis: Axis): AngleMapping {
  if (table.columns.has(GEOMETRY[axis])) return { degrees: GEOMETRY[axis] };
  const candidates = [...table.columns]
    .flatMap((title) => {
      const column = coordinateColumn(title);
      if (column?.axis !== axis || isMinimum(table, title)) return [];
      // A title such as "Latitude (N/S)" may stand over the whole angle, or over its letters alone.
      return {
        title,
        ...column,
        ...(!column.isVague && holdsSides(table, title, axis) && { part: 'hemisphere' }),
      };
    })
    .sort((a, b) => Number(a.isVague) - Number(b.isVague));
  const titleOf = (part: AnglePart): string | undefined =>
    candidates.find((column) => column.part === part)?.title;
  const [minutes, hemisphere] = [titleOf('minutes'), titleOf('hemisphere')];
  // Beside "lat_d" and "lat_m", "lat_s" holds the seconds, and does not mean south.
  const seconds =
    titleOf('seconds') ??
    (minutes &&
      [...table.columns].find(
        (title) =>
          /^\W*s$/i.test(title.replace(/lat|long?|lng|itude|_/gi, '')) &&
          wordsOf(title)[0] === wordsOf(minutes)[0],
      ));
  const wholes = candidates
    .filter(({ part, title }) => part === 'degrees' && title !== seconds)
    .map(({ title }) => title);
  // A list may give the decimal degrees as well as their parts, and then the minutes belong only to the whole degrees.
  const split = minutes && wholes.find((title) => holdsOnly(table, title, /^[+-]?\d{1,3}(\.0+)?°?$/));
  if (split) return withFollowingParts(table, axis, { degrees: split, minutes, seconds, hemisphere });
  return withFollowingParts(table, axis, {
    degrees: wholes[0],
    hemisphere,
    ...(wholes.length === 1 && { minutes, seconds }),
  });
}

/** Returns the degrees, minutes and seconds that stand before a column of hemisphere letters. */
function angleBeforeLetters(table: SiteTable, axis: Axis): AngleMapping | undefined {
  const columns = [...table.columns];
  const end = columns.findIndex((title) => holdsOnly(table, title, HEMISPHERES[axis]));
  const before = columns.slice(0, Math.max(0, end));
  const parts = before.slice(before.findLastIndex((title) => !holdsOnly(table, title, /^[\d.,]+$/)) + 1);
  const [degrees, minutes, seconds] = parts;
  return degrees && parts.length <= 3 ? { degrees, minutes, seconds, hemisphere: columns[end] } : undefined;
}

export const partCount = (angle: AngleMapping): number => Object.values(angle).filter(Boolean).length;

/** With no header, only a name and two coordinates can be read unasked. Letters tell their order, or else the latitude is first. */
function headerlessMapping(table: SiteTable): SiteMapping {
  // A delimiter at the end of each row adds an empty column.
  const columns = [...table.columns].filter((title, index) => index < 3 || table.valuesOf(title).length > 0);
  const wordy = (letters: RegExp): string | undefined =>
    columns.find((title) => table.valuesOf(title).some((text) => letters.test(text)));
  const name = wordy(/\p{Ll}{2}/u) ?? wordy(/\p{L}{2}/u) ?? (columns.length > 2 ? columns[0] : undefined);
  if (table.columns.has(GEOMETRY.latitude))
    return {
      name: name && !Object.values(GEOMETRY).includes(name) ? name : undefined,
      latitude: { degrees: GEOMETRY.latitude },
      longitude: { degrees: GEOMETRY.longitude },
    };
  const [north, east] = AXES.map((axis) => angleBeforeLetters(table, axis));
  if (north && east && partCount(north) === partCount(east))
    return {
      name: name === north.degrees || name === east.degrees ? undefined : name,
      latitude: north,
      longitude: east,
    };
  const numbers = columns.filter((title) => title !== name);
  const hasThreeNumbers = name !== undefined && holdsOnly(table, name, /^[+-]?\d+[.,]\d+$/);
  if (numbers.length !== 2 || hasThreeNumbers)
    return { name: hasThreeNumbers ? undefined : name, latitude: {}, longitude: {} };
  const [latitude, longitude] = holdsOnly(table, at(numbers, 0), /^[EW]|[EW]$/i)
    ? numbers.reverse()
    : numbers;
  // A list of the form "x y name" usually has the longitude first, and so may a list whose comment names it first.
  const mayStartWithLongitude =
    (table.isSpaceSeparated && name !== undefined && name !== columns[0]) ||
    /^(?:(?!\blat).)*\blon.*\blat/im.test(table.remarks);
  if (mayStartWithLongitude && !holdsOnly(table, latitude ?? '', /^[NS]|[NS]$/i))
    return { name, latitude: {}, longitude: {} };
  return { name, latitude: { degrees: latitude }, longitude: { degrees: longitude } };
}

/** Rows that only the other order fits put every row in doubt. Under a header, a single such row counts as a typing error. */
function orderDoubt(table: SiteTable, mapping: SiteMapping): string | undefined {
  const [inLatitude = 0, inLongitude = 0] = AXES.map(
    (axis) =>
      table
        .valuesOf(mapping[axis].degrees ?? '')
        .map((text) => Math.abs(Number(text.replace(',', '.').replace('°', ''))))
        .filter((deg) => deg > 90 && deg <= 360).length,
  );
  return inLatitude >= (table.hasHeader ? 2 : 1) && inLongitude === 0
    ? `The values put in doubt which column is the latitude: ${quote(mapping.latitude.degrees)} exceeds 90°, so it may hold the longitude.`
    : undefined;
}

/** Chooses a column for each field. A coordinate whose column or unit is in doubt is left for the user to choose. */
export function suggestMapping(table: SiteTable): SiteMapping {
  const mapping = table.hasHeader ? mappingByTitle(table) : headerlessMapping(table);
  const { latitude, longitude } = mapping;
  const doubt =
    latitude.degrees &&
    longitude.degrees &&
    (orderDoubt(table, mapping) ??
      signDoubt(table, mapping) ??
      (!latitude.minutes && unitDoubt(table, latitude.degrees)));
  if (doubt) return { ...mapping, latitude: {}, longitude: {}, doubt };
  return {
    ...mapping,
    ...statedSign(table, 'latitude', latitude.degrees),
    ...statedSign(table, 'longitude', longitude.degrees),
  };
}

/** Returns the sign convention that the list states for one coordinate's column. */
export const statedSign = (table: SiteTable, axis: Axis, title?: string): Partial<SiteMapping> => ({
  [axis === 'latitude' ? 'isSouthPositive' : 'isWestPositive']: saysReversed(table, axis, title),
});

function mappingByTitle(table: SiteTable): SiteMapping {
  const filled = [...table.columns].filter((title) => table.valuesOf(title).length > 0);
  const holdsKinds = (title: string): boolean =>
    2 * table.valuesOf(title).filter(kindIn).length >= table.valuesOf(title).length;
  const [latitude, longitude] = [angleByTitle(table, 'latitude'), angleByTitle(table, 'longitude')];
  // A bare "min" after only one coordinate means something else.
  const checked = (angle: AngleMapping, other: AngleMapping): AngleMapping =>
    angle.minutes && !other.minutes && !coordinateColumn(angle.minutes)
      ? { degrees: angle.degrees, hemisphere: angle.hemisphere }
      : angle;
  const holdsNames = (title: string): boolean =>
    !isKindTitle(title) &&
    holdsOnly(table, title, /^\p{L}{2}/u) &&
    !AXES.some((axis) => holdsSides(table, title, axis));
  return {
    // Under an unknown title, as in another language, a first column of words is the name.
    name:
      filled.filter((title) => nameRank(title) >= 0).sort((a, b) => nameRank(a) - nameRank(b))[0] ??
      filled.slice(0, 1).find(holdsNames),
    kind: filled.find((title) => isKindTitle(title) && holdsKinds(title)),
    mask: filled.find((title) => isMaskTitle(title) && !isMinimum(table, title)),
    ...withHemispheres(table, {
      latitude: checked(latitude, longitude),
      longitude: checked(longitude, latitude),
    }),
  };
}

/** Returns the kind that the file implies for a site that states none, if it implies one. */
export const impliedKind = (table: SiteTable, { mask, name = '' }: SiteMapping): Site['kind'] | undefined =>
  table.holdsStations || mask !== undefined || /station/i.test(name) ? 'station' : undefined;
