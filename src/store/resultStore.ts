import { create } from 'zustand';
import type { Design } from '../design/design';
import { resultFor, type Result } from '../engine/assessment/parts';
import { NEAR_CIRCULAR_BELOW } from '../engine/astro/constants';
import { isKept } from '../engine/models/full/fullForecast';
import { useDesign } from './designStore';
import { newLane } from './lanes';

/** What the engine wrote. The scene and the panels only read it. */
export const useResult = create<{ readonly result: Result }>(() => ({
  result: resultFor(useDesign.getState().design),
}));

/** Up to about half a frame of work is done at once, which is sooner than a worker could answer. */
function isQuick(design: Design): boolean {
  const { eccentricity } = design.orbit;
  const isEllipse = eccentricity !== 'frozen' && eccentricity >= NEAR_CIRCULAR_BELOW;
  return (
    design.lifetimeYears * (isEllipse ? 3 : 1) * ((isKept(design) ? 1 : 0) + design.constellation.planes) <=
    15
  );
}

/** Brings the result up to date at once, however long that takes. */
export function forecastNow(): void {
  const { design } = useDesign.getState();
  if (useResult.getState().result.design !== design) useResult.setState({ result: resultFor(design) });
}

export function followDesign(): () => void {
  const lane = newLane();
  return useDesign.subscribe(({ design }, before) => {
    if (design === before.design) return;
    lane.cancel();
    if (isQuick(design)) return forecastNow();
    lane.run('result', design, {
      done: (result) =>
        useResult.getState().result.design === design ||
        useResult.setState({ result: { ...result, design } }),
    });
  });
}
