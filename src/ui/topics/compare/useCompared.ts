import { useMemo } from 'react';
import { at } from '../../../base/math';
import type { Design } from '../../../design/design';
import type { ComparisonData, Forecast } from '../../../engine/assessment/parts';
import { useAnalyses } from '../../../store/analysesStore';
import { useForecast } from '../../../store/forecastStore';
import { needsMonteCarlo, useMonteCarlo } from '../../../store/monteCarloStore';
import { usePins } from '../../../store/pinStore';
import { useJob } from '../../widgets/useJob';

interface Comparison {
  /** The current design's forecast, then each pinned design's. It is empty when nothing is pinned. */
  readonly results: readonly Forecast[];
  readonly comparisonData: Pick<ReadonlyMap<Forecast, ComparisonData>, 'get'>;
  readonly isBusy: boolean;
}

/** A design's figures are kept, so that they need no second calculation once it is pinned. */
const computed = new WeakMap<Design, ComparisonData>();

const NO_PROBABILITIES = { requirements: [] };

/** The current design's figures come from the analyses and Monte Carlo runs that the workspace makes anyway. */
function useCurrentData(forecast: Forecast): { data: ComparisonData | null; isBusy: boolean } {
  const analyses = useAnalyses((state) => (state.of === forecast ? state.value : null));
  const monteCarlo = useMonteCarlo((state) => state.value);
  const isDone = useMonteCarlo((state) => state.of === forecast);
  const passProbabilities = needsMonteCarlo(forecast) ? monteCarlo : NO_PROBABILITIES;
  const data = useMemo(
    () => (isDone && analyses && passProbabilities ? { ...analyses, passProbabilities } : null),
    [isDone, analyses, passProbabilities],
  );
  return { data, isBusy: !isDone };
}

/** Computes the costly figures of the pinned designs in a worker, while a comparison is shown. */
export function useCompared(): Comparison {
  const forecast = useForecast((state) => state.forecast);
  const pins = usePins((state) => state.pins);
  const current = useCurrentData(forecast);
  const results = useMemo(
    () => (pins.length > 0 ? [forecast, ...pins.map((pin) => pin.forecast)] : []),
    [forecast, pins],
  );
  const missing = useMemo(() => {
    const designs = pins.map((pin) => pin.forecast.design).filter((design) => !computed.has(design));
    return designs.length > 0 ? designs : null;
  }, [pins]);
  const { value, of, progress } = useJob('compared', missing);
  const comparisonData = useMemo(() => {
    value?.forEach((data, index) => of && computed.set(at(of, index), data));
    if (current.data) computed.set(forecast.design, current.data);
    return { get: ({ design }: Forecast) => computed.get(design) };
  }, [value, of, current.data, forecast]);
  return { results, comparisonData, isBusy: progress !== null || (pins.length > 0 && current.isBusy) };
}
