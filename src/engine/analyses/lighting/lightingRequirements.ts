import { targetsOf } from '../../../design/uses';
import type { Mission } from '../Mission';
import {
  dailyLimit,
  ORBIT_PARAMETERS,
  worstDailyValue,
  worstOf,
  type Effort,
  type Requirement,
  type WorstCase,
} from '../requirement';
import { eclipseMinAt } from './lighting';
import { findWorstLitSpan, OUT_OF_REACH_DEG, bestPassSunDeg, targetSunDeg } from './targetLight';

function minSunElevation({ design, trajectory }: Mission, limit: number, effort: Effort): WorstCase {
  const { camera } = design;
  const cases = targetsOf(design).map((target): WorstCase => {
    const isRun = effort === 'member';
    const quantity = isRun
      ? bestPassSunDeg(camera, target.latitudeDeg)
      : targetSunDeg(trajectory, camera, target);
    const daily = worstDailyValue(trajectory, quantity, limit, 'minimum');
    const { sunDeg, fromDay } = isRun
      ? { sunDeg: daily.worst, fromDay: 0 }
      : findWorstLitSpan(trajectory, camera, target, daily.worst);
    // A target that is only passed at night counts as out of reach.
    const worst = sunDeg < Math.min(0, limit) ? OUT_OF_REACH_DEG : sunDeg;
    const worstSpan = { worst, worstDay: fromDay, brokenDay: sunDeg < limit ? fromDay : null };
    const found = sunDeg < daily.worst ? worstOf([daily, worstSpan], 'minimum') : daily;
    return {
      ...found,
      site: target.name,
      ...(found.worst === OUT_OF_REACH_DEG && { note: 'outOfReach', brokenDay: found.brokenDay ?? 0 }),
    };
  });
  return cases.length > 0
    ? worstOf(cases, 'minimum')
    : worstDailyValue(trajectory, bestPassSunDeg(camera, 0), limit, 'minimum');
}

export const LIGHTING_REQUIREMENTS = {
  eclipseMin: { unit: 'min', ...dailyLimit('maximum', () => eclipseMinAt), dependsOn: ORBIT_PARAMETERS },
  sunElevationDeg: {
    unit: '°',
    direction: 'minimum',
    evaluate: minSunElevation,
    cost: 'daily',
    dependsOn: ORBIT_PARAMETERS,
  },
} satisfies Record<string, Requirement>;
