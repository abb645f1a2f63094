import { shorten } from '../../base/format';
import { isReversedTitle, statesReversed, type Axis } from './columnNames';
import type { SiteTable } from './SiteTable';

/** Reads the signs and units that a list states outside its coordinates: in titles, comments, footnotes or keys. */

const REVERSED_PHRASES: Record<Axis, [side: RegExp, phrase: RegExp]> = {
  latitude: [/south/i, /latitudes?:? (in |are )*(degrees )?south(?! of)(?!.*north)/i],
  longitude: [/west/i, /longitudes?:? (in |are )*(degrees )?west(?! of)(?!.*east)/i],
};

const remarkLines = (table: SiteTable): string[] => [
  ...table.remarks.split('\n'),
  ...[...table.columns]
    .filter((title) => /units?$/i.test(title))
    .flatMap((title) => table.valuesOf(title).slice(0, 1)),
];

/** Whether the list says that the positive values of a column are south or west. */
export function saysReversed(table: SiteTable, axis: Axis, title = ''): boolean {
  const [side, phrase] = REVERSED_PHRASES[axis];
  return (
    isReversedTitle(title, axis) ||
    remarkLines(table).some(
      (line) =>
        side.test(line) &&
        // A dash in a title such as "East - West baseline" is not a sign.
        /\blat|\blon|positive|negative|\+/i.test(line) &&
        (statesReversed(line, axis) ?? (phrase.test(line) && !/minus|negative/i.test(line))),
    )
  );
}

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

/** Returns a note on a remark about west longitudes that was not understood. */
export function signNote(table: SiteTable): string | undefined {
  const line = remarkLines(table).find(
    (text) => /west/i.test(text) && statesReversed(text, 'longitude') !== false,
  );
  return line && `Positive longitudes were read as east. Check this against the remark ${quoteLine(line)}.`;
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
