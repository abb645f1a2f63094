import { liveScene } from '../../services';
import { onDemand } from '../../widgets/onDemand';
import type { Topic } from '../topic';
import { EnvironmentGroup } from './EnvironmentGroup';

export const DRIFT_TOPIC: Topic = {
  inputs: [EnvironmentGroup],
  tab: {
    id: 'drift',
    label: 'Drift',
    Body: onDemand(() => liveScene.firstFrame().then(() => import('./DriftTab')), 'DriftTab'),
  },
};
