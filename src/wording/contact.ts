import { formatNumber } from '../base/format';
import { sum } from '../base/math';
import { AVERAGING_DAYS, type Contact, type StationContact } from '../engine/analyses/contact/contact';
import type { Trajectory } from '../engine/models/trajectory';
import { formatHours, formatMissionDate } from './format';
import { roundedToward, type RequirementText } from './requirementText';
import type { TopicSummary } from './topicSummary';

export const formatGigabytes = (size: number): string =>
  `${formatNumber(size, size < 1 ? 3 : size < 100 ? 1 : 0)} GB`;

/** Formats a day's contact time, with its data volume if the design has a downlink rate. */
function dailyContactText({ gigabytesPerDay, minutesPerDay }: StationContact, minutes: number): string {
  const volume =
    gigabytesPerDay === null ? '' : ` (${formatGigabytes(gigabytesPerDay * (minutes / minutesPerDay || 0))})`;
  return `${formatNumber(minutes, 1)} min${volume}`;
}

export const contactSentence = (contact: Contact, trajectory: Trajectory): string =>
  contactSentences(contact, trajectory).join(' ');

export function contactSentences({ total, stations }: Contact, trajectory: Trajectory): string[] {
  if (total.passesPerDay === 0) return ['No ground station ever has contact with the satellite.'];
  if (total.gaps.worst.hours === 0)
    return [
      'The satellite is in contact at all times.',
      `That gives ${dailyContactText(total, total.minutesPerDay)} a day.`,
    ];
  const runningMin = total.runningMinutesPerDay;
  const worstMin = Math.min(...runningMin);
  const hasOverlaps = sum(stations.map(({ passesPerDay }) => passesPerDay)) > 1.01 * total.passesPerDay;
  return [
    `Daily contact averages ${dailyContactText(total, total.minutesPerDay)} in ${formatNumber(total.passesPerDay, 1)} passes${hasOverlaps ? ', counting overlapping passes once' : ''}.`,
    runningMin.length > 1 &&
      `The worst ${AVERAGING_DAYS} days, from ${formatMissionDate(trajectory, runningMin.indexOf(worstMin))}, average ${dailyContactText(total, worstMin)}.`,
    `The longest contact gap is ${formatHours(total.gaps.worst.hours)}.`,
  ].filter((sentence) => sentence !== false);
}

export const CONTACT_TEXT = {
  gigabytesPerDay: {
    label: 'Daily data volume',
    shortLabel: 'Data volume',
    fieldLabel: 'Minimum daily data volume',
    explanation:
      'This is the data downlinked in a day, averaged over the worst 30 consecutive days of the design life.',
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

export const CONTACT_SUMMARY: TopicSummary = {
  coversAllPlanes: true,
  paragraph: ({ topics: { contact }, trajectory }) =>
    contact && `Contact: ${contactSentence(contact, trajectory)}`,
  comparisonRows(_, data) {
    const total = data?.topics.contact?.total;
    return total ? [['Daily contact', dailyContactText(total, total.minutesPerDay)]] : [];
  },
};
