import { useThree } from '@react-three/fiber';
import { useEffect } from 'react';
import { shallow } from 'zustand/shallow';
import { useAnalyses } from '../store/analysesStore';
import { useClock } from '../store/clockStore';
import { currentResults } from '../store/currentResults';
import { useDecay, useShown } from '../store/decayStore';
import { useForecast } from '../store/forecastStore';
import { useMonteCarlo } from '../store/monteCarloStore';
import { usePage } from '../store/pageStore';
import { usePins } from '../store/pinStore';
import { usePresent } from '../store/presentStore';
import { useProposals } from '../store/proposalStore';
import { useRevisit } from '../store/revisitStore';
import { useView } from '../store/viewStore';

const DESIGN_STORES = [
  useShown,
  useDecay,
  useForecast,
  useAnalyses,
  useMonteCarlo,
  useRevisit,
  usePins,
  useProposals,
];
const DISPLAY_STORES = [useClock, useView, usePage, usePresent];

/** Returns only the state that the scene draws, so that a progress bar or a dialog causes no redraw. */
function readDrawnState(): object {
  const { theme, highlighted } = usePage.getState();
  const { value, of } = useRevisit.getState();
  const { preview } = useProposals.getState();
  return {
    ...currentResults(),
    shown: useShown.getState().forecast,
    clock: useClock.getState(),
    view: useView.getState(),
    textShare: usePresent.getState().textShare,
    theme,
    highlighted,
    preview,
    value,
    of,
  };
}

/** Requests a frame whenever something that the scene shows has changed. */
export function useRedraws(): void {
  const invalidate = useThree((state) => state.invalidate);
  const canvas = useThree((state) => state.gl.domElement);
  useEffect(() => {
    const redraw = (): void => invalidate();
    let previous = readDrawnState();
    const redrawIfChanged = (): void => {
      const { decay } = useShown.getState();
      // The scene cannot change until the edited design's decay arrives, and a frame drawn now would delay that.
      if (decay && decay.of !== useForecast.getState().forecast && useDecay.getState().progress !== null)
        return;
      const current = readDrawnState();
      if (!shallow(current, previous)) invalidate();
      previous = current;
    };
    const unsubscribes = [...DESIGN_STORES, ...DISPLAY_STORES].map((store) =>
      store.subscribe(redrawIfChanged),
    );
    const listening = new AbortController();
    const { signal } = listening;
    document.fonts.addEventListener('loadingdone', redraw, { signal });
    canvas.addEventListener('webglcontextrestored', redraw, { signal });
    // Moving the window to another screen can change the pixel ratio without a resize.
    const watchPixelRatio = (): void => {
      redraw();
      const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
      query.addEventListener('change', watchPixelRatio, { signal, once: true });
    };
    watchPixelRatio();
    return () => {
      unsubscribes.forEach((unsubscribe) => unsubscribe());
      listening.abort();
    };
  }, [invalidate, canvas]);
}
