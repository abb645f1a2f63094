import { shorten } from '../../base/format';
import { isReversedTitle, statesReversed, type Axis } from './columnNames';
import type { AngleMapping } from './hemisphereColumns';
import type { SiteTable } from './SiteTable';

/** Reads the signs and units that a list states outside its coordinates: in titles, comments, footnotes or keys. */

const SIDE_NAMES: Record<Axis, [forward: string, reversed: string]> = {
  latitude: ['north', 'south'],
  longitude: ['east', 'west'],
};

const remarkLines = (table: SiteTable): string[] => [
  ...table.remarks.split('\n'),
  ...[...table.columns]
    .filter((title) => /units?$/i.test(title))
    .flatMap((title) => table.valuesOf(title).slice(0, 1)),
];

/** Returns whether a remark says that positive values are south or west, or `undefined` if it states no convention. */
function conventionIn(remark: string, axis: Axis): boolean | undefined {
  const line = remark.toLowerCase();
  const [forward, reversed] = SIDE_NAMES[axis];
  // A dash in a title such as "East - West baseline" is not a sign.
  const mayState = line.includes(reversed)
    ? /\blat|\blon|positive|negative|\+/.test(line)
    : line.includes(forward) && /positive|negative/.test(line);
  const stated = mayState ? statesReversed(line, axis) : undefined;
  if (stated !== undefined || /minus|negative/.test(line)) return stated;
  const countsToward = (side: string, other: string): boolean =>
    new RegExp(`${axis}s?:? (in |are )*(degrees )?${side}(?! of)(?!.*${other})`).test(line);
  return countsToward(reversed, forward) || (countsToward(forward, reversed) ? false : undefined);
}

/** Whether the list says that the positive values of a column are south or west. */
export const saysReversed = (table: SiteTable, axis: Axis, title = ''): boolean =>
  isReversedTitle(title, axis) || remarkLines(table).some((line) => conventionIn(line, axis));

const quoteLine = (line: string): string => `“${shorten(line.replace(/^\W+/, '').trim(), 120)}”`;

/** Returns a sentence if a remark names a unit other than decimal degrees, and the values of the latitude fit that unit. */
export function unitDoubt(table: SiteTable, latitudeTitle = ''): string | undefined {
  const latitudes = table.valuesOf(latitudeTitle);
  const otherUnits = [
    [/\brad(ians?)?\b/i, /^[+-]?[01]([.,]\d+)?$/],
    [/\bd{1,3}\.m{2}|degrees[ ,&.]+(and )?minutes/i, /^[+-]?\d{1,2}[.,][0-5]\d* ?[NS]?$/i],
  ] as const;
  const line = [latitudeTitle, ...remarkLines(table)].find((text) =>
    otherUnits.some(([unit, form]) => unit.test(text) && latitudes.every((value) => form.test(value))),
  );
  return line && `The coordinates may not be in decimal degrees, because the list says ${quoteLine(line)}.`;
}

/** Returns a remark such as "(west longitude)", if it stands over values that have no sign or letter to agree with it. */
function unappliedSide(
  table: SiteTable,
  axis: Axis,
  { degrees = '', hemisphere }: AngleMapping,
): string | undefined {
  const isUnsigned = !hemisphere && table.valuesOf(degrees).every((text) => /^\+?\d[^\p{L}]*$/u.test(text));
  const side = new RegExp(`${SIDE_NAMES[axis][1]}(ern)? ${axis}`, 'i');
  return isUnsigned && !isReversedTitle(degrees, axis)
    ? remarkLines(table).find((line) => side.test(line))
    : undefined;
}

/** Returns a sentence if the remarks leave a sign open, or state opposite conventions as two joined lists may. */
export function signDoubt(table: SiteTable, angles: Record<Axis, AngleMapping>): string | undefined {
  for (const axis of ['latitude', 'longitude'] as const) {
    const [reversed, forward] = [true, false].map((convention) =>
      remarkLines(table).find((line) => conventionIn(line, axis) === convention),
    );
    const unapplied = !reversed && !forward && unappliedSide(table, axis, angles[axis]);
    const opening = `The sign of the ${axis}s is in doubt, because the list says`;
    if (reversed && forward) return `${opening} both ${quoteLine(reversed)} and ${quoteLine(forward)}.`;
    if (unapplied) return `${opening} ${quoteLine(unapplied)} but its values are positive.`;
  }
  return undefined;
}

/** Returns a note on how the signs were read, if they were reversed or if a remark about them was not understood. */
export function signNote(table: SiteTable, axis: Axis, isReversed = false): string | undefined {
  const [forward, reversed] = SIDE_NAMES[axis];
  if (isReversed) return `Positive ${axis}s were read as ${reversed}.`;
  const mentionsSign = new RegExp(
    `${reversed}|${forward}.*(minus|negative)|(minus|negative).*${forward}`,
    'i',
  );
  const line = remarkLines(table).find(
    (text) => mentionsSign.test(text) && statesReversed(text, axis) !== false,
  );
  return (
    line && `Positive ${axis}s were read as ${forward}. Check this against the remark ${quoteLine(line)}.`
  );
}

/** Returns a note if a column names a datum that may be hundreds of metres from WGS 84. */
export function datumNote(table: SiteTable): string | undefined {
  const datum = [...table.columns]
    .filter((title) => /^(geodetic ?)?datum$/i.test(title))
    .flatMap((title) => table.valuesOf(title))
    .find((text) => /^\p{L}/u.test(text) && !/WGS.?(19)?84|ITR[FS]|ETRS|NAD.?83|GDA|SIRGAS|4326/i.test(text));
  return (
    datum && `The coordinates were read as WGS 84, although the list names the datum ${quoteLine(datum)}.`
  );
}
