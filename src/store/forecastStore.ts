import { create } from 'zustand';
import { resultsKeyOf, type Design } from '../design/design';
import { computeForecast, type Forecast } from '../engine/assessment/parts';
import { NEAR_CIRCULAR_BELOW } from '../engine/astro/constants';
import { hasStationKeeping } from '../engine/models/full/fullForecast';
import { createJobStore } from './createJobStore';
import { useDesign } from './designStore';

/** The forecast of the current design. The scene and the panels only read it. */
export const useForecast = create<{ readonly forecast: Forecast }>(() => ({
  forecast: computeForecast(useDesign.getState().design),
}));

/** Whether the forecast takes under about half a frame, which is sooner than a worker could answer. */
function isQuick(design: Design): boolean {
  const { eccentricity } = design.orbit;
  const isEllipse = eccentricity !== 'frozen' && eccentricity >= NEAR_CIRCULAR_BELOW;
  return (
    design.lifetimeYears *
      (isEllipse ? 3 : 1) *
      ((hasStationKeeping(design) ? 1 : 0) + design.constellation.planes) <=
    15
  );
}

/** Brings the forecast up to date on the main thread, however long that takes. */
export function updateForecastNow(): void {
  const { design } = useDesign.getState();
  if (useForecast.getState().forecast.design !== design)
    useForecast.setState({ forecast: computeForecast(design) });
}

export function followDesign(): () => void {
  const job = createJobStore('forecast', (forecast, design: Design) => {
    if (useForecast.getState().forecast.design !== design)
      useForecast.setState({ forecast: { ...forecast, design } });
  });
  return useDesign.subscribe(({ design }, before) => {
    if (design === before.design) return;
    job.cancel();
    const { forecast } = useForecast.getState();
    if (resultsKeyOf(design) === resultsKeyOf(forecast.design))
      useForecast.setState({ forecast: { ...forecast, design } });
    else if (isQuick(design)) updateForecastNow();
    else job.request(design, design);
  });
}
