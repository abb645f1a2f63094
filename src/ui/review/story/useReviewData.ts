import { useEffect, useMemo } from 'react';
import { useCurrentResults } from '../../../store/currentResults';
import { useMonteCarlo } from '../../../store/monteCarloStore';
import { startSearch, useSearch } from '../../../store/proposalStore';
import { useReentry, useReentryOf } from '../../../store/reentryStore';
import type { ReviewData } from '../../topics/chapter';
import { useCompared } from '../../topics/compare/useCompared';
import { useEnvelope } from '../../topics/envelope/useEnvelope';
import { needsProposals } from '../../topics/proposals/proposalsChapter';
import { storyShows, type CostlySubject } from './story';

interface Review {
  readonly data: ReviewData;
  /** Names the result that is still being computed. It is `null` once all are ready. */
  readonly awaited: string | null;
}

/** An outline waits for no costly result, a story for those that its slides show, and a report for all. */
type Purpose = 'outline' | 'story' | 'report';

/** Returns the data for slides and reports, and starts the calculations that it still needs. */
export function useReviewData(purpose: Purpose): Review {
  const results = useCurrentResults();
  const isWanted = (subject: CostlySubject): boolean =>
    purpose === 'report' || (purpose === 'story' && storyShows(results.forecast.design, subject));
  const { comparisonData, isBusy } = useCompared();
  const { envelope, progress } = useEnvelope({ isWanted: isWanted('envelope') });
  const isComplete = useMonteCarlo((state) => state.of === results.forecast) && results.analyses !== null;
  const reentry = useReentryOf(results.forecast, purpose === 'outline' || isWanted('reentry'));
  const isReentryDone = useReentry((state) => state.of === results.forecast);
  const solution = useSearch((state) => state.value);
  const isSearchStarted = useSearch((state) => state.requested !== null);
  const isSearchDone = useSearch((state) => state.of !== null);
  const needsSearch = isWanted('remedies') && isComplete && needsProposals(results);
  useEffect(() => void (needsSearch && !isSearchStarted && startSearch()), [needsSearch, isSearchStarted]);
  return {
    data: useMemo(
      () => ({ ...results, reentry, compared: comparisonData, solution, envelope }),
      [results, reentry, comparisonData, solution, envelope],
    ),
    awaited:
      (!isComplete && 'the probabilities') ||
      (isWanted('reentry') && !isReentryDone && 'the re-entry dates') ||
      (isBusy && 'the pinned designs') ||
      (needsSearch && !isSearchDone && 'the proposed changes') ||
      (progress !== null && `the envelope (${Math.round(100 * progress)}%)`) ||
      null,
  };
}
