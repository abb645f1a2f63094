import { onDemand } from '../../widgets/onDemand';
import type { Topic } from '../topic';

export const MONTE_CARLO_TOPIC: Topic = {
  tab: {
    id: 'odds',
    label: 'Odds',
    view: ['overview', 'sun'],
    Body: onDemand(() => import('./MonteCarloTab'), 'MonteCarloTab'),
  },
};
