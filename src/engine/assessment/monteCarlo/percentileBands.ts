import {
  altitudeKmAt,
  apogeeKmAt,
  inclinationDegAt,
  nodeTimeDriftMinAt,
  perigeeKmAt,
  type Quantity,
  type Trajectory,
} from '../../models/trajectory';

export const BAND_POINTS = 49;

const BAND_QUANTITIES = {
  nodeTimeShiftMin: nodeTimeDriftMinAt,
  altitudeKm: altitudeKmAt,
  perigeeKm: perigeeKmAt,
  apogeeKm: apogeeKmAt,
  inclinationDeg: inclinationDegAt,
} satisfies Record<string, Quantity>;
export type BandQuantity = keyof typeof BAND_QUANTITIES;

export const mapBands = <Value>(
  make: (quantity: Quantity, name: BandQuantity) => Value,
): Record<BandQuantity, Value> =>
  Object.fromEntries(
    Object.entries(BAND_QUANTITIES).map(([name, quantity]) => [name, make(quantity, name as BandQuantity)]),
  ) as Record<BandQuantity, Value>;

/** A flight that is down keeps its last value. */
export const heldAt = (trajectory: Trajectory, quantity: Quantity, day: number): number =>
  quantity(trajectory, Math.min(day, trajectory.endDay));
