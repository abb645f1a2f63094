import { formatNumber, shorten } from '../base/format';
import { sum } from '../base/math';
import { targetsOf } from '../design/uses';
import type { WorstCase } from '../engine/analyses/requirement';
import type { Analyses } from '../engine/assessment/parts';
import { OBLIQUITY_DEG } from '../engine/astro/constants';
import type { Trajectory } from '../engine/models/trajectory';
import { formatMissionDate } from './format';
import type { RequirementText } from './requirementText';
import type { TopicSummary } from './topicSummary';

const MAX_LISTED_SEASONS = 3;

export function eclipseSentences(
  { longestEclipse, eclipseFreeSeasons: seasons }: Analyses,
  trajectory: Trajectory,
): string[] {
  if (longestEclipse.minutes === 0) return ['The satellite is never in eclipse.'];
  const date = (day: number): string => formatMissionDate(trajectory, day);
  const listed = seasons.slice(0, MAX_LISTED_SEASONS).map(([from, to]) => `${date(from)} to ${date(to)}`);
  if (seasons.length > listed.length) listed.push(`and ${seasons.length - listed.length} more`);
  const share = Math.min(1, sum(seasons.map(([from, to]) => to - from + 1)) / trajectory.endDay);
  return [
    `The longest eclipse lasts ${formatNumber(longestEclipse.minutes, 1)} min, on ${date(longestEclipse.day)}.`,
    seasons.length > 0
      ? `Eclipse-free seasons cover ${formatNumber(100 * share)}% of the mission: ${listed.join('; ')}.`
      : 'There is no eclipse-free season.',
  ];
}

export function sunElevationConclusion(
  { worst, worstDay, site, note }: WorstCase,
  trajectory: Trajectory,
): string {
  const place = shorten(site ?? 'the equator', 40);
  if (note === 'outOfReach')
    return `There are days on which ${place} is outside the camera’s field of regard.`;
  return `The Sun elevation at ${place} falls to ${formatNumber(worst, 1)}°, on ${formatMissionDate(trajectory, worstDay ?? 0)}.`;
}

export const LIGHTING_TEXT = {
  sunElevationDeg: {
    label: 'Sun elevation',
    fieldLabel: 'Minimum Sun elevation',
    explanation:
      'This is the Sun’s height above the horizon at each target, on the better-lit pass of each day, at the darker edge of the field of regard. With no target, the equator is used.',
    trade: {
      label: 'Minimum Sun elevation',
      format: (angleDeg) => `${formatNumber(angleDeg, 1)}°`,
      remark: (design) =>
        targetsOf(design).length > 0
          ? 'The Sun elevation is that of the worst-lit target. A value of −90° means that a target is outside the field of regard.'
          : 'With no target, the Sun elevation is that at the equator.',
    },
    describe: ({ note }, { site, date }) =>
      note === 'outOfReach' ? `${site} is outside the field of regard in daylight, from ${date}` : undefined,
    advice({ limit, site }, design) {
      const target = targetsOf(design).find(({ name }) => name === site);
      const winterNoonDeg = 90 - Math.abs(target?.latitudeDeg ?? 0) - OBLIQUITY_DEG;
      return (
        target !== undefined &&
        design.lifetimeYears >= 1 &&
        winterNoonDeg < limit &&
        `At ${shorten(target.name, 40)}, the Sun’s elevation at noon in midwinter is only ${formatNumber(winterNoonDeg, 1)}°, so no orbit can meet the limit all year.`
      );
    },
  },
  eclipseMin: {
    label: 'Eclipse duration',
    fieldLabel: 'Maximum eclipse',
    explanation: 'This is the longest time that the satellite spends in the Earth’s shadow on one orbit.',
    trade: { label: 'Longest eclipse', format: (minutes) => `${formatNumber(minutes, 1)} min` },
  },
} satisfies Record<string, RequirementText>;

export const LIGHTING_SUMMARY: TopicSummary = {
  comparisonRows: (_, data) => [
    ['Longest eclipse', data ? `${formatNumber(data.longestEclipse.minutes, 1)} min` : '–'],
  ],
};
