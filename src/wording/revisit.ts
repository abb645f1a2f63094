import { formatNumber, shorten } from '../base/format';
import { isNeverSeen } from '../engine/analyses/coverage/periods';
import { REVISIT_DAYS, type TargetRevisit } from '../engine/analyses/revisit/revisit';
import type { Trajectory } from '../engine/models/trajectory';
import { formatDays, formatHours, formatMissionDate } from './format';
import type { RequirementText } from './requirementText';
import type { TopicSummary } from './topicSummary';

/** Returns the target with the longest revisit time. */
export const worstTarget = (targetRevisits: readonly TargetRevisit[]): TargetRevisit =>
  targetRevisits.reduce((one, other) => (other.worst.hours > one.worst.hours ? other : one));

const neverImagedText = (site: string): string =>
  `${site === 'Equator' ? 'Part of the equator' : site} is never imaged`;

export function revisitSentence(targetRevisits: readonly TargetRevisit[], trajectory: Trajectory): string {
  const { name, worst } = worstTarget(targetRevisits);
  if (worst.hours === 0) return 'Every target is always in view.';
  if (isNeverSeen(worst, trajectory.endDay)) return `${neverImagedText(shorten(name, 40))}.`;
  return `The maximum revisit time is ${formatHours(worst.hours)}, at ${name === 'Equator' ? 'the equator' : shorten(name, 40)}, starting on ${formatMissionDate(trajectory, worst.fromDay)}.`;
}

export const formatMapRevisit = (hours: number): string =>
  Number.isNaN(hours)
    ? 'never imaged'
    : hours === Infinity
      ? `over ${REVISIT_DAYS} days`
      : formatHours(hours);

export const REVISIT_TEXT = {
  revisitHours: {
    label: 'Revisit time',
    fieldLabel: 'Maximum revisit time',
    explanation:
      'The revisit time is the gap between imaging opportunities. It is checked at every target, or along the whole equator if there is no target.',
    trade: { label: 'Maximum revisit time', format: formatHours },
    describe: ({ note }, { site }) => (note === 'neverSeen' ? neverImagedText(site) : undefined),
    advice: () =>
      'A larger off-nadir angle or another satellite would shorten the revisit time. So may a repeat ground track, which the search does not try.',
  },
} satisfies Record<string, RequirementText>;

export const REVISIT_SUMMARY: TopicSummary = {
  coversAllPlanes: true,
  paragraph: ({ topics: { targetRevisits }, trajectory }) =>
    targetRevisits && `Revisit: ${revisitSentence(targetRevisits, trajectory)}`,
  comparisonRows(_, data) {
    const revisits = data?.topics.targetRevisits;
    return revisits ? [['Maximum revisit time', formatHours(worstTarget(revisits).worst.hours)]] : [];
  },
};

export function imagingGapSentence({ name, worst }: TargetRevisit, trajectory: Trajectory): string {
  const gap = isNeverSeen(worst, trajectory.endDay)
    ? `in the whole design life of ${formatDays(trajectory.endDay)}`
    : `for ${formatNumber(worst.hours / 24)} days from ${formatMissionDate(trajectory, worst.fromDay)}`;
  return `${shorten(name, 40)} has no imaging opportunity ${gap}. The Sun elevation requirement does not check how often a target is in view, so set a maximum revisit time if that matters.`;
}
