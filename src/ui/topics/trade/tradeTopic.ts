import { onDemand } from '../../widgets/onDemand';
import type { Topic } from '../topic';

export const TRADE_TOPIC: Topic = {
  tab: {
    id: 'trade',
    view: ['overview', 'sun'],
    label: 'Trade',
    tall: true,
    Body: onDemand(() => import('./TradeTab'), 'TradeTab'),
  },
};
