import * as z from 'zod/mini';
import { group, listOf, oneOf, text } from '../base/schemaParts';
import { input } from './inputs/declare';
import { MAX_NAME_LENGTH } from './inputs/mission';
import { viewStateSchema, type ViewState } from './view';

/** The ids of the slide templates. Design files store these ids and those below, so they must never change. */
export const SLIDES = [
  'orbit',
  'angles',
  'synchronous',
  'drift',
  'lifetime',
  'fleet',
  'lighting',
  'power',
  'coverage',
  'revisit',
  'contact',
  'budget',
  'comparison',
  'odds',
  'verdict',
  'remedies',
  'summary',
  'image',
  'envelope',
  'worstCase',
  'inputs',
] as const;
export type SlideName = (typeof SLIDES)[number];

/** The ids of the charts and tables that a slide can show. */
export const EXHIBITS = [
  'none',
  'elements',
  'drift',
  'inclination',
  'lighting',
  'groundLight',
  'coverage',
  'budget',
  'comparison',
  'verdicts',
  'summary',
  'turning',
  'odds',
  'remedies',
  'power',
  'contact',
  'revisit',
  'fleet',
  'decay',
  'findings',
  'envelope',
  'inputs',
] as const;

export type Exhibit = (typeof EXHIBITS)[number];

/**
 * One step of the story. Omitted fields come from the slide template `topic`, with the design's current numbers.
 */
export interface StoryStep {
  readonly topic?: SlideName;
  readonly title?: string;
  readonly caption?: string;
  readonly exhibit?: Exhibit;
  readonly stance?: ViewState;
  /** A backup slide comes after the main story. */
  readonly backup?: boolean;
}

export const MAX_STEPS = 60;
export const MAX_CAPTION_LENGTH = 600;

const step = group({
  topic: z.optional(oneOf(...SLIDES)),
  title: z.optional(text(MAX_NAME_LENGTH)),
  caption: z.optional(text(MAX_CAPTION_LENGTH)),
  exhibit: z.optional(oneOf(...EXHIBITS)),
  stance: z.optional(viewStateSchema),
  backup: z.optional(oneOf(true, false)),
});

/** The steps of the presentation. `null` selects the default story. */
export const STORY = input<readonly StoryStep[] | null>(z.nullable(listOf(step, MAX_STEPS)), null);
