import { create } from 'zustand';
import type { Decay } from '../engine/analyses/lifetime/decayTrajectory';
import type { Forecast } from '../engine/assessment/parts';
import { createJobStore } from './createJobStore';
import { useForecast } from './forecastStore';
import { usePage } from './pageStore';

/** The decay to re-entry. It is computed while the decay chart is open, and the natural decay arrives first. */
export const useDecay = createJobStore<'decay', Forecast>('decay');

interface Shown {
  /** The forecast that the clock and the scene follow. With the decay chart open, it continues to re-entry. */
  readonly forecast: Forecast;
  /** The decay, and the forecast of the design that it belongs to. */
  readonly decay: (Decay & { readonly of: Forecast }) | null;
}

export const useShown = create<Shown>(() => ({ forecast: useForecast.getState().forecast, decay: null }));

function update(): void {
  const { forecast } = useForecast.getState();
  const { full, design } = forecast;
  const { requested, of, value, parts, partsOf } = useDecay.getState();
  const shown = useShown.getState();
  if (usePage.getState().tab !== 'lifetime' || !full) {
    if (shown.forecast !== forecast) useShown.setState({ forecast, decay: null });
    return requested ? useDecay.clear() : undefined;
  }
  const decay = of === forecast ? value : partsOf === forecast ? parts[0] : null;
  if (decay) {
    const isSame = shown.decay?.of === forecast;
    const continued = {
      ...forecast,
      design: { ...design, model: 'full' as const },
      orbit: full.orbit,
      trajectory: decay.trajectory,
    };
    useShown.setState({ forecast: isSame ? shown.forecast : continued, decay: { ...decay, of: forecast } });
  }
  // The last decay stays until the next is ready, so that the time axis does not jump back and forth.
  else if (!shown.decay && shown.forecast !== forecast) useShown.setState({ forecast });
  if (requested !== forecast) useDecay.request(forecast, design);
}

export function followDecay(): () => void {
  const stops = [
    useForecast.subscribe(update),
    usePage.subscribe(({ tab }, before) => tab !== before.tab && update()),
    useDecay.subscribe(
      ({ of, value, parts, partsOf }, before) =>
        (of !== before.of ||
          value !== before.value ||
          partsOf !== before.partsOf ||
          parts !== before.parts) &&
        update(),
    ),
  ];
  update();
  return () => stops.forEach((stop) => stop());
}
