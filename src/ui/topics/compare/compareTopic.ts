import { onDemand } from '../../widgets/onDemand';
import type { Topic } from '../topic';

export const COMPARE_TOPIC: Topic = {
  tab: {
    id: 'compare',
    view: ['overview', 'sun'],
    label: 'Compare',
    tall: true,
    Body: onDemand(() => import('./CompareTab'), 'CompareTab'),
  },
};
