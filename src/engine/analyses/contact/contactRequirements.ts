import { stationsOf, usesContact } from '../../../design/uses';
import { longestGap } from '../coverage/periods';
import type { Mission } from '../Mission';
import {
  ALTITUDE_PARAMETERS,
  worstOf,
  type Obstacle,
  type Requirement,
  type WorstCase,
} from '../requirement';
import { contactOf, gigabytesIn } from './contact';

/** The mean daily data volume of the worst 30 consecutive days. */
function minDataVolume(mission: Mission, limit: number): WorstCase | Obstacle {
  const { downlinkMbps } = mission.design;
  if (downlinkMbps === null) return 'noDownlink';
  const contact = contactOf(mission);
  if (!contact) return 'noStation';
  const periods = contact.total.runningMinutesPerDay.map((minutes, worstDay) => {
    const worst = gigabytesIn(minutes, downlinkMbps);
    return { worst, worstDay, brokenDay: worst < limit ? worstDay : null };
  });
  return worstOf(periods, 'minimum');
}

export const CONTACT_REQUIREMENTS = {
  gigabytesPerDay: {
    unit: 'GB',
    direction: 'minimum',
    evaluate: minDataVolume,
    cost: 'passSearch',
    isForConstellation: true,
    canFailEarly: true,
    dependsOn: ALTITUDE_PARAMETERS,
    isMappable: ({ design }) => design.downlinkMbps !== null && stationsOf(design).length > 0,
  },
  contactGapHours: {
    unit: 'h',
    direction: 'maximum',
    evaluate(mission, limit) {
      const contact = contactOf(mission);
      return contact ? longestGap(contact.total.gaps, limit, mission.trajectory) : 'noStation';
    },
    cost: 'passSearch',
    isForConstellation: true,
    canFailEarly: true,
    dependsOn: ALTITUDE_PARAMETERS,
    isMappable: ({ design }) => usesContact(design) && stationsOf(design).length > 0,
  },
} satisfies Record<string, Requirement>;
