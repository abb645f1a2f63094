import { BUDGET_SUMMARY } from './budget';
import { CONSTELLATION_SUMMARY } from './constellation';
import { CONTACT_SUMMARY } from './contact';
import { COVERAGE_SUMMARY } from './coverage';
import { DRIFT_SUMMARY } from './drift';
import { LIFETIME_SUMMARY } from './lifetime';
import { LIGHTING_SUMMARY } from './lighting';
import { POWER_SUMMARY } from './power';
import { REVISIT_SUMMARY } from './revisit';

/** In the order of the comparison and of the command line's summary. */
export const TOPIC_SUMMARIES = [
  DRIFT_SUMMARY,
  LIFETIME_SUMMARY,
  BUDGET_SUMMARY,
  CONSTELLATION_SUMMARY,
  LIGHTING_SUMMARY,
  COVERAGE_SUMMARY,
  POWER_SUMMARY,
  CONTACT_SUMMARY,
  REVISIT_SUMMARY,
];
