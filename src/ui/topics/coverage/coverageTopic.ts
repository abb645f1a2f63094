import { onDemand } from '../../widgets/onDemand';
import type { Topic } from '../topic';
import { CameraGroup } from './CameraGroup';

export const COVERAGE_TOPIC: Topic = {
  inputs: [CameraGroup],
  tab: {
    id: 'coverage',
    view: ['ground', 'earth'],
    label: 'Coverage',
    tall: true,
    Body: onDemand(() => import('./CoverageTab'), 'CoverageTab'),
  },
};
