import { formatDate, shorten } from '../base/format';
import { isNeverSeen } from '../engine/analyses/coverage/periods';
import { REVISIT_DAYS, type TargetRevisit } from '../engine/analyses/revisit/revisit';
import { utcMsAt, type Trajectory } from '../engine/models/trajectory';
import { formatHours } from './format';
import type { RequirementText } from './requirementText';

/** Of the place that waits longest. */
export function revisitSentence(targetRevisits: readonly TargetRevisit[], trajectory: Trajectory): string {
  const { name, worst } = targetRevisits.reduce((one, other) =>
    other.worst.hours > one.worst.hours ? other : one,
  );
  if (worst.hours === 0) return 'Every target is always in view.';
  if (isNeverSeen(worst, trajectory.endDay))
    return `${shorten(name, 40)}: ${name === 'Equator' ? 'part of it is ' : ''}never seen.`;
  return `${shorten(name, 40)}: the longest wait is ${formatHours(worst.hours)}, from ${formatDate(utcMsAt(trajectory, worst.fromDay))}.`;
}

export const mapWaitText = (hours: number): string =>
  Number.isNaN(hours) ? 'never seen' : hours === Infinity ? `over ${REVISIT_DAYS} days` : formatHours(hours);

export const REVISIT_TEXT = {
  revisitHours: {
    label: 'Revisit time',
    fieldLabel: 'Maximum revisit time',
    explanation:
      'The revisit time is the gap between imaging opportunities. It is checked at every target, or along the whole equator if there is no target.',
    trade: { label: 'Maximum revisit time', format: formatHours },
    describe: ({ note }, { site }) =>
      note === 'neverSeen'
        ? `${site === 'Equator' ? 'Part of the equator' : site} is never imaged`
        : undefined,
    advice: () => 'A larger off-nadir angle or another satellite would shorten the revisit time.',
  },
} satisfies Record<string, RequirementText>;
