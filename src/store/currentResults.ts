import { useMemo } from 'react';
import type { MonteCarloResult } from '../engine/assessment/monteCarlo/statistics';
import type { Analyses, Forecast } from '../engine/assessment/parts';
import type { NodeName } from '../engine/astro/time';
import { useAnalyses } from './analysesStore';
import { useMonteCarlo, useMonteCarloOf } from './monteCarloStore';
import { usePage } from './pageStore';
import { usePins, type Pin } from './pinStore';
import { useForecast } from './forecastStore';

/** All that is known so far of the design on show. */
export interface CurrentResults {
  readonly forecast: Forecast;
  /** `null` until they are ready for this result. */
  readonly analyses: Analyses | null;
  readonly monteCarlo: MonteCarloResult | null;
  readonly pins: readonly Pin[];
  /** Whose local time is quoted. */
  readonly node: NodeName;
}

export function currentResults(): CurrentResults {
  const [{ forecast }, found, flown] = [
    useForecast.getState(),
    useAnalyses.getState(),
    useMonteCarlo.getState(),
  ];
  return {
    forecast,
    analyses: found.of === forecast ? found.value : null,
    monteCarlo: flown.of === forecast ? flown.monteCarlo : null,
    pins: usePins.getState().pins,
    node: usePage.getState().node,
  };
}

export function useCurrentResults(): CurrentResults {
  const forecast = useForecast((state) => state.forecast);
  const analyses = useAnalyses((state) => (state.of === forecast ? state.value : null));
  const monteCarlo = useMonteCarloOf(forecast);
  const pins = usePins((state) => state.pins);
  const node = usePage((page) => page.node);
  return useMemo(
    () => ({ forecast, analyses, monteCarlo, pins, node }),
    [forecast, analyses, monteCarlo, pins, node],
  );
}
