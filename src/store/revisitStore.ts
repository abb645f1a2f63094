import { revisitSpan } from '../engine/analyses/revisit/revisit';
import type { Forecast } from '../engine/assessment/parts';
import { isTimeLapse, useClock } from './clockStore';
import { createJobStore } from './createJobStore';
import { useForecast } from './forecastStore';
import { usePage } from './pageStore';
import { isLayerOn, useView } from './viewStore';

/** The revisit map for the 60 days that contain the clock's date. */
export const useRevisit = createJobStore<'revisit', { forecast: Forecast; fromDay: number }>('revisit');

/** Keeps the map up to date with the design and the clock, while its tab or its layer is shown. */
export function followRevisit(): () => void {
  const update = (): void => {
    if (usePage.getState().tab !== 'revisit' && !isLayerOn(useView.getState(), 'revisit')) return;
    const [{ forecast }, clock] = [useForecast.getState(), useClock.getState()];
    const { requested, progress } = useRevisit.getState();
    const spanDays = revisitSpan(forecast.trajectory, clock.now.day);
    // During playback, each map is finished before the next one is started.
    const isCurrent = requested?.fromDay === spanDays[0] || (isTimeLapse(clock) && progress !== null);
    if (requested?.forecast === forecast && isCurrent) return;
    useRevisit.request({ forecast, fromDay: spanDays[0] }, { design: forecast.design, spanDays });
  };
  const stops = [useForecast, useClock, useView, usePage].map((store) => store.subscribe(update));
  return () => stops.forEach((stop) => stop());
}
