import {
  altitudeKmAt,
  apogeeKmAt,
  inclinationDegAt,
  nodeTimeShiftMinAt,
  perigeeKmAt,
  type Quantity,
  type Timeline,
} from '../../models/timeline';

export const FAN_POINTS = 49;

export const FANNED = {
  nodeTimeShiftMin: nodeTimeShiftMinAt,
  altitudeKm: altitudeKmAt,
  perigeeKm: perigeeKmAt,
  apogeeKm: apogeeKmAt,
  inclinationDeg: inclinationDegAt,
} satisfies Record<string, Quantity>;
export type Fanned = keyof typeof FANNED;

export const mapFans = <Value>(make: (quantity: Quantity, name: Fanned) => Value): Record<Fanned, Value> =>
  Object.fromEntries(
    Object.entries(FANNED).map(([name, quantity]) => [name, make(quantity, name as Fanned)]),
  ) as Record<Fanned, Value>;

/** A flight that is down keeps its last value. */
export const heldAt = (timeline: Timeline, quantity: Quantity, day: number): number =>
  quantity(timeline, Math.min(day, timeline.endDay));
