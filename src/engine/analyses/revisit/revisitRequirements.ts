import { targetsOf, usesRevisit } from '../../../design/uses';
import { isNeverSeen, longestGap } from '../coverage/periods';
import { cached } from '../Mission';
import { ORBIT_PARAMETERS, worstOf, type Requirement } from '../requirement';
import { targetRevisitsOf, type TargetRevisit } from './revisit';

export const REVISIT_REQUIREMENTS = {
  revisitHours: {
    unit: 'h',
    direction: 'maximum',
    evaluate: (mission, limit) =>
      worstOf(
        targetRevisitsOf(mission).map((target) => ({
          ...longestGap(target, limit, mission.trajectory),
          site: target.name,
        })),
        'maximum',
      ),
    cost: 'passSearch',
    isForConstellation: true,
    canFailEarly: true,
    dependsOn: ORBIT_PARAMETERS,
    isMappable: ({ design }) => usesRevisit(design),
  },
} satisfies Record<string, Requirement>;

const LONG_GAP_HOURS = 30 * 24;

export const longImagingGapOf = cached((mission): TargetRevisit | null => {
  const { sunElevationDeg, revisitHours } = mission.design.requirements;
  if (sunElevationDeg === null || revisitHours !== null || targetsOf(mission.design).length === 0)
    return null;
  const longest = targetRevisitsOf(mission).reduce((one, other) =>
    other.worst.hours > one.worst.hours ? other : one,
  );
  return longest.worst.hours > LONG_GAP_HOURS || isNeverSeen(longest.worst, mission.trajectory.endDay)
    ? longest
    : null;
});
