import { create } from 'zustand';
import { analyse, type Result } from '../engine/analyse';
import { useDesign } from './designStore';

interface ResultState {
  readonly result: Result;
}

/** What the engine wrote. The scene and the panels only read it. */
export const useResult = create<ResultState>(() => ({ result: analyse(useDesign.getState().design) }));

useDesign.subscribe(({ design }, before) => {
  if (design !== before.design) useResult.setState({ result: analyse(design) });
});
