import { formatClock, formatDate, formatNumber } from '../base/format';
import { asinDeg, sinDeg } from '../base/math';
import {
  LOCAL_MINUTES_PER_DEG,
  MEAN_SUN_RATE_DEG_PER_DAY,
  NEAR_CIRCULAR_BELOW,
} from '../engine/astro/constants';
import { atNode, type NodeName } from '../engine/astro/time';
import { instantAt, type Instant } from '../engine/models/instant';
import {
  inclinationDegAt,
  isEquatorial,
  isSunSynchronous,
  meanRaanRateDegPerDay,
  rangeOf,
  type Trajectory,
} from '../engine/models/trajectory';
import { formatDays, formatMinutes, formatShift, formatSigned } from './format';
import type { RequirementText } from './requirementText';

export const lateness = (shiftMin: number): string =>
  `${formatMinutes(shiftMin)} ${shiftMin < 0 ? 'earlier' : 'later'}`;

export const apsidesText = ({ perigeeAltitudeKm, apogeeAltitudeKm }: Instant): string =>
  `${formatNumber(perigeeAltitudeKm)} × ${formatNumber(apogeeAltitudeKm)} km`;

/** The furthest that an equatorial plane tips. */
export const tiltDeg = (trajectory: Trajectory): number =>
  rangeOf(trajectory, (flight, day) => asinDeg(sinDeg(inclinationDegAt(flight, day))))[1];

/** The end-of-life result as one plain sentence. `node` picks whose local time is quoted. */
export function outcomeSentence(trajectory: Trajectory, node: NodeName = 'ascending'): string {
  const start = instantAt(trajectory, 0);
  const end = instantAt(trajectory, trajectory.endDay);
  const lossKm = start.altitudeKm - end.altitudeKm;
  const span = formatDays(trajectory.endDay);
  const sinking =
    start.elements.eccentricity >= NEAR_CIRCULAR_BELOW
      ? `goes from ${apsidesText(start)} to ${apsidesText(end)}`
      : lossKm < 0.05
        ? 'keeps its altitude'
        : `sinks ${formatNumber(lossKm, 1)} km`;
  const fate =
    trajectory.reentryDay === null
      ? `In ${span} the orbit ${sinking}`
      : `The satellite re-enters after ${span}, on ${formatDate(end.utcMs)},`;

  if (isEquatorial(trajectory))
    return `${fate} and the plane tips up to ${formatNumber(tiltDeg(trajectory), 2)}° off the equator.`;
  if (!isSunSynchronous(trajectory)) {
    const rateDegPerDay = meanRaanRateDegPerDay(trajectory);
    const cycle = formatDays(360 / Math.abs(rateDegPerDay - MEAN_SUN_RATE_DEG_PER_DAY));
    return `${fate} and the plane does not follow the Sun: its RAAN moves ${formatSigned(rateDegPerDay, 2)}° a day, so the node goes round the clock in ${cycle}.`;
  }
  const clock = (ltanHours: number): string => formatClock(atNode(ltanHours, node));
  const shiftMin = LOCAL_MINUTES_PER_DEG * end.driftDeg;
  if (Math.abs(shiftMin) < 0.05)
    return `${fate} and the ${node} node ends at ${clock(end.ltanHours)}, where it began.`;
  const [from, to] = [clock(start.ltanHours), clock(end.ltanHours)];
  return `${fate} and the ${node} node slips ${lateness(shiftMin)}${from === to ? ` than ${from}` : `, from ${from} to ${to}`}.`;
}

export const CAUSE_LINES = [
  ['dragMin', 'Drag', 'A lower orbit’s plane turns faster, so the node runs late.'],
  [
    'sunAndMoonMin',
    'Sun and Moon',
    'They tip the plane a little each year, which changes how fast it turns.',
  ],
  ['radiationMin', 'Radiation', 'Sunlight pushes on the lit part of the orbit only, which tips the plane.'],
  ['inclinationMin', 'Initial inclination', 'The part from launching off the sun-synchronous inclination.'],
  ['burnsMin', 'Burns', 'What station keeping takes back.'],
] as const;

export const DRIFT_TEXT = {
  nodeTimeWindowMin: {
    label: 'Node time window',
    fieldLabel: 'Node time window ±',
    explanation:
      'The node’s mean local time may drift this far from its target, either way, during the design life.',
    trade: { label: 'Node time drift at end of life', format: formatShift },
  },
} satisfies Record<string, RequirementText>;
