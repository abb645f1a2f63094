import { attempt, InputError } from '../../base/InputError';
import { parseUtc } from '../../base/parseUtc';
import { quote } from '../../base/schemaParts';
import { MS_PER_DAY } from '../../engine/astro/constants';
import { elementsOfDate } from '../../engine/astro/precession';
import {
  checkRanges,
  fromSgp4,
  MAX_VALUE_LENGTH,
  OWN_THEORIES,
  readCatalogueNumber,
  type ElementSet,
} from './elementSet';

/** Values by upper-case keyword. A value may end in its unit, as in "97.3 [deg]". */
export type OmmFields = ReadonlyMap<string, string>;

export const keywordOf = (text: string): string => text.trim().toUpperCase().replace(/\s+/g, '_');

function readEpoch(given: string): number {
  // A leap second is read as the second before it, since the engine counts none.
  const text = given.replace(/(?<=23:59):60/, ':59');
  const [, year, dayOfYear, time] = /^(\d{4})-(\d{3})([T ].*)$/i.exec(text) ?? [];
  const isPlain = /^\d{4}[-/.]/.test(text) || (/[a-z]{3}/i.test(text) && /\d{4}/.test(text));
  if (!isPlain || !/\d:\d\d:\d\d/.test(text))
    throw new InputError(
      '',
      'The date is ambiguous: it needs the year first or the month by name, and the time to the second. A spreadsheet may have rewritten it.',
    );
  if (!year) return parseUtc(text);
  const dayMs = Date.UTC(Number(year), 0, Number(dayOfYear));
  if (new Date(dayMs).getUTCFullYear() !== Number(year))
    throw new InputError('', `There is no day ${dayOfYear} in ${year}.`);
  return parseUtc(`${year}-01-01${time}`) + (Number(dayOfYear) - 1) * MS_PER_DAY;
}

/** Reads one Orbit Mean-Elements Message (CCSDS 502.0) from its keywords, whatever its encoding was. */
export function readOmmRecord(place: string, fields: OmmFields): ElementSet {
  const refuse = (reason: string): never => {
    throw new InputError(place, reason);
  };
  const text = (key: string): string => {
    const value = fields.get(key)?.trim() ?? '';
    return value.length > MAX_VALUE_LENGTH
      ? refuse(`${key} has ${value.length} characters; the maximum is ${MAX_VALUE_LENGTH}.`)
      : value;
  };
  const number = (key: string, unit?: string): number => {
    const [digits = '', givenUnit] = text(key)
      .split(/[[\]]/)
      .map((part) => part.trim());
    if (!digits) refuse(`${key} is missing.`);
    if (unit && givenUnit && givenUnit.toLowerCase() !== unit)
      refuse(`${key} is in ${quote(givenUnit)}, not ${unit}.`);
    // A comma is the decimal mark only if the record's other numbers say so.
    if (/^[1-9]\d{0,2},\d{3}$/.test(digits) && text('ECCENTRICITY').includes('.'))
      refuse(`${key} ${quote(digits)} could be ${digits.replace(',', '.')} or ${digits.replace(',', '')}.`);
    const value = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(digits)
      ? Number(digits.replace(',', '.'))
      : NaN;
    return Number.isFinite(value) ? value : refuse(`${key} ${quote(digits)} is not a number.`);
  };
  /**
   * Catalogues omit keywords that are the same for every record, so the first allowed value is the default.
   */
  const choice = (key: string, ...allowed: string[]): string => {
    const given = text(key).toUpperCase() || (allowed[0] ?? '');
    return allowed.includes(given)
      ? given
      : refuse(`${key} is ${quote(text(key))}. Heliosync reads ${allowed.join(', ')}.`);
  };

  choice('CENTER_NAME', 'EARTH');
  choice('TIME_SYSTEM', 'UTC');
  const isSgp4 = !choice(
    'MEAN_ELEMENT_THEORY',
    'SGP4',
    'SGP/SGP4',
    'TLE',
    ...Object.values(OWN_THEORIES),
  ).startsWith('HELIOSYNC');
  choice('REF_FRAME', isSgp4 ? 'TEME' : 'EME2000');
  if (text('EPHEMERIS_TYPE') === '4')
    refuse('EPHEMERIS_TYPE 4 means SGP4-XP elements, which Heliosync cannot convert.');
  const epochText = text('EPOCH');
  const epoch = attempt(() => readEpoch(epochText || refuse('The value is missing.')));
  const epochMs =
    epoch instanceof InputError
      ? refuse(`EPOCH ${quote(text('EPOCH'))} is not valid. ${epoch.reason}`)
      : epoch;
  const shape = {
    eccentricity: number('ECCENTRICITY'),
    inclinationDeg: number('INCLINATION', 'deg'),
    raanDeg: number('RA_OF_ASC_NODE', 'deg'),
    argumentOfPerigeeDeg: number('ARG_OF_PERICENTER', 'deg'),
    meanAnomalyDeg: number('MEAN_ANOMALY', 'deg'),
  };
  checkRanges(place, shape);
  // Some tools write zero for an unknown value.
  const stated = (key: string, unit?: string): number | undefined =>
    (text(key) && number(key, unit)) || undefined;
  return {
    name: text('OBJECT_NAME'),
    catalogueNumber: text('NORAD_CAT_ID')
      ? (readCatalogueNumber(text('NORAD_CAT_ID')) ??
        refuse(`NORAD_CAT_ID ${quote(text('NORAD_CAT_ID'))} is not a catalogue number.`))
      : null,
    designator: text('OBJECT_ID').replace(/^UNKNOWN$/i, ''),
    epochMs,
    elements: isSgp4
      ? fromSgp4(place, { ...shape, meanMotionRevPerDay: number('MEAN_MOTION', 'rev/day') })
      : elementsOfDate({ ...shape, semiMajorAxisKm: number('SEMI_MAJOR_AXIS', 'km') }, epochMs),
    halfMeanMotionDotRevPerDay2: stated('MEAN_MOTION_DOT', 'rev/day**2') ?? 0,
    ...(['MASS', 'DRAG_AREA', 'DRAG_COEFF', 'SOLAR_RAD_COEFF'].some(text) && {
      spacecraft: {
        massKg: stated('MASS', 'kg'),
        dragAreaM2: text('DRAG_AREA') && !isSgp4 ? number('DRAG_AREA', 'm**2') : stated('DRAG_AREA', 'm**2'),
        dragCoefficient: stated('DRAG_COEFF'),
        // The design has one area, so the coefficient is scaled to it.
        radiationCoefficient: text('SOLAR_RAD_COEFF')
          ? number('SOLAR_RAD_COEFF') *
            ((stated('SOLAR_RAD_AREA', 'm**2') ?? NaN) / (stated('DRAG_AREA', 'm**2') ?? NaN) || 1)
          : undefined,
      },
    }),
  };
}
