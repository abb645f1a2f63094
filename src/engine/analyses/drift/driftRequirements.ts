import { isSunSynchronous, nodeTimeShiftMinAt } from '../../models/trajectory';
import { dailyLimit, ORBIT_PARAMETERS, type Requirement } from '../requirement';

export const DRIFT_REQUIREMENTS = {
  nodeTimeWindowMin: {
    unit: 'min',
    ...dailyLimit('maximum', () => (trajectory, day) => Math.abs(nodeTimeShiftMinAt(trajectory, day))),
    dependsOn: ORBIT_PARAMETERS,
    isMappable: ({ trajectory }) => isSunSynchronous(trajectory),
    tradeMeasure: {
      unit: 'min',
      scale: 'signed',
      valueOf: ({ trajectory }) => nodeTimeShiftMinAt(trajectory, trajectory.endDay),
      limitOf: ({ requirements }) => requirements.nodeTimeWindowMin,
    },
  },
} satisfies Record<string, Requirement>;
