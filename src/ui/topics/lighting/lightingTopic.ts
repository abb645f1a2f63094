import { onDemand } from '../../widgets/onDemand';
import type { Topic } from '../topic';

export const LIGHTING_TOPIC: Topic = {
  tab: {
    id: 'lighting',
    view: ['shadow', 'sun'],
    label: 'Lighting',
    tall: true,
    Body: onDemand(() => import('./LightingTab'), 'LightingTab'),
  },
};
