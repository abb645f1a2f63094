import { usesConstellation } from '../../../design/uses';
import { onDemand } from '../../widgets/onDemand';
import type { Topic } from '../topic';

export const CONSTELLATION_TOPIC: Topic = {
  tab: {
    id: 'satellites',
    label: 'Satellites',
    view: ['fleet', 'sun'],
    isUsed: usesConstellation,
    Body: onDemand(() => import('./ConstellationTab'), 'ConstellationTab'),
  },
};
