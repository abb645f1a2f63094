import { isSunSynchronous, nodeTimeDriftMinAt } from '../../models/trajectory';
import { dailyLimit, ORBIT_PARAMETERS, type Requirement } from '../requirement';

export const DRIFT_REQUIREMENTS = {
  nodeTimeWindowMin: {
    unit: 'min',
    ...dailyLimit('maximum', () => (trajectory, day) => Math.abs(nodeTimeDriftMinAt(trajectory, day))),
    dependsOn: ORBIT_PARAMETERS,
    isMappable: ({ trajectory }) => isSunSynchronous(trajectory),
    tradeMeasure: {
      unit: 'min',
      scale: 'signed',
      valueOf: ({ trajectory }) => nodeTimeDriftMinAt(trajectory, trajectory.endDay),
      limitOf: ({ requirements }) => requirements.nodeTimeWindowMin,
    },
  },
} satisfies Record<string, Requirement>;
