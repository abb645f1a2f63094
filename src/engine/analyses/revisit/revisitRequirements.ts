import { usesRevisit } from '../../../design/uses';
import { longestGap } from '../coverage/periods';
import { ORBIT_PARAMETERS, worstOf, type Requirement } from '../requirement';
import { targetRevisitsOf } from './revisit';

export const REVISIT_REQUIREMENTS = {
  revisitHours: {
    unit: 'h',
    direction: 'maximum',
    evaluate: (mission, limit) =>
      worstOf(
        targetRevisitsOf(mission).map((target) => ({
          ...longestGap(target, target.periodDays, limit, mission.trajectory),
          site: target.name,
        })),
        'maximum',
      ),
    cost: 'passSearch',
    dependsOn: ORBIT_PARAMETERS,
    isMappable: ({ design }) => usesRevisit(design),
  },
} satisfies Record<string, Requirement>;
