import { SIDES, type Axis } from './hemispheres';

/** Recognises the titles of columns, in a table's header or as the keys of a record. */

export type { Axis };
export type AnglePart = 'degrees' | 'minutes' | 'seconds' | 'hemisphere';

/** Splits a title into lower-case words. Of a nested key such as "location.lat", every part counts. */
export const wordsOf = (title: string): string[] =>
  title
    .slice(0, 80)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/wgs[ _-]?(19)?84|epsg[ :]?4326/g, ' ')
    .replace(/\b(lat|lon|long|lng)(itude)?(?=deg|min|sec|dir|hem|dd|dec|ref)/g, '$1 ')
    .replace(/^(station|site|target|point|gps|geo|decimal)(?=lat|lon|lng|name)/, '$1 ')
    .match(/[^\P{L}º]+/gu) ?? [];

const AXIS_WORDS: Record<Axis, RegExp> = {
  latitude: /^(lat|latt?itude|latitud|latitudine|breitengrad|breedtegraad|y)$/,
  longitude: /^(lon|long|lng|longt?itude|longitud|longitudine|längengrad|lengtegraad|x)$/,
};

const PART_WORDS: readonly (readonly [AnglePart, RegExp])[] = [
  ['minutes', /^(m|min|mins|minutes?|minutos|minuten|minuti)$/],
  ['seconds', /^(sec|secs|seconds?|secondes|segundos|sekunden|secondi)$/],
  ['hemisphere', /^(dir|direction|hem|hemi|hemisphere|ref|sens|sign|ns|ew)$/],
];

/** Words that do not change what a coordinate's column holds. */
const NEUTRAL_WORD =
  /^(d|dd|dm|ddm|dms|deg|degs|degrees?|dec|decimal|ddmm|dddmm|ddmmss|dddmmss|in|of|the|gs|ground|station|site|target|point|geo|geodetic|geographic|gps|location|loc|position|pos|coords?|coordinates?|center|centre|attributes|properties|fields|geometry|value|n|e|north|east|positive|negative|is|are)$/;

/** Returns whether text says outright that south or west is positive, as in "W+", or the opposite, as in "west negative". */
export function statesReversed(text: string, axis: Axis): boolean | undefined {
  const [forward, reversed] = SIDES[axis];
  const side = `(?<![a-z])(${forward}|${reversed})(?:wards?|ern|erly)?(?![a-z])`;
  const filler = '[ _:=-]*(?:(?:is|are|to|the|longitudes?|latitudes?)[ _]+)*';
  const signFirst = `(?:(\\+|(?<![a-z])-)|(positive|negative)${filler})${side}`;
  const signLast = `${side}(?: ?(\\+|-(?![a-z]))|${filler}(positive|negative))`;
  const found = new RegExp(`${signFirst}|${signLast}`)
    .exec(text.slice(0, 500).toLowerCase())
    ?.slice(1)
    .filter(Boolean);
  return (
    found &&
    found.some((word) => /^(\+|positive)$/.test(word)) ===
      found.some((word) => new RegExp(`^(${reversed})$`).test(word))
  );
}

/** Whether a column's title says that its positive values are south or west. */
export function isReversedTitle(title: string, axis: Axis): boolean {
  const [hasForward, hasReversed] = SIDES[axis].map((side) =>
    wordsOf(title).some((word) => new RegExp(`^(${side})$`).test(word)),
  );
  // After "m" for minutes, "s" stands for seconds.
  return statesReversed(title, axis) ?? Boolean(hasReversed && !hasForward && !/\bm\W+s\b/i.test(title));
}

/** Whether a title says that its column holds degrees and minutes, so that 48.15 in it is not decimal degrees. */
export const isSexagesimalTitle = (title: string): boolean =>
  wordsOf(title).some((word) => /^(dms|d+m+(ss)?)$/.test(word));

export interface CoordinateColumn {
  readonly axis: Axis;
  readonly part: AnglePart;

  /** It is called only x or y, so a column called latitude or longitude comes first. */
  readonly isVague: boolean;
}

const axesIn = (words: readonly string[]): Axis[] =>
  words.flatMap((word) => (['latitude', 'longitude'] as const).filter((axis) => AXIS_WORDS[axis].test(word)));

/** Returns what a column holds, if every word of its title is understood. "Latitude (rad)" is not. */
export function coordinateColumn(title: string): CoordinateColumn | undefined {
  const words = wordsOf(title);
  const [axis, ...otherAxes] = axesIn(words);
  if (!axis || otherAxes.some((other) => other !== axis)) return undefined;
  const side = new RegExp(`^(${SIDES[axis].join('|')})$`);
  const rest = words.filter(
    (word) => !AXIS_WORDS[axis].test(word) && !NEUTRAL_WORD.test(word) && !side.test(word),
  );
  // A title such as "Latitude (deg min sec)" describes one column that holds the whole angle.
  const isWhole = words.some((word) => /^(d|deg|degrees?)$/.test(word)) || rest.length > 1;
  const parts = rest.map((word) => PART_WORDS.find(([, form]) => form.test(word))?.[0]);
  if (parts.includes(undefined)) return undefined;
  return {
    axis,
    part: (!isWhole && parts[0]) || 'degrees',

    isVague: words.some((word) => word === 'x' || word === 'y'),
  };
}

/** Whether a title names an axis beside a word that is not understood, and that may change its unit or its direction. */
export const isQualifiedTitle = (title: string, axis: Axis): boolean =>
  !coordinateColumn(title) && wordsOf(title).some((word) => word.length > 1 && AXIS_WORDS[axis].test(word));

/** Returns the part of an angle that a title such as "Min" names, for a column that follows a coordinate. */
export const barePart = (title: string): AnglePart | undefined =>
  PART_WORDS.find(([, form]) =>
    form.test(
      wordsOf(title)
        .filter((word) => !/^(lat|lon|long|column)$/.test(word))
        .join('')
        .replace(/^s$/, 'sec'),
    ),
  )?.[0];

/** Returns the order of the two coordinates in a column such as "lat_lon". */
export function pairOrder(title: string): Axis[] | undefined {
  const axes = axesIn(wordsOf(title.replace(/(lat|lon|long|lng)(?=lat|lon|lng)/i, '$1 ')));
  return axes.length === 2 && axes[0] !== axes[1] ? axes : undefined;
}

export const isPointTitle = (title: string): boolean =>
  pairOrder(title) !== undefined ||
  /^(wkt|(the|wkt)?geom|geometry|position|coords?|coordinates)$/.test(wordsOf(title).join(''));

/** Whether some titles name both coordinates, in two columns or in one. */
export const namesCoordinates = (titles: readonly string[]): boolean =>
  new Set(titles.flatMap((title) => axesIn(wordsOf(title)))).size === 2 || titles.some(isPointTitle);

/** The titles of a name, from the most likely. */
const NAME_TITLES = [
  /^(name|nom|nombre|nome|naam)$/,
  /^(ground|site|station|target|place|facility|location|gs)+name$/,
  /^(site|(ground)?station|target|facility|antenna|gateway|observatory|title|(item)?label|callsign|estaci[oó]n)$/,
  /^(place|location|city|town)(name)?$/,
  /^[a-z]+name$|^name(en)$/,
  /^(description|id|code)$/,
];

/** Returns how likely a column is to hold the name, from 0 for the most likely, or −1. */
export const nameRank = (title: string): number =>
  NAME_TITLES.findIndex((form) =>
    form.test(wordsOf(title.replace(/^(attributes|properties|fields)\./, '')).join('')),
  );

/** A column called only "elevation" is usually a height, so it is not taken for the mask. */
export const isMaskTitle = (title: string): boolean =>
  /^(mask|(el|elev|elevation|horizon)(mask|min|cutoff)|(min|minimum|mask)(el|elev|elevation|horizon)(mask)?)(angle)?(deg|degrees)?$/.test(
    wordsOf(title).join(''),
  );

export const isKindTitle = (title: string): boolean =>
  /^(site)?(kind|type|role)$/.test(wordsOf(title).join(''));
