import { useMemo } from 'react';
import { at } from '../../../base/math';
import type { Design } from '../../../design/design';
import type { ComparisonData, Forecast } from '../../../engine/assessment/parts';
import { useForecast } from '../../../store/forecastStore';
import { usePins } from '../../../store/pinStore';
import { useJob } from '../../widgets/useJob';

interface Comparison {
  /** The current design's forecast, then each pinned design's. It is empty when nothing is pinned. */
  readonly results: readonly Forecast[];
  readonly comparisonData: Pick<ReadonlyMap<Forecast, ComparisonData>, 'get'>;
  readonly isBusy: boolean;
}

/** A pinned design's figures are kept while the current design is edited. */
const computed = new WeakMap<Design, ComparisonData>();

/** Computes the costly figures of a comparison in a worker, while one is shown. */
export function useCompared(): Comparison {
  const forecast = useForecast((state) => state.forecast);
  const pins = usePins((state) => state.pins);
  const results = useMemo(
    () => (pins.length > 0 ? [forecast, ...pins.map((pin) => pin.forecast)] : []),
    [forecast, pins],
  );
  const missing = useMemo(() => {
    const designs = results.map(({ design }) => design).filter((design) => !computed.has(design));
    return designs.length > 0 ? designs : null;
  }, [results]);
  const { value, of, progress } = useJob('compared', missing);
  const comparisonData = useMemo(() => {
    value?.forEach((data, index) => of && computed.set(at(of, index), data));
    return { get: ({ design }: Forecast) => computed.get(design) };
  }, [value, of]);
  return { results, comparisonData, isBusy: progress !== null };
}
