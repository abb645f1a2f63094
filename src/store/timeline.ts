import type { Forecast } from '../engine/assessment/parts';
import { useForecast } from './forecastStore';
import { usePins, type Pin } from './pinStore';

/** Returns the length of the shared time axis: the longest trajectory of either model or of any pinned design. */
export const timelineDays = ({ classic, full }: Forecast, pins: readonly Pin[]): number =>
  Math.max(...[classic, full, ...pins.map((pin) => pin.forecast)].map((one) => one?.trajectory.endDay ?? 0));

export function useTimelineDays(): number {
  const pins = usePins((state) => state.pins);
  return useForecast(({ forecast }) => timelineDays(forecast, pins));
}
