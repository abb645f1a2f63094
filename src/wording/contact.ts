import { formatNumber } from '../base/format';
import { at, sum } from '../base/math';
import type { Contact } from '../engine/analyses/contact/contact';
import { utcMsAt, type Trajectory } from '../engine/models/trajectory';
import { formatHours, formatMonth } from './format';
import { roundedToward, type RequirementText } from './requirementText';

export const formatGigabytes = (size: number): string =>
  `${formatNumber(size, size < 1 ? 3 : size < 100 ? 1 : 0)} GB`;

export function contactSentence({ total, stations, monthDays }: Contact, trajectory: Trajectory): string {
  if (total.passesPerDay === 0) return 'No station ever sees the satellite.';
  const minutes = total.monthly.minutesPerDay;
  const leanest = minutes.indexOf(Math.min(...minutes));
  const leanData =
    total.gigabytesPerDay === null
      ? ''
      : ` and ${formatGigabytes((total.gigabytesPerDay * at(minutes, leanest)) / total.minutesPerDay)}`;
  const change =
    minutes.length > 1
      ? ` The leanest month is ${formatMonth(utcMsAt(trajectory, (leanest + 0.5) * monthDays))}, with ${formatNumber(at(minutes, leanest), 1)} min${leanData}.`
      : '';
  const data = total.gigabytesPerDay === null ? '' : ` and ${formatGigabytes(total.gigabytesPerDay)}`;
  const isMerged = sum(stations.map(({ passesPerDay }) => passesPerDay)) > 1.01 * total.passesPerDay;
  return `${formatNumber(total.passesPerDay, 1)} passes a day${isMerged ? ', counting those that overlap as one,' : ''} give ${formatNumber(total.minutesPerDay, 1)} min${data}.${change} The longest gap is ${formatHours(total.gaps.worst.hours)}.`;
}

export const CONTACT_TEXT = {
  gigabytesPerDay: {
    label: 'Daily data volume',
    fieldLabel: 'Minimum daily data volume',
    explanation: 'This is the data downlinked in a day, averaged over the worst month of the design life.',
    trade: { label: 'Minimum daily data volume', format: formatGigabytes },
    advice: ({ worst, limit }, { downlinkMbps }) =>
      downlinkMbps !== null &&
      worst > 0 &&
      `A downlink rate of ${roundedToward((downlinkMbps * limit) / worst, Math.ceil)} Mbit/s would meet the data volume. Another ground station would also help.`,
  },
  contactGapHours: {
    label: 'Contact gap',
    fieldLabel: 'Maximum contact gap',
    explanation:
      'A contact gap is a period in which no ground station has a satellite above its elevation mask.',
    trade: { label: 'Longest contact gap', format: formatHours },
    describe: ({ note }) => (note === 'neverSeen' ? 'No ground station ever has contact' : undefined),
    advice: () => 'Another ground station would shorten the contact gap.',
  },
} satisfies Record<string, RequirementText>;
