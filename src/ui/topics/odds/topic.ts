import { onDemand } from '../../widgets/onDemand';
import type { Topic } from '../topic';

export const ODDS_TOPIC: Topic = {
  tab: {
    id: 'odds',
    label: 'Odds',
    view: ['overview', 'sun'],
    Body: onDemand(() => import('./OddsTab'), 'OddsTab'),
  },
};
