import type { SlideName } from '../../design/story';
import { BUDGET_CHAPTER } from './budget/budgetChapter';
import type { Chapter, RequirementScenes, SlideTemplate } from './chapter';
import { COMPARE_CHAPTER } from './compare/compareChapter';
import { CONSTELLATION_CHAPTER } from './constellation/constellationChapter';
import { CONTACT_CHAPTER } from './contact/contactChapter';
import { COVERAGE_CHAPTER } from './coverage/coverageChapter';
import { DRIFT_CHAPTER } from './drift/driftChapter';
import { ENVELOPE_CHAPTER } from './envelope/envelopeChapter';
import { LIFETIME_CHAPTER } from './lifetime/lifetimeChapter';
import { LIGHTING_CHAPTER } from './lighting/lightingChapter';
import { METHOD_CHAPTER } from './method/methodChapter';
import { MONTE_CARLO_CHAPTER } from './monteCarlo/monteCarloChapter';
import { ORBIT_CHAPTER } from './orbit/orbitChapter';
import { POWER_CHAPTER } from './power/powerChapter';
import { PROPOSALS_CHAPTER } from './proposals/proposalsChapter';
import { requirementsChapter } from './requirements/requirementsChapter';
import { REVISIT_CHAPTER } from './revisit/revisitChapter';
import { INPUTS_CHAPTER } from './summary/inputsChapter';
import { summaryChapter } from './summary/summaryChapter';

const TOPIC_CHAPTERS = [
  ORBIT_CHAPTER,
  DRIFT_CHAPTER,
  LIFETIME_CHAPTER,
  MONTE_CARLO_CHAPTER,
  CONSTELLATION_CHAPTER,
  LIGHTING_CHAPTER,
  POWER_CHAPTER,
  COVERAGE_CHAPTER,
  REVISIT_CHAPTER,
  CONTACT_CHAPTER,
  BUDGET_CHAPTER,
  ENVELOPE_CHAPTER,
  COMPARE_CHAPTER,
  INPUTS_CHAPTER,
  METHOD_CHAPTER,
];

const SCENES: RequirementScenes = Object.assign({}, ...TOPIC_CHAPTERS.map((one) => one.requirementScenes));

const templatesOf = (chapters: readonly Chapter[]): Record<SlideName, SlideTemplate> =>
  Object.assign({}, ...chapters.map(({ slides }) => slides));

const SUMMARISED = [requirementsChapter(SCENES), PROPOSALS_CHAPTER, ...TOPIC_CHAPTERS];

/** In the order of the report. */
export const CHAPTERS = [summaryChapter(templatesOf(SUMMARISED)), ...SUMMARISED];

export const SLIDE_TEMPLATES = templatesOf(CHAPTERS);

export const EXHIBIT_VIEWS: Required<NonNullable<Chapter['exhibits']>> = Object.assign(
  { none: { name: 'Scene alone', contents: () => [] } },
  ...CHAPTERS.map(({ exhibits }) => exhibits),
);
