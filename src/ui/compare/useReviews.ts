import { useEffect, useMemo, useState } from 'react';
import type { Result } from '../../engine/analyse';
import type { Review } from '../../engine/review';
import { usePins } from '../../store/pinStore';
import { useResult } from '../../store/resultStore';
import { Lane } from '../../store/work/Lane';

interface Reviews {
  /** The current design's, then each pin's. */
  readonly results: readonly Result[];
  readonly reviewed: ReadonlyMap<Result, Review | undefined>;
  readonly isBusy: boolean;
}

/** Works out the costly figures of a comparison in a worker, for as long as one is on show. */
export function useReviews(): Reviews {
  const result = useResult((state) => state.result);
  const pins = usePins((state) => state.pins);
  const results = useMemo(() => [result, ...pins.map((pin) => pin.result)], [result, pins]);
  const [lane] = useState(() => new Lane());
  const [reviewed, setReviewed] = useState(new Map<Result, Review | undefined>());
  useEffect(() => () => lane.close(), [lane]);
  useEffect(() => {
    const done = (reviews: Review[]): void =>
      setReviewed(new Map(results.map((one, index) => [one, reviews[index]])));
    const designs = results.map(({ design }) => design);
    lane.run('reviews', designs, { done, failed: () => done([]) });
  }, [lane, results]);
  return { results, reviewed, isBusy: results.some((one) => !reviewed.has(one)) };
}
