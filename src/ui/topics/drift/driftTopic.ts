import { onDemand } from '../../widgets/onDemand';
import type { Topic } from '../topic';
import { EnvironmentGroup } from './EnvironmentGroup';

export const DRIFT_TOPIC: Topic = {
  inputs: [EnvironmentGroup],
  tab: {
    id: 'drift',
    view: ['overview', 'sun'],
    label: 'Drift',
    Body: onDemand(() => import('./DriftTab'), 'DriftTab'),
  },
};
