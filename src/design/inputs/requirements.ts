import type { Limits } from '../../base/schemaParts';
import { number, section, type Input } from './declare';
import { ALTITUDES } from './mission';

/** `null` where the user has set no limit. */
const limit = (limits: Limits): Input<number | null> => number(null, limits, null);

/** Half a day either way is the whole clock. */
export const WIDEST_WINDOW_MIN = 720;

export const REQUIREMENTS = section({
  nodeTimeWindowMin: limit({ min: 0, aboveMin: true, max: WIDEST_WINDOW_MIN, unit: 'min' }),
  lowestAltitudeKm: limit({ ...ALTITUDES, min: 120 }),
  disposalYears: limit({ min: 0, aboveMin: true, max: 100, unit: 'years' }),
  propellantKg: limit({ min: 0, max: 1_000_000, unit: 'kg' }),
  resolutionM: limit({ min: 0, aboveMin: true, max: 100_000, unit: 'm' }),
  sunElevationDeg: limit({ min: -90, max: 90, unit: '°' }),
  eclipseMin: limit({ min: 0, max: 1440, unit: 'min' }),
  powerMarginPercent: limit({ min: -100, max: 1000, unit: '%' }),
  batteryDepthPercent: limit({ min: 0, max: 100, unit: '%' }),
  gigabytesPerDay: limit({ min: 0, max: 10_000_000, unit: 'GB' }),
  contactGapHours: limit({ min: 0, max: 100_000, unit: 'h' }),
  revisitHours: limit({ min: 0, max: 100_000, unit: 'h' }),
});
