import { clockToHours, formatClock, formatExactClock, formatIso, formatNumber } from '../../base/format';
import { refuse } from '../../base/InputError';
import { parseUtc } from '../../base/parseUtc';
import { accepting, isWithin, oneOf, quote, readBy } from '../../base/schemaParts';
import { flag, input, inRow, nullable, number, optional, section, type Input } from './declare';

export const MIN_PERIGEE_KM = 150;
export const MAX_APOGEE_KM = 50_000;
export const ALTITUDES = { min: MIN_PERIGEE_KM, max: MAX_APOGEE_KM, unit: 'km' };
export const INCLINATIONS = { min: 0, max: 180, unit: '°' };
export const MAX_NAME_LENGTH = 200;
export const MAX_MEASUREMENTS = 400;
const ANGLES = { min: -360, max: 360, unit: '°' };
const EPOCH_YEARS = { min: 1958, max: 2100 };
const MAX_CLOCK_LENGTH = 40;
const CLOCK = /^([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/;

function normaliseEpoch(epoch: unknown): string {
  if (typeof epoch !== 'string')
    refuse(`Must be a date in quotes, such as "2027-03-20T00:00:00Z", not ${quote(epoch)}.`);
  const utcMs = parseUtc(epoch);
  const year = new Date(utcMs).getUTCFullYear();
  if (year >= EPOCH_YEARS.min && year <= EPOCH_YEARS.max) return formatIso(utcMs);
  refuse(`Must be from ${EPOCH_YEARS.min} to ${EPOCH_YEARS.max}, not ${quote(epoch)}.`);
}

/** Declares a date, which is stored as ISO 8601 in UTC. */
export const epochInput = (fallback?: string): Input<string> => input(readBy(normaliseEpoch), fallback);

/** The size of the orbit comes from `altitudeKm` or from `repeat`, never both. */
export const ORBIT = section({
  altitudeKm: optional(number(undefined, ALTITUDES)),
  repeat: optional(
    section({
      revolutions: number(undefined, { min: 1, max: 10_000, whole: true }),
      days: number(undefined, { min: 1, max: 600, whole: true, unit: 'days' }),
    }),
  ),
  eccentricity: inRow('Eccentricity', number(0, { min: 0, max: 0.9 }, 'frozen')),
  inclinationDeg: inRow('Inclination (input)', number('sun-synchronous', INCLINATIONS, 'sun-synchronous')),
  /** Added to the inclination at launch, to offset the expected node time drift. */
  inclinationBiasDeg: inRow(
    'Inclination bias',
    number(0, { min: -10, max: 10, unit: '°' }),
    (biasDeg) => `${formatNumber(biasDeg, 4)}°`,
  ),
  /** Mean local time of the ascending node at the epoch, "HH:MM" or "HH:MM:SS". */
  ltan: inRow(
    'LTAN (LTDN)',
    input(
      accepting<string>(
        `a time from "00:00" to "23:59:59", in up to ${MAX_CLOCK_LENGTH} characters`,
        (ltan) => typeof ltan === 'string' && ltan.length <= MAX_CLOCK_LENGTH && CLOCK.test(ltan),
      ),
      '22:30',
    ),
    (ltan) => `${formatExactClock(clockToHours(ltan))} (${formatClock(clockToHours(ltan) + 12)})`,
  ),
  argumentOfPerigeeDeg: inRow('Argument of perigee', number(90, ANGLES)),
  meanAnomalyDeg: inRow('Mean anomaly', number(270, ANGLES)),
});

export const SHAPE_SIZES = { min: 1, max: 100_000, unit: 'mm' };

const SHAPE = section({
  /** Along the track, across it, and toward the zenith. */
  sizeMm: input(
    accepting<readonly [number, number, number]>(
      'a list of three sizes from 1 to 100 000 mm, such as [100, 100, 300]',
      (sizes) =>
        Array.isArray(sizes) && sizes.length === 3 && sizes.every((size) => isWithin(size, SHAPE_SIZES)),
    ),
  ),
  /** The attitude during the mission. Afterwards the spacecraft always tumbles. */
  attitude: input(oneOf('tumbling', 'nadir'), 'tumbling'),
  /** The area of one side of the deployed panels. */
  deployedAreaM2: number(0, { min: 0, max: 100_000, unit: 'm²' }),
});

export const SPACECRAFT = section({
  massKg: inRow('Spacecraft', number(250, { min: 0.001, max: 1_000_000, unit: 'kg' })),
  /** It is ignored when there is a shape. */
  dragAreaM2: inRow('Spacecraft', number(1.5, { min: 0, max: 100_000, unit: 'm²' }), (areaM2, { shape }) =>
    shape ? '' : `${areaM2} m²`,
  ),
  shape: inRow('Spacecraft', nullable(SHAPE), (shape) =>
    shape
      ? `${shape.sizeMm.join(' × ')} mm, ${shape.attitude}${shape.deployedAreaM2 ? `, ${shape.deployedAreaM2} m² of panels` : ''}`
      : '',
  ),
  /** The area of the membrane, which is deployed at the end of the mission. */
  dragSailAreaM2: inRow('Spacecraft', number(0, { min: 0, max: 100_000, unit: 'm²' }), (areaM2) =>
    areaM2 ? `${areaM2} m² drag sail` : '',
  ),
  hasPropulsion: inRow('Spacecraft', flag(true), (has) => (has ? '' : 'no propulsion')),
  dragCoefficient: inRow('Spacecraft', number(2.2, { min: 0, max: 10 }), (cd) => `Cd ${cd}`),
  radiationCoefficient: inRow('Spacecraft', number(1, { min: 0, max: 5 }), (cr) => `Cr ${cr}`),
  /** The standard deviation of the drag area's natural logarithm, times 100. */
  dragUncertaintyPercent: inRow('Drag area uncertainty', number(20, { min: 0, max: 100, unit: '%' })),
  ispS: inRow(
    'Specific impulse',
    number(220, { min: 10, max: 20_000, unit: 's' }),
    (ispS, { hasPropulsion }) => (hasPropulsion ? `${ispS} s` : ''),
  ),
  /** `null` means impulsive burns. */
  thrustMillinewtons: inRow(
    'Thrust',
    number(null, { min: 0.001, max: 1_000_000, unit: 'mN' }, null),
    (mN, { thrustDutyPercent, hasPropulsion }) =>
      mN === null ? (hasPropulsion ? 'impulsive' : '') : `${mN} mN, ${thrustDutyPercent}% duty cycle`,
  ),
  thrustDutyPercent: number(100, { min: 0.1, max: 100, unit: '%' }),
});

/** A real satellite's mean elements on one date. */
export const MEASUREMENT = section({
  epoch: epochInput(),
  altitudeKm: number(undefined, { min: 0, max: 500_000, unit: 'km' }),
  inclinationDeg: number(undefined, INCLINATIONS),
  ltanHours: number(undefined, { min: 0, max: 24, unit: 'h' }),
});
