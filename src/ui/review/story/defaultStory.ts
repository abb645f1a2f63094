import type { SlideName, StoryStep } from '../../../design/story';
import type { ReviewData } from '../../topics/chapter';
import { SLIDE_TEMPLATES } from '../../topics/chapters';

const MAX_MAIN_SLIDES = 12;

/** The main story, in the order in which it is told. */
const MAIN: readonly SlideName[] = [
  'summary',
  'verdict',
  'orbit',
  'synchronous',
  'fleet',
  'drift',
  'lifetime',
  'image',
  'lighting',
  'power',
  'revisit',
  'contact',
  'budget',
  'envelope',
  'comparison',
  'remedies',
];

/** When more of those apply than fit, these move to the backup, from the first. */
const FIRST_TO_BACKUP: readonly SlideName[] = [
  'lighting',
  'orbit',
  'budget',
  'contact',
  'revisit',
  'fleet',
  'comparison',
];

const BACKUP: readonly SlideName[] = ['worstCase', 'odds', 'angles', 'coverage', 'inputs'];

export function defaultStory(data: ReviewData): StoryStep[] {
  const applying = MAIN.filter((topic) => SLIDE_TEMPLATES[topic].slideText(data));
  // With no power slide, the lighting slide has the close-up of the spacecraft, and stays.
  const movable = FIRST_TO_BACKUP.filter(
    (topic) => applying.includes(topic) && (topic !== 'lighting' || applying.includes('power')),
  );
  const moved = movable.slice(0, Math.max(0, applying.length - MAX_MAIN_SLIDES));
  return [
    ...MAIN.filter((topic) => !moved.includes(topic)).map((topic) => ({ topic })),
    ...[...MAIN.filter((topic) => moved.includes(topic)), ...BACKUP].map((topic) => ({
      topic,
      backup: true,
    })),
  ];
}
