import { formatDate, formatNumber } from '../base/format';
import type { Access } from '../engine/analyses/coverage/access';
import { utcMsAt, type Trajectory } from '../engine/models/trajectory';
import { formatDays } from './format';
import type { RequirementText } from './requirementText';

export function accessSentence(access: Access, trajectory: Trajectory): string {
  const [fromDay, toDay] = access.spanDays;
  const span = formatDays(toDay - fromDay);
  if (access.kind === 'station') {
    return `${formatNumber(access.contactMinPerDay, 1)} min of contact a day: ${access.passes.length} passes in ${span} from ${formatDate(utcMsAt(trajectory, fromDay))}.`;
  }
  if (access.opportunities.length === 0) return `No daylight imaging chance in ${span}.`;
  return `${access.opportunities.length} daylight chances in ${span}. The longest wait is ${formatDays(access.longestGapDays)}.`;
}

export const COVERAGE_TEXT = {
  resolutionM: {
    label: 'Ground sample distance',
    fieldLabel: 'Maximum GSD',
    explanation:
      'The ground sample distance (GSD) is the size of one pixel on the ground. It is evaluated at nadir, from the greatest height.',
    trade: { label: 'Ground sample distance', format: (metres) => `${formatNumber(metres, 2)} m` },
  },
} satisfies Record<string, RequirementText>;
