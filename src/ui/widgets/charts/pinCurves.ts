import type { Quantity } from '../../../engine/models/timeline';
import { pinLabel, type Pin } from '../../../store/pinStore';
import { along, type Curve } from './chartSpec';

export const pinCurves = (pins: readonly Pin[], quantity: Quantity): Curve[] =>
  pins.map((pin) => ({ label: pinLabel(pin), colour: pin.colour, ...along(pin.result.timeline, quantity) }));

export const lastDayOf = (pins: readonly Pin[]): number =>
  Math.max(0, ...pins.map(({ result }) => result.timeline.endDay));
