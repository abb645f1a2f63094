import type { Design } from '../../../design/design';
import type { Exhibit, SlideName, StoryStep } from '../../../design/story';
import type { ViewState } from '../../../design/view';
import { DAYS_PER_YEAR } from '../../../engine/astro/constants';
import { setPlaying, setSpeed } from '../../../store/clockStore';
import { currentResults, type CurrentResults } from '../../../store/currentResults';
import { prefersReducedMotion } from '../../../store/pageStore';
import { defaultDaysPerSecond } from '../../../store/playback';
import { restoreViewState } from '../../../store/viewState';
import { joinSentences, keepUnitsWithNumbers } from '../../../wording/format';
import { PENDING, type ReviewData } from '../../topics/chapter';
import { EXHIBIT_VIEWS, SLIDE_TEMPLATES } from '../../topics/chapters';
import { viewStateFor } from '../../topics/viewStateFor';
import { defaultStory } from './defaultStory';

/** A step of the story, with the defaults from its template filled in. */
export interface Slide {
  readonly step: StoryStep;
  /** The subject of a generated slide. */
  readonly name: string;
  readonly title: string;
  readonly caption: string;
  readonly exhibit: Exhibit;
  /** Why an exhibit that the user chose is empty or unfinished. The caption ends with it. */
  readonly exhibitNote: string;
  readonly applies: boolean;
}

const stepsOf = (data: ReviewData): readonly StoryStep[] => data.forecast.design.story ?? defaultStory(data);

const exhibitOf = ({ topic, exhibit }: StoryStep): Exhibit =>
  exhibit ?? (topic ? SLIDE_TEMPLATES[topic].exhibit : 'none');

/** The results that take seconds to compute, each with the ids of the slides and exhibits that show it. */
const SHOWN_IN = {
  envelope: ['envelope', 'findings'],
  remedies: ['remedies', 'findings'],
  reentry: ['lifetime', 'decay', 'odds'],
} as const satisfies Record<string, readonly (SlideName | Exhibit)[]>;
export type CostlySubject = keyof typeof SHOWN_IN;

/** Returns whether any slide shows a costly result. */
export const storyShows = ({ story }: Design, subject: CostlySubject): boolean =>
  story === null ||
  story.some((step) => SHOWN_IN[subject].some((id) => id === step.topic || id === exhibitOf(step)));

function exhibitNoteOf({ topic, exhibit }: StoryStep, data: ReviewData): string {
  if (!exhibit || exhibit === 'none' || exhibit === exhibitOf({ topic })) return '';
  const { name, needs, contents } = EXHIBIT_VIEWS[exhibit];
  // The exhibit's own slide knows whether it applies, and whether its results are still being computed.
  const ownText = Object.values(SLIDE_TEMPLATES)
    .find((one) => one.exhibit === exhibit)
    ?.slideText(data);
  if (ownText === PENDING) return PENDING[1];
  if (contents(data).length > 0) return '';
  if (ownText) return ownText[0] || ownText[1];
  return data.analyses
    ? `The exhibit “${name}” ${needs ? `needs ${needs}` : 'does not apply to this design'}.`
    : PENDING[1];
}

export function slideOf(step: StoryStep, data: ReviewData): Slide {
  const template = step.topic && SLIDE_TEMPLATES[step.topic];
  const slideText = template ? template.slideText(data) : ['', ''];
  const [conclusion = '', caption = ''] = (slideText ?? []).map(keepUnitsWithNumbers);
  const exhibitNote = exhibitNoteOf(step, data);
  return {
    step,
    exhibitNote,
    name: template?.name ?? '',
    title: step.title || conclusion.replace(/\.$/, '') || (template?.name ?? ''),
    // Under the user's own title, the generated conclusion opens the caption.
    caption: joinSentences(
      step.title && conclusion,
      step.caption || caption,
      caption !== exhibitNote && exhibitNote,
    ),
    exhibit: exhibitOf(step),
    applies: slideText !== null,
  };
}

/** Returns the slides that apply, in the order in which they are shown: the main story, then the backup. */
export const slidesOf = (data: ReviewData): Slide[] =>
  stepsOf(data)
    .map((step) => slideOf(step, data))
    .filter(({ applies }) => applies)
    .sort((a, b) => Number(a.step.backup ?? false) - Number(b.step.backup ?? false));

/** Returns the view of the scene that a slide shows, or `null` if the scene is not evidence on it. */
export function slideViewState(
  { step: { topic, stance }, exhibit }: Slide,
  data: CurrentResults,
): ViewState | null {
  const setup = topic && SLIDE_TEMPLATES[topic].sceneSetup?.(data);
  if (stance) return stance;
  if (setup) return viewStateFor(setup, data.forecast);
  return exhibit === 'none' ? viewStateFor({ time: 0 }, data.forecast) : null;
}

const SECONDS_PER_YEAR = 16;

/** Moves the camera and the clock to a slide, and starts playback if the slide is animated. */
export function showSlide(slide: Slide): void {
  const data = currentResults();
  const { topic, stance } = slide.step;
  const setup = topic && !stance ? SLIDE_TEMPLATES[topic].sceneSetup?.(data) : undefined;
  if (!setup || typeof setup.time === 'number' || prefersReducedMotion()) {
    const viewState = slideViewState(slide, data);
    return viewState ? restoreViewState(viewState) : setPlaying(false);
  }
  restoreViewState(viewStateFor(setup, data.forecast, true));
  const yearSpeed = DAYS_PER_YEAR / SECONDS_PER_YEAR / defaultDaysPerSecond(data.forecast, 'lifetime');
  setSpeed({ orbit: 0.5, life: 2, year: yearSpeed }[setup.time]);
  setPlaying(true);
}
