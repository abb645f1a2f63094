/** Recognises the titles of columns, in a table's header or as the keys of a record. */

export type Axis = 'latitude' | 'longitude';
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
  latitude: /^(lat|latt?itude|latitud|y)$/,
  longitude: /^(lon|long|lng|longt?itude|longitud|x)$/,
};

const PART_WORDS: readonly (readonly [AnglePart, RegExp])[] = [
  ['minutes', /^(m|min|mins|minutes?)$/],
  ['seconds', /^(sec|secs|seconds?)$/],
  ['hemisphere', /^(dir|direction|hem|hemi|hemisphere|ref|ns|ew)$/],
];

/** Words that do not change what a coordinate's column holds. */
const NEUTRAL_WORD =
  /^(d|dd|dm|ddm|dms|deg|degs|degrees?|dec|decimal|ddmm|dddmm|ddmmss|dddmmss|in|of|the|gs|ground|station|site|target|point|geo|geodetic|geographic|gps|location|loc|position|pos|coords?|coordinates?|center|centre|attributes|properties|fields|geometry|value|n|e|north|east)$/;

export interface CoordinateColumn {
  readonly axis: Axis;
  readonly part: AnglePart;
  /** Its title says that positive values are south or west. */
  readonly isReversed: boolean;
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
  const [forward, reversed] =
    axis === 'latitude' ? [/^(n|north)$/, /^(s|south)$/] : [/^(e|east)$/, /^(w|west)$/];
  const rest = words.filter(
    (word) => !AXIS_WORDS[axis].test(word) && !NEUTRAL_WORD.test(word) && !reversed.test(word),
  );
  // A title such as "Latitude (deg min sec)" describes one column that holds the whole angle.
  const isWhole = words.some((word) => /^(d|deg|degrees?)$/.test(word)) || rest.length > 1;
  const parts = rest.map((word) => PART_WORDS.find(([, form]) => form.test(word))?.[0]);
  if (parts.includes(undefined)) return undefined;
  return {
    axis,
    part: (!isWhole && parts[0]) || 'degrees',
    isReversed:
      !isWhole || rest.length === 0
        ? words.some((word) => reversed.test(word)) && !words.some((word) => forward.test(word))
        : false,
    isVague: words.some((word) => word === 'x' || word === 'y'),
  };
}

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
  /^(wkt|(the)?geom|geometry|position|coords?|coordinates)$/.test(wordsOf(title).join(''));

/** Whether some titles name both coordinates, in two columns or in one. */
export const namesCoordinates = (titles: readonly string[]): boolean =>
  new Set(titles.flatMap((title) => axesIn(wordsOf(title)))).size === 2 || titles.some(isPointTitle);

/** The titles of a name, from the most likely. */
const NAME_TITLES = [
  /^name$/,
  /^(ground|site|station|target|place|facility|location|gs)+name$/,
  /^(site|(ground)?station|target|facility|title|label)$/,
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
