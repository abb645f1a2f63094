import { useEffect } from 'react';
import type { ReentryStatistics } from '../engine/assessment/monteCarlo/reentry';
import type { Forecast } from '../engine/assessment/parts';
import { useAnalyses } from './analysesStore';
import { createJobStore, latestAnswerFor } from './createJobStore';
import { needsMonteCarlo } from './monteCarloStore';

/** The Monte Carlo runs after the end of life. They take seconds for a high orbit, so they run only while they are shown. */
export const useReentry = createJobStore<'reentry', Forecast>('reentry');

let readerCount = 0;

function update(): void {
  const { of, value, progress } = useAnalyses.getState();
  if (readerCount === 0 || progress !== null) return useReentry.cancel();
  if (!of || useReentry.getState().requested === of) return;
  if (value && needsMonteCarlo(of)) useReentry.request(of, of.design);
  else useReentry.skip(of);
}

export const followReentry = (): (() => void) => useAnalyses.subscribe(update);

/** Returns the latest statistics for a forecast, or `null` until there are any. They are computed while `isWanted`. */
export function useReentryOf(forecast: Forecast | null, isWanted = true): ReentryStatistics | null {
  useEffect(() => {
    if (!isWanted) return;
    readerCount++;
    update();
    return () => {
      readerCount--;
      // Another reader may take over in the same render.
      queueMicrotask(update);
    };
  }, [isWanted]);
  return useReentry((state) => latestAnswerFor(state, forecast));
}
