import type { Forecast } from '../engine/assessment/parts';
import { useShown } from './decayStore';
import { usePins, type Pin } from './pinStore';

/** Returns the length of the shared time axis: the longest trajectory of the current and pinned designs. */
export const timelineDays = (forecast: Forecast, pins: readonly Pin[]): number =>
  Math.max(forecast.trajectory.endDay, ...pins.map((pin) => pin.forecast.trajectory.endDay));

export function useTimelineDays(): number {
  const pins = usePins((state) => state.pins);
  return useShown(({ forecast, decay }) => decay?.spanDays ?? timelineDays(forecast, pins));
}
