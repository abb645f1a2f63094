import * as z from 'zod/mini';
import { DEFAULT_DESIGN, DESIGN_FORMAT, DESIGN_VERSION, type Design } from '../engine/design';
import { formatIso } from '../engine/format';
import { InputError } from '../engine/InputError';
import { at } from '../engine/math';
import { EPOCH_YEARS, LIMITS, LONGEST_NAME } from './designLimits';
import { parseUtc } from './parseUtc';
import { accepting, group, oneOf, quantity, quote } from './schemaParts';

type Tree = Record<string, unknown>;
const isTree = (value: unknown): value is Tree =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const flag = oneOf(true, false);
const CLOCK = /^([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/;

const constantActivity = group({
  f107: quantity(LIMITS['solarActivity.f107']),
  ap: quantity(LIMITS['solarActivity.ap']),
});
const namedActivity = accepting<'low' | 'nominal' | 'high'>(
  '"low", "nominal", "high" or an object such as {"f107": 150, "ap": 15}',
  (value) => value === 'low' || value === 'nominal' || value === 'high',
);

const schema = group({
  format: oneOf(DESIGN_FORMAT),
  version: oneOf(DESIGN_VERSION),
  name: accepting<string>(
    `text of up to ${LONGEST_NAME} characters`,
    (name) => typeof name === 'string' && name.length <= LONGEST_NAME,
  ),
  model: oneOf('classic', 'full'),
  epoch: accepting<string>(
    'a date in quotes, such as "2027-03-20T00:00:00Z"',
    (epoch) => typeof epoch === 'string',
  ),
  lifetimeYears: quantity(LIMITS.lifetimeYears),
  orbit: group({
    altitudeKm: z.optional(quantity(LIMITS['orbit.altitudeKm'])),
    repeat: z.optional(
      group({
        revolutions: quantity(LIMITS['orbit.repeat.revolutions']),
        days: quantity(LIMITS['orbit.repeat.days']),
      }),
    ),
    eccentricity: quantity(LIMITS['orbit.eccentricity'], 'frozen'),
    inclinationDeg: quantity(LIMITS['orbit.inclinationDeg'], 'sun-synchronous'),
    ltan: accepting<string>(
      'a time from "00:00" to "23:59:59"',
      (ltan) => typeof ltan === 'string' && CLOCK.test(ltan),
    ),
    argumentOfPerigeeDeg: quantity(LIMITS['orbit.argumentOfPerigeeDeg']),
    meanAnomalyDeg: quantity(LIMITS['orbit.meanAnomalyDeg']),
  }),
  dragFactorRevPerDay2: quantity(LIMITS.dragFactorRevPerDay2),
  spacecraft: group({
    massKg: quantity(LIMITS['spacecraft.massKg']),
    dragAreaM2: quantity(LIMITS['spacecraft.dragAreaM2']),
    dragCoefficient: quantity(LIMITS['spacecraft.dragCoefficient']),
    ispS: quantity(LIMITS['spacecraft.ispS']),
  }),
  solarActivity: z.unknown(),
  forces: group({ drag: flag, sunMoon: flag, tides: flag }),
  stationKeeping: group({ altitude: flag, inclination: flag }),
});

function check<T>(part: z.ZodMiniType<T>, value: unknown, ...place: string[]): T {
  const parsed = part.safeParse(value);
  if (parsed.success) return parsed.data;
  // A misspelt key explains the other faults, such as the right key being missing.
  const issue =
    parsed.error.issues.find(({ code }) => code === 'unrecognized_keys') ?? at(parsed.error.issues, 0);
  throw new InputError([...place, ...issue.path].join('.'), issue.message);
}

function checkHeading(input: unknown): asserts input is Tree {
  if (!isTree(input) || input.format !== DESIGN_FORMAT) {
    throw new InputError('format', `This is not a Heliosync design: it needs "format": "${DESIGN_FORMAT}".`);
  }
  if (input.version === undefined)
    throw new InputError('version', `Missing. Add "version": ${DESIGN_VERSION}.`);
  if (typeof input.version === 'number' && input.version > DESIGN_VERSION) {
    throw new InputError(
      'version',
      `This design is version ${input.version}, from a newer Heliosync. This one reads version ${DESIGN_VERSION}: update it.`,
    );
  }
}

function withDefaults(input: Tree, defaults: Tree): Tree {
  const filled = { ...input };
  for (const [key, fallback] of Object.entries(defaults)) {
    const given = input[key];
    if (given === undefined) filled[key] = fallback;
    else if (isTree(given) && isTree(fallback)) filled[key] = withDefaults(given, fallback);
  }
  return filled;
}

function normalEpoch(epoch: string): string {
  try {
    const utcMs = parseUtc(epoch);
    const year = new Date(utcMs).getUTCFullYear();
    if (year >= EPOCH_YEARS.min && year <= EPOCH_YEARS.max) return formatIso(utcMs);
    throw new InputError('', `Must be from ${EPOCH_YEARS.min} to ${EPOCH_YEARS.max}, not ${quote(epoch)}.`);
  } catch (error) {
    throw error instanceof InputError ? new InputError('epoch', error.reason) : error;
  }
}

/** The one gate for designs, from a file or from the form. Fills in defaults, or throws an InputError. */
export function parseDesign(input: unknown): Design {
  checkHeading(input);
  const hasRepeat = isTree(input.orbit) && input.orbit.repeat !== undefined;
  const defaults = hasRepeat
    ? { ...DEFAULT_DESIGN, orbit: { ...DEFAULT_DESIGN.orbit, altitudeKm: undefined } }
    : DEFAULT_DESIGN;
  const design = check(schema, withDefaults(input, defaults));
  if (hasRepeat && design.orbit.altitudeKm !== undefined) {
    throw new InputError('orbit.repeat', 'Give either "altitudeKm" or "repeat", not both.');
  }
  const solarActivity = isTree(design.solarActivity)
    ? check(constantActivity, design.solarActivity, 'solarActivity')
    : check(namedActivity, design.solarActivity, 'solarActivity');
  return { ...design, epoch: normalEpoch(design.epoch), solarActivity };
}
