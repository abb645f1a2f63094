import { keepClockInFlight } from './clockStore';
import { followDesign } from './resultStore';
import { reframeNewOrbits } from './viewStore';

/** Makes the result follow the design, and the clock and the camera follow the result. Returns a way to stop. */
export function connectStores(): () => void {
  const stops = [followDesign(), keepClockInFlight(), reframeNewOrbits()];
  return () => stops.forEach((stop) => stop());
}
