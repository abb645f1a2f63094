import { useMemo } from 'react';
import type { Design } from '../../../design/design';
import { SLIDES, type Exhibit, type StoryStep } from '../../../design/story';
import { DAYS_PER_YEAR } from '../../../engine/astro/constants';
import { setDay, setPlaying, setSpeed } from '../../../store/clockStore';
import { useFindings } from '../../../store/findingsStore';
import { useOddsOf } from '../../../store/oddsStore';
import { prefersStillness, usePage } from '../../../store/pageStore';
import { usePins } from '../../../store/pinStore';
import { usualDaysPerSecond } from '../../../store/playback';
import { useResult } from '../../../store/resultStore';
import { takeStance } from '../../../store/stance';
import type { Facts } from '../../topics/chapter';
import { STAGINGS } from '../../topics/chapters';
import { stanceOf } from '../../topics/stanceOf';

/** A step with its blanks filled in. */
export interface Slide {
  readonly step: StoryStep;
  readonly title: string;
  readonly caption: string;
  readonly exhibit: Exhibit;
  readonly applies: boolean;
}

export const stepsOf = ({ story }: Design): readonly StoryStep[] =>
  story ?? SLIDES.map((topic) => ({ topic }));

/** Keeps a number on the line of its unit. */
const unbroken = (text: string): string =>
  text.replace(/(?<=\d) (?=(km|kg|min|m|h|years?|days?)\b)| (?==)|(?<==) /g, '\u00a0');

function slidesOf(facts: Facts): Slide[] {
  return stepsOf(facts.result.design).map((step) => {
    const staging = step.topic && STAGINGS[step.topic];
    const generated = staging ? staging.caption(facts) : '';
    return {
      step,
      title: step.title || (staging?.title ?? ''),
      caption: step.caption || unbroken(generated ?? ''),
      exhibit: step.exhibit ?? staging?.exhibit ?? 'none',
      applies: generated !== null,
    };
  });
}

export function useSlides(): Slide[] {
  const result = useResult((state) => state.result);
  const findings = useFindings((state) => (state.of === result ? state.findings : null));
  const odds = useOddsOf(result);
  const pins = usePins((state) => state.pins);
  const node = usePage((page) => page.node);
  return useMemo(
    () => slidesOf({ result, findings, odds, pins, node }),
    [result, findings, odds, pins, node],
  );
}

const SECONDS_PER_YEAR = 14;

/** Moves the camera and the clock to a step, and plays it if it moves. */
export function stageStep({ topic, stance }: StoryStep): void {
  if (stance || !topic) return stance && takeStance(stance);
  const { result } = useResult.getState();
  const { time } = STAGINGS[topic];
  takeStance(stanceOf(STAGINGS[topic], result));
  if (time === 'launch' || time === 'end') return;
  if (prefersStillness()) return time === 'life' ? setDay(Infinity) : undefined;
  const yearSpeed = DAYS_PER_YEAR / SECONDS_PER_YEAR / usualDaysPerSecond(result, 'lifetime');
  setSpeed({ orbit: 0.5, life: 2, year: yearSpeed }[time]);
  setPlaying(true);
}
