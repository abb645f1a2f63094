import { barePart, coordinateColumn, wordsOf, type AnglePart, type Axis } from './columnNames';
import { HEMISPHERES, hemisphereLetter, SIDES } from './hemispheres';
import type { SiteTable } from './SiteTable';

/** Finds the columns that give the hemispheres. Values alone are not enough, because a column of S may be a radio band. */

export type AngleMapping = Partial<Record<AnglePart, string>>;
type Angles = Record<Axis, AngleMapping>;

const OTHER_AXIS = { latitude: 'longitude', longitude: 'latitude' } as const;

export function holdsSides(table: SiteTable, title: string | undefined, axis: Axis): boolean {
  const values = table.valuesOf(title ?? '\0');
  return values.length > 0 && values.every((text) => HEMISPHERES[axis].test(hemisphereLetter(text) ?? text));
}

/** Whether a title lists the two sides of an axis, as "N/S", "EW" and "E/O" do. */
function namesSides(title: string, axis: Axis): boolean {
  const side = `(${SIDES[axis].join('|')}${axis === 'longitude' ? '|o' : ''})`;
  const text = wordsOf(title).join('');
  // "West" is one side, and not "W" and "est".
  return !hemisphereLetter(text) && new RegExp(`^${side}(?!\\1$)${side}$`).test(text);
}

function columnAfter(table: SiteTable, angle: AngleMapping): string | undefined {
  const columns = [...table.columns];
  return columns[1 + Math.max(...Object.values(angle).map((title) => columns.indexOf(title)))];
}

function hemisphereColumn(table: SiteTable, angles: Angles, axis: Axis): string | undefined {
  const other = OTHER_AXIS[axis];
  const columns = [...table.columns].filter((title) => !coordinateColumn(title));
  const isGeneric = (title: string): boolean => barePart(title) === 'hemisphere' && !namesSides(title, other);
  const next = columns.find((title) => title === columnAfter(table, angles[axis]));
  const isNext =
    next !== undefined &&
    (holdsSides(table, next, axis)
      ? // An unknown title counts only if the other coordinate is followed by its hemispheres too.
        isGeneric(next) ||
        /^Column \d+$/.test(next) ||
        holdsSides(table, columnAfter(table, angles[other]), other)
      : isGeneric(next) && !holdsSides(table, next, other));
  return (
    columns.find((title) => namesSides(title, axis)) ??
    (isNext
      ? next
      : columns.find(
          (title) => (isGeneric(title) || /^Column \d+$/.test(title)) && holdsSides(table, title, axis),
        ))
  );
}

export function withHemispheres(table: SiteTable, angles: Angles): Angles {
  const completed = (axis: Axis): AngleMapping =>
    angles[axis].degrees === undefined || angles[axis].hemisphere !== undefined
      ? angles[axis]
      : { ...angles[axis], hemisphere: hemisphereColumn(table, angles, axis) };
  return { latitude: completed('latitude'), longitude: completed('longitude') };
}

/** Whether a column would put some sites in the south or the west, if it were a hemisphere or a flag for one. */
export function mayBeHemisphere(table: SiteTable, title: string, axis: Axis): boolean {
  const isReversed = (text: string): boolean =>
    HEMISPHERES[axis].test(text) && !/[NE]/.test(hemisphereLetter(text) ?? '');
  const values = table.valuesOf(title);
  return holdsSides(table, title, axis)
    ? values.some((text) => isReversed(hemisphereLetter(text) ?? text))
    : wordsOf(title).some(isReversed) && values.some((text) => /^(true|yes|1)$/i.test(text));
}
