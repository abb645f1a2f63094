import { onDemand } from '../widgets/onDemand';
import { BUDGET_TOPIC } from './budget/budgetTopic';
import { COMPARE_TOPIC } from './compare/compareTopic';
import { CONTACT_TOPIC } from './contact/contactTopic';
import { COVERAGE_TOPIC } from './coverage/coverageTopic';
import { DRIFT_TOPIC } from './drift/driftTopic';
import { CONSTELLATION_TOPIC } from './constellation/constellationTopic';
import { LIGHTING_TOPIC } from './lighting/lightingTopic';
import { METHOD_TOPIC } from './method/methodTopic';
import { MONTE_CARLO_TOPIC } from './monteCarlo/monteCarloTopic';
import { ORBIT_TOPIC } from './orbit/orbitTopic';
import { POWER_TOPIC } from './power/powerTopic';
import { REQUIREMENTS_TOPIC } from './requirements/requirementsTopic';
import { REVISIT_TOPIC } from './revisit/revisitTopic';
import type { Topic } from './topic';
import { TRADE_TOPIC } from './trade/tradeTopic';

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
  CONSTELLATION_TOPIC,
  LIGHTING_TOPIC,
  POWER_TOPIC,
  COVERAGE_TOPIC,
  REVISIT_TOPIC,
  CONTACT_TOPIC,
  BUDGET_TOPIC,
  REQUIREMENTS_TOPIC,
  MONTE_CARLO_TOPIC,
  TRADE_TOPIC,
  COMPARE_TOPIC,
  story,
  METHOD_TOPIC,
];
