import type { SlideName } from '../../design/story';
import { BUDGET_CHAPTER } from './budget/chapter';
import type { Chapter, Staging } from './chapter';
import { COMPARE_CHAPTER } from './compare/chapter';
import { COVERAGE_CHAPTER } from './coverage/chapter';
import { DRIFT_CHAPTER } from './drift/chapter';
import { LIGHTING_CHAPTER } from './lighting/chapter';
import { METHOD_CHAPTER } from './method/chapter';
import { ORBIT_CHAPTER } from './orbit/chapter';
import { REQUIREMENTS_CHAPTER } from './requirements/chapter';

/** In the order of the report. */
export const CHAPTERS = [
  REQUIREMENTS_CHAPTER,
  ORBIT_CHAPTER,
  DRIFT_CHAPTER,
  LIGHTING_CHAPTER,
  COVERAGE_CHAPTER,
  BUDGET_CHAPTER,
  COMPARE_CHAPTER,
  METHOD_CHAPTER,
];

export const STAGINGS: Record<SlideName, Staging> = Object.assign(
  {},
  ...CHAPTERS.map(({ slides }) => slides),
);
export const EXHIBIT_VIEWS: Required<NonNullable<Chapter['exhibits']>> = Object.assign(
  { none: { name: 'No chart', pieces: () => [] } },
  ...CHAPTERS.map(({ exhibits }) => exhibits),
);
