import { usesFleet } from '../../../design/uses';
import { onDemand } from '../../widgets/onDemand';
import type { Topic } from '../topic';

export const FLEET_TOPIC: Topic = {
  tab: {
    id: 'satellites',
    label: 'Satellites',
    view: ['fleet', 'sun'],
    isUsed: usesFleet,
    Body: onDemand(() => import('./FleetTab'), 'FleetTab'),
  },
};
