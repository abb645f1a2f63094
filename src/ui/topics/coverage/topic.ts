import { onDemand } from '../../widgets/onDemand';
import type { Topic } from '../topic';
import { CameraGroup } from './CameraGroup';

export const COVERAGE_TOPIC: Topic = {
  inputs: [CameraGroup],
  tab: {
    id: 'coverage',
    label: 'Coverage',
    tall: true,
    Body: onDemand(() => import('./CoverageTab'), 'CoverageTab'),
  },
};
