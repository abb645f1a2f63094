import { useMemo } from 'react';
import type { MonteCarloResult } from '../engine/assessment/monteCarlo/monteCarlo';
import type { Analyses, Forecast } from '../engine/assessment/parts';
import type { NodeName } from '../engine/astro/time';
import { useAnalyses } from './analysesStore';
import { latestAnswerFor } from './createJobStore';
import { useForecast } from './forecastStore';
import { useMonteCarlo, useMonteCarloOf } from './monteCarloStore';
import { usePage } from './pageStore';
import { usePins, type Pin } from './pinStore';

/** Everything that has been computed so far for the current design. */
export interface CurrentResults {
  readonly forecast: Forecast;
  /** `null` until the analyses of this forecast are ready. */
  readonly analyses: Analyses | null;
  readonly monteCarlo: MonteCarloResult | null;
  readonly pins: readonly Pin[];
  /** The node whose local time is displayed. */
  readonly node: NodeName;
}

export function currentResults(): CurrentResults {
  const [{ forecast }, analysesState, monteCarloState] = [
    useForecast.getState(),
    useAnalyses.getState(),
    useMonteCarlo.getState(),
  ];
  return {
    forecast,
    analyses: analysesState.of === forecast ? analysesState.value : null,
    monteCarlo: latestAnswerFor(monteCarloState, forecast),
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
