import { create } from 'zustand';
import { analyse, type Result } from '../engine/assessment/parts';
import { NEAR_CIRCULAR_BELOW } from '../engine/astro/constants';
import type { Design } from '../design/design';
import { isKept } from '../engine/models/full/fullForecast';
import { useDesign } from './designStore';
import { Lane } from '../workers/Lane';

interface ResultState {
  readonly result: Result;
}

/** What the engine wrote. The scene and the panels only read it. */
export const useResult = create<ResultState>(() => ({ result: analyse(useDesign.getState().design) }));

/** Up to about half a frame of work is done at once, which is sooner than a worker could answer. */
function isQuick(design: Design): boolean {
  const { eccentricity } = design.orbit;
  const isEllipse = eccentricity !== 'frozen' && eccentricity >= NEAR_CIRCULAR_BELOW;
  return design.lifetimeYears * (isEllipse ? 3 : 1) * (isKept(design) ? 2 : 1) <= 15;
}

const lane = new Lane();
const done = (result: Result): void => useResult.setState({ result });

function analyseHere(design: Design): void {
  lane.cancel();
  done(analyse(design));
}

/** Brings the result up to date at once, however long that takes. */
export function analyseNow(): void {
  const { design } = useDesign.getState();
  if (useResult.getState().result.design !== design) analyseHere(design);
}

useDesign.subscribe(({ design }, before) => {
  if (design === before.design) return;
  if (isQuick(design)) analyseHere(design);
  else lane.run('forecast', design, { done: (result) => done({ ...result, design }) });
});
