import type { Mission } from '../Mission';
import { dailyLimit, ORBIT_PARAMETERS, type Requirement } from '../requirement';
import { batteryDepthPercentAt, powerMarginPercentAt } from './power';

const margin = dailyLimit('minimum', ({ power }) => (power ? powerMarginPercentAt(power) : 'noPower'));
const depth = dailyLimit('maximum', ({ power }) => (power ? batteryDepthPercentAt(power) : 'noPower'));

const hasPower = ({ design }: Pick<Mission, 'design'>): boolean => design.power !== null;

export const POWER_REQUIREMENTS = {
  powerMarginPercent: {
    unit: '%',
    ...margin,
    dependsOn: ORBIT_PARAMETERS,
    implicitLimit: (mission) => (hasPower(mission) ? 0 : null),
    isMappable: hasPower,
  },
  batteryDepthPercent: {
    unit: '%',
    ...depth,
    // The depth assumes a full battery, which an array that falls short of the load cannot provide.
    evaluate(mission, limit, effort) {
      const deepest = depth.evaluate(mission, limit, effort);
      if (typeof deepest === 'string' || effort !== 'exact') return deepest;
      const minMargin = margin.evaluate(mission, 0, effort);
      return typeof minMargin !== 'string' && minMargin.worst < 0
        ? { ...deepest, note: 'notRefilled' }
        : deepest;
    },
    dependsOn: ORBIT_PARAMETERS,
    implicitLimit: (mission) => (hasPower(mission) ? 100 : null),
    isMappable: hasPower,
  },
} satisfies Record<string, Requirement>;
