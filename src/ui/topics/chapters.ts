import type { SlideName } from '../../design/story';
import { BUDGET_CHAPTER } from './budget/budgetChapter';
import type { Chapter, RequirementScenes, SlideTemplate } from './chapter';
import { COMPARE_CHAPTER } from './compare/compareChapter';
import { CONSTELLATION_CHAPTER } from './constellation/constellationChapter';
import { CONTACT_CHAPTER } from './contact/contactChapter';
import { COVERAGE_CHAPTER } from './coverage/coverageChapter';
import { DRIFT_CHAPTER } from './drift/driftChapter';
import { LIFETIME_CHAPTER } from './lifetime/lifetimeChapter';
import { LIGHTING_CHAPTER } from './lighting/lightingChapter';
import { METHOD_CHAPTER } from './method/methodChapter';
import { MONTE_CARLO_CHAPTER } from './monteCarlo/monteCarloChapter';
import { ORBIT_CHAPTER } from './orbit/orbitChapter';
import { POWER_CHAPTER } from './power/powerChapter';
import { proposalsChapter } from './proposals/proposalsChapter';
import { requirementsChapter } from './requirements/requirementsChapter';
import { REVISIT_CHAPTER } from './revisit/revisitChapter';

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
  COMPARE_CHAPTER,
  METHOD_CHAPTER,
];

const SCENES: RequirementScenes = Object.assign({}, ...TOPIC_CHAPTERS.map((one) => one.requirementScenes));

/** In the order of the report. */
export const CHAPTERS = [requirementsChapter(SCENES), proposalsChapter(SCENES), ...TOPIC_CHAPTERS];

export const SLIDE_TEMPLATES: Record<SlideName, SlideTemplate> = Object.assign(
  {},
  ...CHAPTERS.map(({ slides }) => slides),
);
export const EXHIBIT_VIEWS: Required<NonNullable<Chapter['exhibits']>> = Object.assign(
  { none: { name: 'No chart', contents: () => [] } },
  ...CHAPTERS.map(({ exhibits }) => exhibits),
);
