import type { Site } from '../../../design/design';
import { targetsOf } from '../../../design/uses';
import { Mission } from '../Mission';
import {
  dailyLimit,
  ORBIT_PARAMETERS,
  worstDailyValue,
  worstOf,
  type Requirement,
  type WorstCase,
} from '../requirement';
import { eclipseMinAt } from './lighting';
import {
  bestDailyOpportunities,
  isHighOrbit,
  OUT_OF_REACH_DEG,
  parallelSunElevationDeg,
} from './targetLight';

function sunElevationAt(
  { design: { camera }, trajectory }: Mission,
  target: Site | null,
  limit: number,
): WorstCase {
  if (!target || !isHighOrbit(trajectory))
    return worstDailyValue(
      trajectory,
      parallelSunElevationDeg(camera, target?.latitudeDeg ?? 0),
      limit,
      'minimum',
    );
  const days = bestDailyOpportunities(trajectory, camera, target).map(
    ({ sunElevationDeg: worst, peakDay }) => ({
      worst,
      worstDay: peakDay,
      brokenDay: worst < limit ? peakDay : null,
    }),
  );
  return days.length > 0 ? worstOf(days, 'minimum') : { worst: OUT_OF_REACH_DEG, brokenDay: 0 };
}

export function minSunElevation(mission: Mission, limit: number): WorstCase {
  const targets = targetsOf(mission.design);
  const cases = (targets.length > 0 ? targets : [null]).map((target): WorstCase => {
    const found = { ...sunElevationAt(mission, target, limit), site: target?.name };
    return found.worst === OUT_OF_REACH_DEG
      ? { ...found, note: 'outOfReach', brokenDay: found.brokenDay ?? 0 }
      : found;
  });
  return worstOf(cases, 'minimum');
}

export const LIGHTING_REQUIREMENTS = {
  eclipseMin: { unit: 'min', ...dailyLimit('maximum', () => eclipseMinAt), dependsOn: ORBIT_PARAMETERS },
  sunElevationDeg: {
    unit: '°',
    direction: 'minimum',
    evaluate: minSunElevation,
    cost: ({ design, trajectory }) =>
      targetsOf(design).length > 0 && isHighOrbit(trajectory) ? 'passSearch' : 'daily',
    dependsOn: ORBIT_PARAMETERS,
  },
} satisfies Record<string, Requirement>;
