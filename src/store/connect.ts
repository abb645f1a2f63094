import { keepClockWithinMission } from './clockStore';
import { followDecay } from './decayStore';
import { cancelStaleFits } from './fitStore';
import { followDesign } from './forecastStore';
import { clearImportOnClose } from './importStore';
import { followPins } from './pinStore';
import { clearStaleProposals } from './proposalStore';
import { followReentry } from './reentryStore';
import { followRevisit } from './revisitStore';
import { reframeNewOrbits } from './viewStore';

/**
 * Subscribes the stores to each other, so that everything follows the design. Returns a function that
 * unsubscribes.
 */
export function connectStores(): () => void {
  const stops = [
    followDesign(),
    followPins(),
    clearImportOnClose(),
    followDecay(),
    followReentry(),
    keepClockWithinMission(),
    reframeNewOrbits(),
    clearStaleProposals(),
    followRevisit(),
    cancelStaleFits(),
  ];
  return () => stops.forEach((stop) => stop());
}
