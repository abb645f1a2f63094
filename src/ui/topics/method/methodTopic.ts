import { onDemand } from '../../widgets/onDemand';
import type { Topic } from '../topic';

export const METHOD_TOPIC: Topic = {
  tab: {
    id: 'method',
    label: 'Method',
    tall: true,
    Body: onDemand(() => import('./MethodTab'), 'MethodTab'),
  },
};
