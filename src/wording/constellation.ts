import { formatNumber } from '../base/format';
import type { Design } from '../design/design';
import { LOCAL_MINUTES_PER_DEG } from '../engine/astro/constants';
import { driftDegAt, type Trajectory } from '../engine/models/trajectory';
import { formatDays, formatMinutes } from './format';

export const PHASING_SENTENCE =
  'The satellites are taken to keep their spacing. The burns for that are not in the budget.';

export const firstOnlySentence = ({ constellation }: Design): string =>
  `This holds the first of the ${constellation.satellites} satellites: the one on the design’s own orbit.`;

/** How far the planes' nodes have moved against each other by the end. */
export function spreadSentence(planes: readonly Trajectory[]): string {
  const endDay = Math.min(...planes.map((plane) => plane.endDay));
  const shiftsDeg = planes.map((plane) => driftDegAt(plane, endDay));
  const apartDeg = Math.max(...shiftsDeg) - Math.min(...shiftsDeg);
  return `In ${formatDays(endDay)} the planes drift ${formatNumber(apartDeg, 1)}° out of their pattern, which is ${formatMinutes(LOCAL_MINUTES_PER_DEG * apartDeg)} of node time.`;
}

export const firstPlaneNote = ({ constellation }: Design): string =>
  constellation.planes > 1 ? 'This is the first plane; the verdicts take the worst.' : '';
