import { usesPower } from '../../../design/uses';
import { onDemand } from '../../widgets/onDemand';
import type { Topic } from '../topic';

export const POWER_TOPIC: Topic = {
  tab: {
    id: 'power',
    label: 'Power',
    view: ['shadow', 'sun'],
    tall: true,
    isUsed: usesPower,
    Body: onDemand(() => import('./PowerTab'), 'PowerTab'),
  },
};
