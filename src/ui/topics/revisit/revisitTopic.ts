import { usesRevisit } from '../../../design/uses';
import { onDemand } from '../../widgets/onDemand';
import type { Topic } from '../topic';

export const REVISIT_TOPIC: Topic = {
  tab: {
    id: 'revisit',
    label: 'Revisit',
    view: ['revisit', 'earth'],
    tall: true,
    isUsed: usesRevisit,
    Body: onDemand(() => import('./RevisitTab'), 'RevisitTab'),
  },
};
