import { formatNumber } from '../base/format';
import type { Design } from '../design/design';
import { usesConstellation } from '../design/uses';
import { LOCAL_MINUTES_PER_DEG } from '../engine/astro/constants';
import { driftDegAt, type Trajectory } from '../engine/models/trajectory';
import { formatDays, formatMinutes, joinSentences } from './format';
import type { TopicSummary } from './topicSummary';

export const spacingSentence = ({ stationKeeping }: Design): string =>
  stationKeeping.altitude
    ? 'Altitude maintenance holds the satellites’ spacing. Phasing manoeuvres are not in the Δv budget.'
    : 'Without altitude maintenance, the constellation does not keep its spacing. The nominal figures assume identical satellites, and the probabilities allow for differences in drag and injection.';

export const firstSatelliteSentence = ({ constellation }: Design): string =>
  `This export covers only the first of the ${constellation.satellites} satellites, which is on the design’s own orbit.`;

/** States how far the planes' nodes have drifted relative to each other by the end of life. */
export function differentialDriftSentence(planes: readonly Trajectory[]): string {
  const endDay = Math.min(...planes.map((plane) => plane.endDay));
  const driftsDeg = planes.map((plane) => driftDegAt(plane, endDay));
  const apartDeg = Math.max(...driftsDeg) - Math.min(...driftsDeg);
  return `In ${formatDays(endDay)} the RAAN spacing of the planes changes by up to ${formatNumber(apartDeg, 1)}°, which is ${formatMinutes(LOCAL_MINUTES_PER_DEG * apartDeg)} of node time.`;
}

export const CONSTELLATION_SUMMARY: TopicSummary = {
  paragraph: ({ design, planeTrajectories: planes }) =>
    usesConstellation(design) &&
    joinSentences(
      'Constellation: The figures above are for the first satellite, and the Δv budget is per satellite. Contact and revisit count all satellites.',
      design.stationKeeping.altitude && spacingSentence(design),
      planes.length > 1 && differentialDriftSentence(planes),
    ),
};
