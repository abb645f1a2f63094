import { Mission } from '../Mission';
import {
  dailyLimit,
  ORBIT_PARAMETERS,
  type Obstacle,
  type Requirement,
  type WorstCase,
} from '../requirement';
import { batteryDepthPercentAt, MAX_DEPTH_PERCENT, powerMarginPercentAt, powerOn } from './power';

const depth = dailyLimit('maximum', ({ power }) => (power ? batteryDepthPercentAt(power) : 'noPower'));

function evaluateDepth(mission: Mission, limit: number): WorstCase | Obstacle {
  const deepest = depth.evaluate(mission, Math.min(limit, MAX_DEPTH_PERCENT));
  const {
    design: { power },
    trajectory,
  } = mission;
  if (typeof deepest === 'string' || !power) return deepest;
  const isRecharged = powerOn(trajectory, power, deepest.worstDay ?? 0).powerW >= power.loadW;
  return isRecharged ? deepest : { ...deepest, note: 'notRefilled' };
}

const hasPower = ({ design }: Pick<Mission, 'design'>): boolean => design.power !== null;

export const POWER_REQUIREMENTS = {
  powerMarginPercent: {
    unit: '%',
    ...dailyLimit('minimum', ({ power }) => (power ? powerMarginPercentAt(power) : 'noPower')),
    dependsOn: ORBIT_PARAMETERS,
    implicitLimit: (mission) => (hasPower(mission) ? 0 : null),
    isMappable: hasPower,
  },
  batteryDepthPercent: {
    unit: '%',
    ...depth,
    evaluate: evaluateDepth,
    dependsOn: ORBIT_PARAMETERS,
    implicitLimit: (mission) => (hasPower(mission) ? 100 : null),
    isMappable: hasPower,
  },
} satisfies Record<string, Requirement>;
