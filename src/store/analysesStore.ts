import type { Forecast } from '../engine/assessment/parts';
import { createJobStore } from './createJobStore';
import { useDesign } from './designStore';
import { useForecast } from './forecastStore';

/** The analyses that take too long for the main thread. The verdicts arrive first, as a part. */
export const useAnalyses = createJobStore<'analyses', Forecast>('analyses');

/** Keeps the analyses up to date with the forecast from now on. */
export function followForecast(): void {
  const analyse = ({ forecast }: { forecast: Forecast }): void =>
    useAnalyses.request(forecast, forecast.design);
  analyse(useForecast.getState());
  useForecast.subscribe(analyse);
  useDesign.subscribe(({ design }, before) => {
    if (design === before.design || useForecast.getState().forecast.design === design) return;
    // The forecast is still in a worker, so the running analyses are already out of date.
    useAnalyses.cancel();
    useAnalyses.setState({ progress: 0 });
  });
}
