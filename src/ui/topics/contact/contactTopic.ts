import { usesContact } from '../../../design/uses';
import { onDemand } from '../../widgets/onDemand';
import type { Topic } from '../topic';

export const CONTACT_TOPIC: Topic = {
  tab: {
    id: 'contact',
    label: 'Contact',
    view: ['pass', 'earth'],
    tall: true,
    isUsed: usesContact,
    Body: onDemand(() => import('./ContactTab'), 'ContactTab'),
  },
};
