import { formatDate, formatNumber } from '../base/format';
import { sum } from '../base/math';
import { targetsOf } from '../design/uses';
import type { Analyses } from '../engine/assessment/parts';
import { utcMsAt, type Trajectory } from '../engine/models/trajectory';
import type { RequirementText } from './requirementText';

const SEASONS_NAMED = 3;

export function eclipseSentences(
  { longestEclipse: { minutes: longestMin, day: longestDay }, eclipseFreeSeasons: freeSeasons }: Analyses,
  trajectory: Trajectory,
): string[] {
  if (longestMin === 0) return ['The satellite is never in eclipse.'];
  const date = (day: number): string => formatDate(utcMsAt(trajectory, day));
  const named = freeSeasons.slice(0, SEASONS_NAMED).map(([from, to]) => `${date(from)} to ${date(to)}`);
  const more = freeSeasons.length > SEASONS_NAMED ? `; and ${freeSeasons.length - SEASONS_NAMED} more` : '';
  const sharePercent = Math.min(
    100,
    (100 * sum(freeSeasons.map(([from, to]) => to - from + 1))) / trajectory.endDay,
  );
  return [
    `The longest eclipse is ${formatNumber(longestMin, 1)} min, on ${date(longestDay)}.`,
    named.length > 0
      ? `Free of eclipses for ${formatNumber(sharePercent)}% of the life: ${named.join('; ')}${more}.`
      : 'There is no eclipse-free season.',
  ];
}

export const LIGHTING_TEXT = {
  eclipseMin: {
    label: 'Eclipse duration',
    fieldLabel: 'Maximum eclipse',
    explanation: 'This is the longest time that the satellite spends in the Earth’s shadow on one orbit.',
    trade: { label: 'Longest eclipse', format: (minutes) => `${formatNumber(minutes, 1)} min` },
  },
  sunElevationDeg: {
    label: 'Sun elevation',
    fieldLabel: 'Minimum Sun elevation',
    explanation:
      'This is the Sun’s height above the horizon at each target, on the better-lit pass of each day. With no target, the equator is used.',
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
  },
} satisfies Record<string, RequirementText>;
