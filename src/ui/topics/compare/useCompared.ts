import { useEffect, useMemo, useState } from 'react';
import type { Compared, Result } from '../../../engine/assessment/parts';
import { newLane } from '../../../store/lanes';
import { usePins } from '../../../store/pinStore';
import { useResult } from '../../../store/resultStore';

interface Reviews {
  /** The current design's, then each pin's. With no pins there is nothing to compare. */
  readonly results: readonly Result[];
  readonly reviewed: ReadonlyMap<Result, Compared | undefined>;
  readonly isBusy: boolean;
}

/** Works out the costly figures of a comparison in a worker, for as long as one is on show. */
export function useCompared(): Reviews {
  const result = useResult((state) => state.result);
  const pins = usePins((state) => state.pins);
  const results = useMemo(
    () => (pins.length > 0 ? [result, ...pins.map((pin) => pin.result)] : []),
    [result, pins],
  );
  const [lane] = useState(newLane);
  const [reviewed, setReviewed] = useState(new Map<Result, Compared | undefined>());

  useEffect(() => {
    // A pin's review stands while the current design is edited.
    const missing = results.filter((one) => !reviewed.has(one));
    if (missing.length === 0) return;
    const done = (reviews: Compared[]): void =>
      setReviewed(new Map(results.map((one) => [one, reviewed.get(one) ?? reviews[missing.indexOf(one)]])));
    lane.run(
      'compared',
      missing.map(({ design }) => design),
      { done, failed: () => done([]) },
    );
    return () => lane.cancel();
  }, [lane, results, reviewed]);
  return { results, reviewed, isBusy: results.some((one) => !reviewed.has(one)) };
}
