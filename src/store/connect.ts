import { keepClockInFlight } from './clockStore';
import { dropUnwatchedImport } from './importStore';
import { followPins } from './pinStore';
import { dropStaleRemedies } from './remedyStore';
import { followDesign } from './resultStore';
import { followRevisit } from './revisitStore';
import { reframeNewOrbits } from './viewStore';

/** Makes the result follow the design, and the clock and the camera follow the result. Returns a way to stop. */
export function connectStores(): () => void {
  const stops = [
    followDesign(),
    followPins(),
    dropUnwatchedImport(),
    keepClockInFlight(),
    reframeNewOrbits(),
    dropStaleRemedies(),
    followRevisit(),
  ];
  return () => stops.forEach((stop) => stop());
}
