import { formatClock, formatDate, formatNumber } from '../base/format';
import type { Design } from '../design/design';
import { MAX_NODE_TIME_WINDOW_MIN } from '../design/inputs/requirements';
import type { Forecast } from '../engine/assessment/parts';
import type { Verdict } from '../engine/assessment/verdict';
import { LOCAL_MINUTES_PER_DEG, NEAR_CIRCULAR_BELOW } from '../engine/astro/constants';
import type { OrbitGeometry } from '../engine/astro/kepler';
import { atNode, type NodeName } from '../engine/astro/time';
import { instantAt, type Instant } from '../engine/models/instant';
import {
  isEquatorial,
  isSunSynchronous,
  maxInclinationDeg,
  maxNodeTimeDriftMin,
  meanRaanRateDegPerDay,
  nodeTimeCycleDays,
  nodeTimeDriftMinAt,
  type Trajectory,
} from '../engine/models/trajectory';
import { formatDays, formatMinutes, formatMissionDate, formatSigned, formatTimeDrift } from './format';
import type { RequirementText } from './requirementText';
import type { TopicSummary } from './topicSummary';

export const finalDriftText = (trajectory: Trajectory): string =>
  formatTimeDrift(nodeTimeDriftMinAt(trajectory, trajectory.endDay));

export const earlierOrLaterText = (shiftMin: number): string =>
  `${formatMinutes(shiftMin)} ${shiftMin < 0 ? 'earlier' : 'later'}`;

export const apsidesText = ({ perigeeAltitudeKm, apogeeAltitudeKm }: Instant): string =>
  `${formatNumber(perigeeAltitudeKm)} × ${formatNumber(apogeeAltitudeKm)} km`;

export function altitudeSentence(trajectory: Trajectory): string {
  const [start, end] = [instantAt(trajectory, 0), instantAt(trajectory, trajectory.endDay)];
  const span = formatDays(trajectory.endDay);
  const lossKm = start.altitudeKm - end.altitudeKm;
  if (trajectory.reentryDay !== null)
    return `The satellite re-enters after ${span}, on ${formatDate(end.utcMs)}.`;
  if (start.elements.eccentricity >= NEAR_CIRCULAR_BELOW)
    return `In ${span} the orbit changes from ${apsidesText(start)} to ${apsidesText(end)}.`;
  return `In ${span} the orbit ${lossKm < 0.05 ? 'holds its altitude' : `decays by ${formatNumber(lossKm, 1)} km`}.`;
}

function planeSentence(trajectory: Trajectory, start: Instant, end: Instant, node: NodeName): string {
  if (isEquatorial(trajectory))
    return `The orbit plane is inclined by up to ${formatNumber(maxInclinationDeg(trajectory), maxInclinationDeg(trajectory) < 0.1 ? 3 : 2)}° to the equator.`;
  if (!isSunSynchronous(trajectory)) {
    const rateDegPerDay = meanRaanRateDegPerDay(trajectory);
    const cycle = formatDays(nodeTimeCycleDays(trajectory));
    return `The orbit is not sun-synchronous: its RAAN moves ${formatSigned(rateDegPerDay, 2)}° a day, so the node time cycles through 24 hours in ${cycle}.`;
  }
  const [from, to] = [start, end].map(({ ltanHours }) => formatClock(atNode(ltanHours, node)));
  const driftMin = LOCAL_MINUTES_PER_DEG * end.driftDeg;
  if (Math.abs(driftMin) < 0.05) return `The ${node} node time ends at ${to}, as it began.`;
  return `The ${node} node time drifts ${earlierOrLaterText(driftMin)}${from === to ? ` than ${from}` : `, from ${from} to ${to}`}.`;
}

/** Describes the orbit at the end of life. `node` is the node whose local time is quoted. */
export function outcomeSentence(trajectory: Trajectory, node: NodeName = 'ascending'): string {
  const [start, end] = [instantAt(trajectory, 0), instantAt(trajectory, trajectory.endDay)];
  return `${altitudeSentence(trajectory)} ${planeSentence(trajectory, start, end, node)}`;
}

export function orbitConclusion({ design, orbit, trajectory }: Forecast): string {
  const start = instantAt(trajectory, 0);
  const size =
    orbit.eccentricity < NEAR_CIRCULAR_BELOW ? `${formatNumber(start.altitudeKm)} km` : apsidesText(start);
  return design.orbit.inclinationDeg === 'sun-synchronous'
    ? `A sun-synchronous orbit at ${size} needs an inclination of ${formatNumber(orbit.inclinationDeg - design.orbit.inclinationBiasDeg, 2)}°.`
    : `This ${size} orbit is inclined at ${formatNumber(orbit.inclinationDeg, 2)}°, and has a period of ${formatMinutes(orbit.periodMin)}.`;
}

export function driftConclusion(trajectory: Trajectory, node: NodeName): string {
  const sentence = planeSentence(
    trajectory,
    instantAt(trajectory, 0),
    instantAt(trajectory, trajectory.endDay),
    node,
  );
  const span = trajectory.reentryDay === null ? `In ${formatDays(trajectory.endDay)}` : 'By re-entry';
  return isSunSynchronous(trajectory) ? `${span} t${sentence.slice(1)}` : sentence;
}

export const precessionSentence = ({
  nodalRateDegPerDay,
  apsidalRateDegPerDay,
  eccentricity,
}: OrbitGeometry): string =>
  `At launch the RAAN precesses by ${formatSigned(nodalRateDegPerDay, 3)}° a day${eccentricity > 0 ? `, and the argument of perigee by ${formatSigned(apsidalRateDegPerDay, 3)}° a day` : ''}.`;

export function windowSentence(verdicts: readonly Verdict[] | undefined, trajectory: Trajectory): string {
  const verdict = verdicts?.find(({ key }) => key === 'nodeTimeWindowMin');
  if (!verdict || verdict.obstacle) return '';
  return verdict.brokenDay === null
    ? `The node time stays within its ±${verdict.limit} min window.`
    : `The node time leaves its ±${verdict.limit} min window on ${formatMissionDate(trajectory, verdict.brokenDay)}.`;
}

export const biasSentence = (design: Design, unbiased: Trajectory, biased: Trajectory): string =>
  `A bias of ${formatSigned(design.orbit.inclinationBiasDeg, 4)}° changes the maximum drift from ${formatMinutes(maxNodeTimeDriftMin(unbiased))} to ${formatMinutes(maxNodeTimeDriftMin(biased))}.`;

export const DRIFT_CAUSES = [
  [
    'dragMin',
    'Drag',
    'Drag lowers the orbit. A lower orbit precesses faster, so the node time drifts later.',
  ],
  [
    'sunAndMoonMin',
    'Lunisolar',
    'The gravity of the Sun and Moon changes the inclination, and so the precession rate.',
  ],
  [
    'radiationMin',
    'Radiation pressure',
    'Sunlight pushes only on the lit part of the orbit, which changes the inclination.',
  ],
  [
    'inclinationMin',
    'Initial inclination',
    'An inclination that is not exactly sun-synchronous at launch causes drift.',
  ],
  ['burnsMin', 'Station-keeping', 'Station-keeping burns remove this much of the drift.'],
] as const;

export const DRIFT_TEXT = {
  nodeTimeWindowMin: {
    label: 'Node time window',
    shortLabel: 'Node time drift',
    fieldLabel: 'Node time window ±',
    explanation:
      'The node’s mean local time may drift this far from its target, either way, during the design life.',
    trade: { label: 'Node time drift at end of life', format: formatTimeDrift },
    unfixableReason: ({ worst }) =>
      worst > MAX_NODE_TIME_WINDOW_MIN &&
      'At this inclination the node time cycles through 24 hours, so no window can be met. Make the orbit sun-synchronous, or remove the node time window.',
  },
} satisfies Record<string, RequirementText>;

export const DRIFT_SUMMARY: TopicSummary = {
  comparisonRows: ({ design, orbit, trajectory }) => [
    [
      'Inclination',
      `${formatNumber(orbit.inclinationDeg, 3)}°${design.orbit.inclinationBiasDeg ? ', with bias' : ''}`,
    ],
    isSunSynchronous(trajectory)
      ? ['Node time drift', finalDriftText(trajectory)]
      : ['RAAN rate', `${formatSigned(orbit.nodalRateDegPerDay, 3)}°/day`],
  ],
};
