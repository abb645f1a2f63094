import { at, lerp } from '../../../base/math';
import type { Design } from '../../../design/design';
import { DAYS_PER_YEAR } from '../../astro/constants';
import {
  altitudeKmAt,
  apogeeKmAt,
  inclinationDegAt,
  nodeTimeDriftMinAt,
  perigeeKmAt,
  type Quantity,
} from '../../models/trajectory';

/** The number of points at which a band is sampled, from launch to the end of life. */
export const BAND_POINTS = 49;

export const BAND_PERCENTILES = [5, 25, 50, 75, 95];

/** The value of each of `BAND_PERCENTILES`, at each point. */
export type PercentileBand = readonly (readonly number[])[];

const BAND_QUANTITIES = {
  nodeTimeShiftMin: nodeTimeDriftMinAt,
  altitudeKm: altitudeKmAt,
  perigeeKm: perigeeKmAt,
  apogeeKm: apogeeKmAt,
  inclinationDeg: inclinationDegAt,
} satisfies Record<string, Quantity>;
export type BandQuantity = keyof typeof BAND_QUANTITIES;

const BAND_ENTRIES = Object.entries(BAND_QUANTITIES) as [BandQuantity, Quantity][];

export const mapBands = <Value>(
  make: (quantity: Quantity, name: BandQuantity) => Value,
): Record<BandQuantity, Value> => {
  const bands = {} as Record<BandQuantity, Value>;
  for (const [name, quantity] of BAND_ENTRIES) bands[name] = make(quantity, name);
  return bands;
};

/** Interpolates a band on any day. `edge` is an index into `BAND_PERCENTILES`. */
export function percentileAt(
  band: PercentileBand,
  { lifetimeYears }: Design,
  day: number,
  edge: number,
): number {
  const point = Math.min(1, day / (lifetimeYears * DAYS_PER_YEAR)) * (band.length - 1);
  return lerp(at(at(band, Math.floor(point)), edge), at(at(band, Math.ceil(point)), edge), point % 1);
}
