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
import { usualDaysPerSecond } from '../../../store/playback';
import { findProposals, useSearch } from '../../../store/proposalStore';
import { currentViewState, restoreViewState } from '../../../store/viewState';
import type { ReviewData } from '../../topics/chapter';
import { SLIDE_TEMPLATES } from '../../topics/chapters';
import { useCompared } from '../../topics/compare/useCompared';
import { hasTrouble } from '../../topics/proposals/proposalsChapter';
import { viewStateFor } from '../../topics/viewStateFor';

/** A step with its blanks filled in. */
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

/** Keeps a number on the line of its unit. */
const unbroken = (text: string): string =>
  text.replace(/(?<=\d) (?=(km|kg|min|m|h|years?|days?)\b)| (?==)|(?<==) /g, '\u00a0');

export function slidesOf(data: ReviewData): Slide[] {
  return stepsOf(data.forecast.design).map((step) => {
    const template = step.topic && SLIDE_TEMPLATES[step.topic];
    const words = template ? template.words(data) : ['', ''];
    const [takeaway = '', caption = ''] = words ?? [];
    return {
      step,
      title: step.title || (template?.title ?? ''),
      takeaway: unbroken(takeaway),
      caption: step.caption || unbroken(caption),
      exhibit: step.exhibit ?? template?.exhibit ?? 'none',
      applies: words !== null,
    };
  });
}

/** `isWhole` once the findings, every flight of the odds, the pins and any remedies are in. Those are sought only if `solves`. */
export function useReviewData(solves = true): { data: ReviewData; isWhole: boolean } {
  const known = useCurrentResults();
  const { reviewed, isBusy } = useCompared();
  const isComplete = useMonteCarlo((state) => state.of === known.forecast && state.isComplete);
  const solution = useSearch((state) => state.value);
  const isSought = useSearch((state) => state.requested !== null);
  const isSolved = useSearch((state) => state.of !== null);
  const needsSolving = solves && isComplete && hasTrouble(known);
  useEffect(() => void (needsSolving && !isSought && findProposals()), [needsSolving, isSought]);
  return {
    data: useMemo(() => ({ ...known, compared: reviewed, solution }), [known, reviewed, solution]),
    isWhole: isComplete && !isBusy && known.analyses !== null && (!needsSolving || isSolved),
  };
}

/** The remedy that a step draws, if it draws one. */
export const proposalOf = ({ topic, stance }: StoryStep, data: ReviewData): Proposal | null =>
  (topic && !stance && SLIDE_TEMPLATES[topic].setting(data).showsProposal && data.solution?.proposals[0]) ||
  null;

/** The still picture of a step. */
export function stillOf({ topic, stance }: StoryStep, data: CurrentResults): ViewState {
  return (
    stance ?? (topic ? viewStateFor(SLIDE_TEMPLATES[topic].setting(data), data.forecast) : currentViewState())
  );
}

const SECONDS_PER_YEAR = 16;

/** Moves the camera and the clock to a step, and plays it if it moves. */
export function stageStep(step: StoryStep): void {
  const data = currentResults();
  const setting = step.topic && !step.stance ? SLIDE_TEMPLATES[step.topic].setting(data) : undefined;
  if (!setting || typeof setting.time === 'number' || prefersReducedMotion())
    return restoreViewState(stillOf(step, data));
  restoreViewState(viewStateFor(setting, data.forecast, true));
  const yearSpeed = DAYS_PER_YEAR / SECONDS_PER_YEAR / usualDaysPerSecond(data.forecast, 'lifetime');
  setSpeed({ orbit: setting.view?.preset === 'follow' ? 0.1 : 0.5, life: 2, year: yearSpeed }[setting.time]);
  setPlaying(true);
}
