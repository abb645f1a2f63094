import { InputError, refuse } from '../../base/InputError';
import { group, isObject, isWithin, quote, readBy, text } from '../../base/schemaParts';
import { input, nullable } from './declare';

import * as z from 'zod/mini';
export const SOLAR_LIMITS = { f107: { min: 50, max: 400, unit: 'sfu' }, ap: { min: 0, max: 400 } };

/** Monthly values by "YYYY-MM". */
export type SolarMonths = Readonly<Record<string, readonly number[]>>;

/** Solar activity that a design carries with it, in place of the same months of the built-in table. */
export interface SolarData {
  readonly source: string;
  /** F10.7 and Ap. */
  readonly observed: SolarMonths;
  /** F10.7 at the 5th, 50th and 95th percentiles, then Ap at the same three. */
  readonly forecast: SolarMonths;
}

const MONTH = /^(19[5-9]\d|20\d\d|21[0-4]\d)-(0[1-9]|1[0-2])$/;

const months = (levels: number): z.ZodMiniType<SolarMonths> =>
  readBy((given) => {
    if (!isObject(given)) refuse(`Must be an object of months, not ${quote(given)}.`);
    for (const [month, values] of Object.entries(given)) {
      if (!MONTH.test(month)) refuse(`${quote(month)} is not a month from "1950-01" to "2149-12".`);
      const isValid =
        Array.isArray(values) &&
        values.length === 2 * levels &&
        values.every((value, index) => isWithin(value, index < levels ? SOLAR_LIMITS.f107 : SOLAR_LIMITS.ap));
      if (!isValid)
        throw new InputError(
          month,
          `Must be a list of F10.7 from 50 to 400 and then Ap from 0 to 400, ${levels} of each, not ${quote(values)}.`,
        );
    }
    return given as SolarMonths;
  });

export const SOLAR_DATA = nullable<SolarData>(
  input(
    group({ source: text(400), observed: z.prefault(months(1), {}), forecast: z.prefault(months(3), {}) }),
  ),
);
