import * as z from 'zod/mini';
import { group, text, type Limits } from '../../base/schemaParts';
import { input, number, section, type Input } from './declare';
import { MAX_APOGEE_KM } from './mission';

/** A limit is `null` until the user sets it. */
const limit = (limits: Limits): Input<number | null> => number(null, limits, null);

/** A window of ±12 hours covers every local time. */
export const MAX_NODE_TIME_WINDOW_MIN = 720;

/** The range that each limit may take. Its unit and direction are declared beside its analysis. */
const LIMITS = {
  nodeTimeWindowMin: limit({ min: 0, aboveMin: true, max: MAX_NODE_TIME_WINDOW_MIN }),
  lowestAltitudeKm: limit({ min: 120, max: MAX_APOGEE_KM }),
  disposalYears: limit({ min: 0, aboveMin: true, max: 100 }),
  propellantKg: limit({ min: 0, max: 1_000_000 }),
  resolutionM: limit({ min: 0, aboveMin: true, max: 100_000 }),
  sunElevationDeg: limit({ min: -90, max: 90 }),
  eclipseMin: limit({ min: 0, max: 1440 }),
  powerMarginPercent: limit({ min: -100, max: 1000 }),
  batteryDepthPercent: limit({ min: 0, max: 100 }),
  gigabytesPerDay: limit({ min: 0, max: 10_000_000 }),
  contactGapHours: limit({ min: 0, max: 100_000 }),
  revisitHours: limit({ min: 0, max: 100_000 }),
};

export const REQUIREMENT_LIMITS = section(LIMITS);

/** These two take no limit from the user: the satellite must stay in orbit, and have enough thrust. */
const IMPLICIT_KEYS = ['lifetimeYears', 'thrustMillinewtons'] as const;

export type RequirementKey = keyof typeof LIMITS | (typeof IMPLICIT_KEYS)[number];

export const MAX_ID_LENGTH = 60;

const idSchemas = [...Object.keys(LIMITS), ...IMPLICIT_KEYS].map((key) => [
  key,
  z.optional(z.nullable(text(MAX_ID_LENGTH))),
]);

/** The user's own identifier for each requirement, for the compliance matrix. */
export const REQUIREMENT_IDS = input<Readonly<Partial<Record<RequirementKey, string | null>>>>(
  group(Object.fromEntries(idSchemas)),
  {},
);
