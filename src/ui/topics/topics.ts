import { onDemand } from '../widgets/onDemand';
import { BUDGET_TOPIC } from './budget/topic';
import { COMPARE_TOPIC } from './compare/topic';
import { CONTACT_TOPIC } from './contact/topic';
import { COVERAGE_TOPIC } from './coverage/topic';
import { DRIFT_TOPIC } from './drift/topic';
import { FLEET_TOPIC } from './fleet/topic';
import { LIGHTING_TOPIC } from './lighting/topic';
import { METHOD_TOPIC } from './method/topic';
import { ODDS_TOPIC } from './odds/topic';
import { ORBIT_TOPIC } from './orbit/topic';
import { POWER_TOPIC } from './power/topic';
import { REQUIREMENTS_TOPIC } from './requirements/topic';
import { REVISIT_TOPIC } from './revisit/topic';
import type { Topic } from './topic';
import { TRADE_TOPIC } from './trade/topic';

const story: Topic = {
  tab: {
    id: 'story',
    label: 'Story',
    tall: true,
    Body: onDemand(() => import('../review/story/StoryTab'), 'StoryTab'),
  },
};

/** In the order of the design panel and the dock. */
export const TOPICS = [
  ORBIT_TOPIC,
  DRIFT_TOPIC,
  FLEET_TOPIC,
  LIGHTING_TOPIC,
  POWER_TOPIC,
  COVERAGE_TOPIC,
  REVISIT_TOPIC,
  CONTACT_TOPIC,
  BUDGET_TOPIC,
  REQUIREMENTS_TOPIC,
  ODDS_TOPIC,
  TRADE_TOPIC,
  COMPARE_TOPIC,
  story,
  METHOD_TOPIC,
];
