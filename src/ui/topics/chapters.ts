import type { SlideName } from '../../design/story';
import { BUDGET_CHAPTER } from './budget/chapter';
import type { Chapter, Staging } from './chapter';
import { COMPARE_CHAPTER } from './compare/chapter';
import { CONTACT_CHAPTER } from './contact/chapter';
import { COVERAGE_CHAPTER } from './coverage/chapter';
import { DRIFT_CHAPTER } from './drift/chapter';
import { FLEET_CHAPTER } from './fleet/chapter';
import { LIGHTING_CHAPTER } from './lighting/chapter';
import { METHOD_CHAPTER } from './method/chapter';
import { ODDS_CHAPTER } from './odds/chapter';
import { ORBIT_CHAPTER } from './orbit/chapter';
import { POWER_CHAPTER } from './power/chapter';
import { REMEDIES_CHAPTER } from './remedies/chapter';
import { REQUIREMENTS_CHAPTER } from './requirements/chapter';
import { REVISIT_CHAPTER } from './revisit/chapter';

/** In the order of the report. */
export const CHAPTERS = [
  REQUIREMENTS_CHAPTER,
  REMEDIES_CHAPTER,
  ORBIT_CHAPTER,
  DRIFT_CHAPTER,
  ODDS_CHAPTER,
  FLEET_CHAPTER,
  LIGHTING_CHAPTER,
  POWER_CHAPTER,
  COVERAGE_CHAPTER,
  REVISIT_CHAPTER,
  CONTACT_CHAPTER,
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
