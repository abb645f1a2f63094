import { useThree } from '@react-three/fiber';
import { useEffect } from 'react';
import { useClock } from '../store/clockStore';
import { useFindings } from '../store/findingsStore';
import { useOdds } from '../store/oddsStore';
import { usePage } from '../store/pageStore';
import { usePins } from '../store/pinStore';
import { useRemedies } from '../store/remedyStore';
import { useResult } from '../store/resultStore';
import { useRevisit } from '../store/revisitStore';
import { useView } from '../store/viewStore';

/** Asks for a frame whenever something that the picture shows has changed, and at no other time. */
export function useRedraws(): void {
  const invalidate = useThree((state) => state.invalidate);
  const canvas = useThree((state) => state.gl.domElement);
  useEffect(() => {
    const redraw = (): void => invalidate();
    const stops = [
      useResult,
      useClock,
      useView,
      usePage,
      usePins,
      useFindings,
      useOdds,
      useRemedies,
      useRevisit,
    ].map((store) => store.subscribe(redraw));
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
