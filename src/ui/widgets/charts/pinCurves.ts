import type { Quantity } from '../../../engine/models/trajectory';
import { pinLabel, type Pin } from '../../../store/pinStore';
import { trajectoryCurve, type Curve } from './chartSpec';

export const pinCurves = (pins: readonly Pin[], quantity: Quantity): Curve[] =>
  pins.map((pin) => ({
    label: pinLabel(pin),
    colour: pin.colour,
    ...trajectoryCurve(pin.forecast.trajectory, quantity),
  }));

export const lastDayOf = (pins: readonly Pin[]): number =>
  Math.max(0, ...pins.map(({ forecast }) => forecast.trajectory.endDay));
