import { useThree } from '@react-three/fiber';
import { useEffect } from 'react';
import { shallow } from 'zustand/shallow';
import { useClock } from '../store/clockStore';
import { currentResults } from '../store/currentResults';
import { useAnalyses } from '../store/analysesStore';
import { useMonteCarlo } from '../store/monteCarloStore';
import { usePage } from '../store/pageStore';
import { usePins } from '../store/pinStore';
import { useProposals } from '../store/proposalStore';
import { useForecast } from '../store/forecastStore';
import { useRevisit } from '../store/revisitStore';
import { useView } from '../store/viewStore';

const STORES = [
  useForecast,
  useClock,
  useView,
  usePage,
  usePins,
  useAnalyses,
  useMonteCarlo,
  useProposals,
  useRevisit,
];

/** What the picture takes from those. A progress bar, a notice or a dialog is no reason to draw. */
function inputsNow(): unknown[] {
  const { theme, lit } = usePage.getState();
  const { value: revisit, of } = useRevisit.getState();
  return [
    ...Object.values(currentResults()),
    useClock.getState(),
    useView.getState(),
    theme,
    lit,
    useProposals.getState().preview,
    revisit,
    of,
  ];
}

/** Asks for a frame whenever something that the picture shows has changed, and at no other time. */
export function useRedraws(): void {
  const invalidate = useThree((state) => state.invalidate);
  const canvas = useThree((state) => state.gl.domElement);
  useEffect(() => {
    const redraw = (): void => invalidate();
    let shown = inputsNow();
    const redrawIfChanged = (): void => {
      const inputs = inputsNow();
      if (!shallow(inputs, shown)) invalidate();
      shown = inputs;
    };
    const stops = STORES.map((store) => store.subscribe(redrawIfChanged));
    const listening = new AbortController();
    const { signal } = listening;
    document.fonts.addEventListener('loadingdone', redraw, { signal });
    canvas.addEventListener('webglcontextrestored', redraw, { signal });
    // Moving to a projector can change the pixel ratio without a resize.
    const watchPixelRatio = (): void => {
      redraw();
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', watchPixelRatio, {
        signal,
        once: true,
      });
    };
    watchPixelRatio();
    return () => {
      stops.forEach((stop) => stop());
      listening.abort();
    };
  }, [invalidate, canvas]);
}
