import * as z from 'zod/mini';
import { DESIGN_FORMAT, DESIGN_VERSION } from '../design';
import { formatIso } from '../../base/format';
import { attempt, InputError } from '../../base/InputError';
import {
  EPOCH_YEARS,
  LIMITS,
  LONGEST_NAME,
  MOST_MEASUREMENTS,
  MOST_SITES,
  MOST_STEPS,
  type NumberKey,
} from './declare';
import { parseUtc } from '../../base/parseUtc';
import { accepting, group, listOf, oneOf, quantity, quote, text } from '../../base/schemaParts';
import { stepSchema } from '../story';

const CLOCK = /^([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/;

const flag = oneOf(true, false);
const number = (key: NumberKey): z.ZodMiniType<number> => quantity(LIMITS[key]);
const numberOrNull = (key: NumberKey): z.ZodMiniType<number | null> => quantity(LIMITS[key], null);

function normalEpoch(epoch: unknown): string {
  if (typeof epoch !== 'string')
    throw new InputError(
      '',
      `Must be a date in quotes, such as "2027-03-20T00:00:00Z", not ${quote(epoch)}.`,
    );
  const utcMs = parseUtc(epoch);
  const year = new Date(utcMs).getUTCFullYear();
  if (year >= EPOCH_YEARS.min && year <= EPOCH_YEARS.max) return formatIso(utcMs);
  throw new InputError('', `Must be from ${EPOCH_YEARS.min} to ${EPOCH_YEARS.max}, not ${quote(epoch)}.`);
}

const epoch = z.transform((input: unknown, { issues }) => {
  const normal = attempt(() => normalEpoch(input));
  if (!(normal instanceof InputError)) return normal;
  issues.push({ code: 'custom', message: normal.reason, input });
  return z.NEVER;
});

export const constantActivity = group({ f107: number('solarActivity.f107'), ap: number('solarActivity.ap') });
export const namedActivity = accepting<'low' | 'nominal' | 'high'>(
  '"low", "nominal", "high" or an object such as {"f107": 150, "ap": 15}',
  (value) => value === 'low' || value === 'nominal' || value === 'high',
);

const site = group({
  name: z._default(text(LONGEST_NAME), 'Site'),
  kind: z._default(oneOf('target', 'station'), 'target'),
  latitudeDeg: number('sites.latitudeDeg'),
  longitudeDeg: number('sites.longitudeDeg'),
  maskDeg: z._default(number('sites.maskDeg'), 5),
});

const measurement = group({
  epoch,
  altitudeKm: quantity({ min: 0, max: 500_000, unit: 'km' }),
  inclinationDeg: number('orbit.inclinationDeg'),
  ltanHours: quantity({ min: 0, max: 24, unit: 'h' }),
});

/** A design with its defaults filled in. */
export const designSchema = group({
  format: oneOf(DESIGN_FORMAT),
  version: oneOf(DESIGN_VERSION),
  name: text(LONGEST_NAME),
  model: oneOf('classic', 'full'),
  epoch,
  lifetimeYears: number('lifetimeYears'),
  orbit: group({
    altitudeKm: z.optional(number('orbit.altitudeKm')),
    repeat: z.optional(
      group({ revolutions: number('orbit.repeat.revolutions'), days: number('orbit.repeat.days') }),
    ),
    eccentricity: quantity(LIMITS['orbit.eccentricity'], 'frozen'),
    inclinationDeg: quantity(LIMITS['orbit.inclinationDeg'], 'sun-synchronous'),
    inclinationBiasDeg: number('orbit.inclinationBiasDeg'),
    ltan: accepting<string>(
      'a time from "00:00" to "23:59:59"',
      (ltan) => typeof ltan === 'string' && CLOCK.test(ltan),
    ),
    argumentOfPerigeeDeg: number('orbit.argumentOfPerigeeDeg'),
    meanAnomalyDeg: number('orbit.meanAnomalyDeg'),
  }),
  dragFactorRevPerDay2: number('dragFactorRevPerDay2'),
  spacecraft: group({
    massKg: number('spacecraft.massKg'),
    dragAreaM2: number('spacecraft.dragAreaM2'),
    dragCoefficient: number('spacecraft.dragCoefficient'),
    ispS: number('spacecraft.ispS'),
  }),
  solarActivity: z.unknown(),
  forces: group({ drag: flag, sunMoon: flag, tides: flag }),
  stationKeeping: group({
    altitude: flag,
    inclination: flag,
    altitudeBandKm: number('stationKeeping.altitudeBandKm'),
    inclinationBandDeg: number('stationKeeping.inclinationBandDeg'),
  }),
  injection: group({
    parkingAltitudeKm: numberOrNull('injection.parkingAltitudeKm'),
    parkingInclinationDeg: numberOrNull('injection.parkingInclinationDeg'),
    altitudeErrorKm: number('injection.altitudeErrorKm'),
    inclinationErrorDeg: number('injection.inclinationErrorDeg'),
  }),
  disposalYears: numberOrNull('disposalYears'),
  marginPercent: number('marginPercent'),
  camera: group({
    focalLengthMm: number('camera.focalLengthMm'),
    pixelPitchUm: number('camera.pixelPitchUm'),
    pixelsAcross: number('camera.pixelsAcross'),
    greatestRollDeg: number('camera.greatestRollDeg'),
    leastSunElevationDeg: number('camera.leastSunElevationDeg'),
  }),
  sites: listOf(site, MOST_SITES),
  requirements: group({
    nodeTimeWindowMin: numberOrNull('requirements.nodeTimeWindowMin'),
    lowestAltitudeKm: numberOrNull('requirements.lowestAltitudeKm'),
    disposalYears: numberOrNull('requirements.disposalYears'),
    propellantKg: numberOrNull('requirements.propellantKg'),
    resolutionM: numberOrNull('requirements.resolutionM'),
    sunElevationDeg: numberOrNull('requirements.sunElevationDeg'),
    eclipseMin: numberOrNull('requirements.eclipseMin'),
  }),
  provenance: text(1000),
  measurements: listOf(measurement, MOST_MEASUREMENTS),
  story: z.nullable(listOf(stepSchema, MOST_STEPS)),
});
