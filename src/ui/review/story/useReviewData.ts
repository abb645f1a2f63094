import { useEffect, useMemo } from 'react';
import { useCurrentResults } from '../../../store/currentResults';
import { useMonteCarlo } from '../../../store/monteCarloStore';
import { startSearch, useSearch } from '../../../store/proposalStore';
import type { ReviewData } from '../../topics/chapter';
import { useCompared } from '../../topics/compare/useCompared';
import { useEnvelope } from '../../topics/envelope/useEnvelope';
import { needsProposals } from '../../topics/proposals/proposalsChapter';

interface Review {
  readonly data: ReviewData;
  /** Names the result that is still being computed. It is `null` once all are ready. */
  readonly awaited: string | null;
}

/** Returns the data for slides and reports. The proposals and the envelope are computed only if `isThorough` is set. */
export function useReviewData(isThorough = true): Review {
  const results = useCurrentResults();
  const { comparisonData, isBusy } = useCompared();
  const { envelope, progress } = useEnvelope({ isWanted: isThorough });
  const isComplete = useMonteCarlo((state) => state.of === results.forecast) && results.analyses !== null;
  const solution = useSearch((state) => state.value);
  const isSearchStarted = useSearch((state) => state.requested !== null);
  const isSearchDone = useSearch((state) => state.of !== null);
  const needsSearch = isThorough && isComplete && needsProposals(results);
  useEffect(() => void (needsSearch && !isSearchStarted && startSearch()), [needsSearch, isSearchStarted]);
  return {
    data: useMemo(
      () => ({ ...results, compared: comparisonData, solution, envelope }),
      [results, comparisonData, solution, envelope],
    ),
    awaited:
      (!isComplete && 'the probabilities') ||
      (isBusy && 'the pinned designs') ||
      (needsSearch && !isSearchDone && 'the proposed changes') ||
      (progress !== null && `the envelope (${Math.round(100 * progress)}%)`) ||
      null,
  };
}
