import { useEffect, useMemo } from 'react';
import type { Design } from '../../../design/design';
import { SLIDES, type Exhibit, type StoryStep } from '../../../design/story';
import type { ViewState } from '../../../design/view';
import type { Proposal } from '../../../engine/assessment/search/solve';
import { DAYS_PER_YEAR } from '../../../engine/astro/constants';
import { setPlaying, setSpeed } from '../../../store/clockStore';
import { currentResults, useCurrentResults, type CurrentResults } from '../../../store/currentResults';
import { useMonteCarlo } from '../../../store/monteCarloStore';
import { prefersReducedMotion } from '../../../store/pageStore';
import { defaultDaysPerSecond } from '../../../store/playback';
import { startSearch, useSearch } from '../../../store/proposalStore';
import { currentViewState, restoreViewState } from '../../../store/viewState';
import type { ReviewData } from '../../topics/chapter';
import { SLIDE_TEMPLATES } from '../../topics/chapters';
import { useCompared } from '../../topics/compare/useCompared';
import { needsProposals } from '../../topics/proposals/proposalsChapter';
import { viewStateFor } from '../../topics/viewStateFor';

/** A step of the story, with the defaults from its template filled in. */
export interface Slide {
  readonly step: StoryStep;
  readonly title: string;
  readonly takeaway: string;
  readonly caption: string;
  readonly exhibit: Exhibit;
  readonly applies: boolean;
}

export const stepsOf = ({ story }: Design): readonly StoryStep[] =>
  story ?? SLIDES.map((topic) => ({ topic }));

/** Uses non-breaking spaces to keep a number with its unit. */
const withNonBreakingSpaces = (text: string): string =>
  text.replace(/(?<=\d) (?=(km|kg|min|m|h|years?|days?)\b)| (?==)|(?<==) /g, '\u00a0');

export function slidesOf(data: ReviewData): Slide[] {
  return stepsOf(data.forecast.design).map((step) => {
    const template = step.topic && SLIDE_TEMPLATES[step.topic];
    const slideText = template ? template.slideText(data) : ['', ''];
    const [takeaway = '', caption = ''] = slideText ?? [];
    return {
      step,
      title: step.title || (template?.title ?? ''),
      takeaway: withNonBreakingSpaces(takeaway),
      caption: step.caption || withNonBreakingSpaces(caption),
      exhibit: step.exhibit ?? template?.exhibit ?? 'none',
      applies: slideText !== null,
    };
  });
}

/**
 * Returns the data for slides and reports. `isReady` turns true once the analyses, Monte Carlo runs, pinned
 * designs and proposals are computed. Proposals are searched for only if `withProposals` is set.
 */
export function useReviewData(withProposals = true): { data: ReviewData; isReady: boolean } {
  const results = useCurrentResults();
  const { comparisonData, isBusy } = useCompared();
  const isComplete = useMonteCarlo((state) => state.of === results.forecast);
  const solution = useSearch((state) => state.value);
  const isSearchStarted = useSearch((state) => state.requested !== null);
  const isSearchDone = useSearch((state) => state.of !== null);
  const needsSearch = withProposals && isComplete && needsProposals(results);
  useEffect(() => void (needsSearch && !isSearchStarted && startSearch()), [needsSearch, isSearchStarted]);
  return {
    data: useMemo(
      () => ({ ...results, compared: comparisonData, solution }),
      [results, comparisonData, solution],
    ),
    isReady: isComplete && !isBusy && results.analyses !== null && (!needsSearch || isSearchDone),
  };
}

/** Returns the proposal that a step shows, if any. */
export const proposalOf = ({ topic, stance }: StoryStep, data: ReviewData): Proposal | null =>
  (topic &&
    !stance &&
    SLIDE_TEMPLATES[topic].sceneSetup(data).showsProposal &&
    data.solution?.proposals[0]) ||
  null;

/** Returns the view for a static picture of a step. */
export function stepViewState({ topic, stance }: StoryStep, data: CurrentResults): ViewState {
  return (
    stance ??
    (topic ? viewStateFor(SLIDE_TEMPLATES[topic].sceneSetup(data), data.forecast) : currentViewState())
  );
}

const SECONDS_PER_YEAR = 16;

/** Moves the camera and the clock to a step, and starts playback if the step is animated. */
export function showStep(step: StoryStep): void {
  const data = currentResults();
  const sceneSetup = step.topic && !step.stance ? SLIDE_TEMPLATES[step.topic].sceneSetup(data) : undefined;
  if (!sceneSetup || typeof sceneSetup.time === 'number' || prefersReducedMotion())
    return restoreViewState(stepViewState(step, data));
  restoreViewState(viewStateFor(sceneSetup, data.forecast, true));
  const yearSpeed = DAYS_PER_YEAR / SECONDS_PER_YEAR / defaultDaysPerSecond(data.forecast, 'lifetime');
  setSpeed(
    { orbit: sceneSetup.view?.preset === 'follow' ? 0.1 : 0.5, life: 2, year: yearSpeed }[sceneSetup.time],
  );
  setPlaying(true);
}
