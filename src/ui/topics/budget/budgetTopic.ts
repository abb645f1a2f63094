import { onDemand } from '../../widgets/onDemand';
import type { Topic } from '../topic';
import { InjectionGroup, PropulsionGroup } from './PropulsionGroups';

export const BUDGET_TOPIC: Topic = {
  inputs: [InjectionGroup, PropulsionGroup],
  tab: {
    id: 'budget',
    view: ['burns', 'sun'],
    label: 'Budget',
    Body: onDemand(() => import('./BudgetTab'), 'BudgetTab'),
  },
};
