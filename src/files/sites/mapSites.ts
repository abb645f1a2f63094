import { shorten } from '../../base/format';
import { attempt, checkLength, InputError, refuse } from '../../base/InputError';
import { readCoordinate } from '../../base/readCoordinate';
import { check, quote } from '../../base/schemaParts';
import type { Site } from '../../design/design';
import { SITE } from '../../design/inputs/coverage';
import { MAX_NAME_LENGTH } from '../../design/inputs/mission';
import {
  isQualifiedTitle,
  isReversedTitle,
  isSexagesimalTitle,
  statesReversed,
  type Axis,
} from './columnNames';
import type { AngleMapping } from './hemisphereColumns';
import { hemisphereLetter, LETTER_O, meaningOfO } from './hemispheres';
import { mappingNotes } from './mappingNotes';
import { SiteTable, type SiteRow } from './SiteTable';
import { AXES, kindIn, type SiteMapping } from './suggestMapping';

/** The sites of a list, with everything that the user should be told about them. */
export interface SiteList {
  readonly sites: readonly Site[];
  /** A message for each row that was left out. */
  readonly errors: readonly string[];
  readonly notes: readonly string[];
}

const MAX_CELL_LENGTH = 60;
const PACKED = /^[NSEW ]*\d{4}/i;
/** A column of signs may stand for the hemispheres. */
const SIGN_LETTERS = {
  latitude: new Map(Object.entries({ '+': 'N', '-': 'S' })),
  longitude: new Map(Object.entries({ '+': 'E', '-': 'W' })),
};

/** How the values of a coordinate's column are written. */
interface Notation {
  readonly isPacked: boolean;
  /** A value with no sign or letter is south or west. */
  readonly isReversed: boolean;
  readonly letterForO?: string;
}

function notationOf(table: SiteTable, mapping: SiteMapping, axis: Axis): Notation {
  const { degrees = '', hemisphere = '' } = mapping[axis];
  const values = table.valuesOf(degrees);
  const packed = values.filter((text) => PACKED.test(text));
  return {
    letterForO: meaningOfO([degrees, hemisphere, ...values, ...table.valuesOf(hemisphere)]),
    isPacked: packed.some((text) => /[NSEW]/i.test(text)) || 2 * packed.length >= Math.max(1, values.length),
    isReversed: (axis === 'latitude' ? mapping.isSouthPositive : mapping.isWestPositive) ?? false,
  };
}

/** Replaces an O or a word at the end of a cell with N, S, E or W. */
const withStandardLetter = (cell: string, { letterForO, isReversed }: Notation): string =>
  cell
    .replace(
      LETTER_O,
      () =>
        letterForO ??
        (isReversed
          ? 'W'
          : refuse(
              'The letter O may mean east or west. Write E or W, or state that positive longitudes are west.',
            )),
    )
    .replace(/(?<=[\d°'"′″] ?)\p{L}{3,}$/u, (word) => hemisphereLetter(word) ?? word);

function readAngle({ cells }: SiteRow, axis: Axis, angle: AngleMapping, notation: Notation): number {
  const [degrees = '', minutes = '', seconds = '', hemisphere = ''] = (
    ['degrees', 'minutes', 'seconds', 'hemisphere'] as const
  ).map((part) => withStandardLetter(cells.get(angle[part] ?? '\0') ?? '', notation));
  checkLength(degrees + minutes + seconds + hemisphere, MAX_CELL_LENGTH);
  if (!degrees) refuse(`The ${axis} is missing.`);
  const side = SIGN_LETTERS[axis].get(hemisphere) ?? hemisphereLetter(hemisphere);
  if (hemisphere && !side) refuse(`${quote(hemisphere)} is not a hemisphere.`);
  // A spreadsheet drops leading zeros, which turns 0045 for 0° 45′ into 45.
  if (notation.isPacked && /^[NSEW ]*\d{1,3}(\.\d+)?[NSEW ]*$/i.test(degrees))
    refuse(`The ${axis} ${quote(degrees)} could be degrees, or degrees and minutes like the other rows.`);
  if (isSexagesimalTitle(angle.degrees ?? '') && /^[+-]?\d{1,3}[.,]\d+ ?[NSEW]?$/i.test(degrees))
    refuse(
      `The column ${quote(angle.degrees)} says degrees and minutes, but ${quote(degrees)} looks like decimal degrees.`,
    );
  // The sign may be on every part, or on the first that is not zero.
  const signed = [degrees, minutes || (seconds && '0'), seconds].filter(Boolean);
  const leading = signed.findIndex((part) => /[1-9]/.test(part));
  const isNegative = signed.slice(0, leading + 1).some((part) => part.startsWith('-'));
  const text = `${isNegative ? '-' : ''}${signed.map((part) => (isNegative || leading < 0 ? part.replace(/^-/, '') : part)).join(' ')}`;
  const hasLetter = /^[NSEW]|[NSEW]$|(north|south|east|west)$/i.test(text);
  const reversed = notation.isReversed && (axis === 'latitude' ? 'S' : 'W');
  if (reversed && isNegative && !hemisphere) {
    // Under a bare "(W)", a minus sign is as often a second way to say west as it is east.
    if (isReversedTitle(angle.degrees ?? '', axis) && !statesReversed(angle.degrees ?? '', axis))
      refuse(
        `The column ${quote(angle.degrees)} counts toward ${reversed}, so a minus sign in it is ambiguous.`,
      );
    return readCoordinate(text.slice(1), axis);
  }
  const letter = side || (!hasLetter && reversed) || '';
  // A hemisphere column that repeats what the sign or the cell's own letter says adds nothing.
  const isRepeated = isNegative ? /[SW]/.test(letter) : text.toUpperCase().endsWith(letter);
  return readCoordinate(isRepeated ? text : `${text} ${letter}`, axis);
}

/** Explains why a coordinate has no column, and what would let the list be read. */
function missingColumnError(table: SiteTable, { doubt }: SiteMapping, axis: Axis): InputError {
  if (doubt)
    return new InputError(
      '',
      doubt,
      'Give the coordinates in degrees north and east, under a header that matches them.',
    );
  if (!table.hasHeader)
    return new InputError(
      '',
      'No header names the coordinates, and the values do not show which column is the latitude and which the longitude.',
      'Add a header with a title for each column, including latitude and longitude.',
    );
  const qualified = [...table.columns].find((title) => isQualifiedTitle(title, axis));
  const opening = `The list does not say which column is the ${axis} in degrees`;
  return qualified
    ? new InputError(
        '',
        `${opening}: ${quote(qualified)} may name another unit or direction.`,
        'Convert the coordinates to degrees north and east if need be, and title them latitude and longitude.',
      )
    : new InputError(
        '',
        `${opening}.`,
        `If the coordinates are in degrees north and east, title them latitude and longitude. The columns are ${shorten([...table.columns].join(', '), 120)}.`,
      );
}

/** Turns each row into a site. Throws an InputError if a coordinate has no column. */
export function mapSites(table: SiteTable, mapping: SiteMapping, defaultKind: Site['kind']): SiteList {
  const { latitude, longitude } = mapping;
  for (const axis of AXES)
    if (mapping[axis].degrees === undefined) throw missingColumnError(table, mapping, axis);
  if (latitude.degrees === longitude.degrees)
    refuse('The latitude and the longitude need different columns.');
  const [north, east] = [notationOf(table, mapping, 'latitude'), notationOf(table, mapping, 'longitude')];
  const read = (row: SiteRow): Site => {
    const cell = (title: string | undefined): string => (title !== undefined && row.cells.get(title)) || '';
    const [kind, mask] = [cell(mapping.kind), cell(mapping.mask)];
    if (/^((grand )?total|sum|average):?$/i.test(cell(mapping.name)))
      refuse('This is a spreadsheet’s summary row, not a site.');
    return check(SITE.schema, {
      name: shorten(cell(mapping.name).replace(/\s+/g, ' '), MAX_NAME_LENGTH - 6),
      kind: kindIn(kind) ?? (kind || defaultKind),
      latitudeDeg: readAngle(row, 'latitude', latitude, north),
      longitudeDeg: readAngle(row, 'longitude', longitude, east),
      ...(mask && {
        maskDeg: /^\d{1,9}([.,]\d{1,20})? ?(°|deg)?$/.test(mask) ? parseFloat(mask.replace(',', '.')) : mask,
      }),
    });
  };
  const [sites, errors] = [[] as Site[], [] as string[]];
  for (const row of table.rows) {
    const site = row.problem ? new InputError('', row.problem) : attempt(() => read(row));
    if (site instanceof InputError)
      errors.push(`${row.place}: ${site.message.replace(/^maskDeg: M/, 'The elevation mask m')}`);
    else sites.push(site);
  }
  return {
    sites,
    errors,
    notes: [
      ...table.notes,
      ...mappingNotes(table, mapping, sites, { isPacked: north.isPacked, letterForO: east.letterForO }),
    ],
  };
}
