import { keepClockInFlight } from './clockStore';
import { cancelStaleFits } from './fitStore';
import { followDesign } from './forecastStore';
import { dropUnwatchedImport } from './importStore';
import { followPins } from './pinStore';
import { clearStaleProposals } from './proposalStore';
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
    clearStaleProposals(),
    followRevisit(),
    cancelStaleFits(),
  ];
  return () => stops.forEach((stop) => stop());
}
