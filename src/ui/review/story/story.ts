import { useEffect, useMemo } from 'react';
import type { Design } from '../../../design/design';
import { SLIDES, type Exhibit, type StoryStep } from '../../../design/story';
import type { Stance } from '../../../design/view';
import type { Remedy } from '../../../engine/assessment/remedies/solve';
import { DAYS_PER_YEAR } from '../../../engine/astro/constants';
import { setPlaying, setSpeed } from '../../../store/clockStore';
import { factsNow, useFacts, type Facts } from '../../../store/facts';
import { useOdds } from '../../../store/oddsStore';
import { prefersStillness } from '../../../store/pageStore';
import { usualDaysPerSecond } from '../../../store/playback';
import { findRemedies, useRemedies } from '../../../store/remedyStore';
import { currentStance, takeStance } from '../../../store/stance';
import type { ReviewFacts } from '../../topics/chapter';
import { STAGINGS } from '../../topics/chapters';
import { useCompared } from '../../topics/compare/useCompared';
import { hasTrouble } from '../../topics/remedies/chapter';
import { stanceOf } from '../../topics/stanceOf';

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

export function slidesOf(facts: ReviewFacts): Slide[] {
  return stepsOf(facts.result.design).map((step) => {
    const staging = step.topic && STAGINGS[step.topic];
    const words = staging ? staging.words(facts) : ['', ''];
    const [takeaway = '', caption = ''] = words ?? [];
    return {
      step,
      title: step.title || (staging?.title ?? ''),
      takeaway: unbroken(takeaway),
      caption: step.caption || unbroken(caption),
      exhibit: step.exhibit ?? staging?.exhibit ?? 'none',
      applies: words !== null,
    };
  });
}

/** `isWhole` once the findings, every flight of the odds, the pins and any remedies are in. Those are sought only if `solves`. */
export function useReviewFacts(solves = true): { facts: ReviewFacts; isWhole: boolean } {
  const known = useFacts();
  const { reviewed, isBusy } = useCompared();
  const isSettled = useOdds((state) => state.of === known.result && state.isSettled);
  const solution = useRemedies((state) => state.solution);
  const isSought = useRemedies((state) => state.of !== null);
  const isSolved = useRemedies((state) => state.of !== null && state.progress === null);
  const needsSolving = solves && isSettled && hasTrouble(known);
  useEffect(() => void (needsSolving && !isSought && findRemedies()), [needsSolving, isSought]);
  return {
    facts: useMemo(() => ({ ...known, compared: reviewed, solution }), [known, reviewed, solution]),
    isWhole: isSettled && !isBusy && known.findings !== null && (!needsSolving || isSolved),
  };
}

/** The remedy that a step draws, if it draws one. */
export const remedyOf = ({ topic, stance }: StoryStep, facts: ReviewFacts): Remedy | null =>
  (topic && !stance && STAGINGS[topic].setting(facts).showsRemedy && facts.solution?.remedies[0]) || null;

/** The still picture of a step. */
export function stillOf({ topic, stance }: StoryStep, facts: Facts): Stance {
  return stance ?? (topic ? stanceOf(STAGINGS[topic].setting(facts), facts.result) : currentStance());
}

const SECONDS_PER_YEAR = 16;

/** Moves the camera and the clock to a step, and plays it if it moves. */
export function stageStep(step: StoryStep): void {
  const facts = factsNow();
  const setting = step.topic && !step.stance ? STAGINGS[step.topic].setting(facts) : undefined;
  if (!setting || typeof setting.time === 'number' || prefersStillness())
    return takeStance(stillOf(step, facts));
  takeStance(stanceOf(setting, facts.result, true));
  const yearSpeed = DAYS_PER_YEAR / SECONDS_PER_YEAR / usualDaysPerSecond(facts.result, 'lifetime');
  setSpeed({ orbit: setting.view?.preset === 'follow' ? 0.1 : 0.5, life: 2, year: yearSpeed }[setting.time]);
  setPlaying(true);
}
