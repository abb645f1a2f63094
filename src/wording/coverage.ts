import { formatNumber } from '../base/format';
import { targetsOf } from '../design/uses';
import type { Access } from '../engine/analyses/coverage/access';
import { maxGsdM } from '../engine/analyses/coverage/coverageRequirements';
import type { Forecast } from '../engine/assessment/parts';
import type { Trajectory } from '../engine/models/trajectory';
import { formatDays, formatMissionDate } from './format';
import type { RequirementText } from './requirementText';
import type { TopicSummary } from './topicSummary';

export function accessSentence(access: Access, trajectory: Trajectory): string {
  const [fromDay, toDay] = access.spanDays;
  const span = formatDays(toDay - fromDay);
  if (access.kind === 'station')
    return `Daily contact averages ${formatNumber(access.contactMinPerDay, 1)} min, with ${access.passes.length} ${access.passes.length === 1 ? 'pass' : 'passes'} in the ${span} from ${formatMissionDate(trajectory, fromDay)}.`;
  if (access.opportunities.length === 0) return `There is no imaging opportunity in ${span}.`;
  return `Imaging opportunities in ${span}: ${access.opportunities.length}. The maximum revisit time is ${formatDays(access.longestGapDays)}.`;
}

export function coverageConclusion({ design, trajectory }: Forecast): string {
  const gsdM = maxGsdM(design)(trajectory);
  const subject = targetsOf(design).length > 0 ? 'Over the targets, the' : 'The';
  return `${subject} ground sample distance at nadir is ${formatNumber(gsdM, gsdM < 100 ? 2 : 0)} m or finer throughout the mission.`;
}

export const COVERAGE_TEXT = {
  resolutionM: {
    label: 'Ground sample distance',
    shortLabel: 'GSD',
    fieldLabel: 'Maximum GSD',
    explanation:
      'The ground sample distance (GSD) is the size of one pixel on the ground. It is evaluated at nadir, from the greatest height over each target’s latitude, or anywhere if there is no target.',
    trade: { label: 'Ground sample distance', format: (metres) => `${formatNumber(metres, 2)} m` },
  },
} satisfies Record<string, RequirementText>;

export const COVERAGE_SUMMARY: TopicSummary = {
  comparisonRows: ({ design, trajectory }) => [
    ['Maximum GSD', `${formatNumber(maxGsdM(design)(trajectory), 2)} m`],
  ],
};
