import { clockToHours, formatClock, formatExactClock } from '../base/format';
import { at } from '../base/math';
import { hasRequirements, limitsOf, type Design } from '../design/design';
import type { RequirementKey } from '../design/inputs/requirements';
import { disposalDeadline } from '../engine/analyses/lifetime/deadline';
import { Mission } from '../engine/analyses/Mission';
import {
  findEnvelopeConflict,
  largestBox,
  type EnvelopeBox,
  type EnvelopeConflict,
} from '../engine/assessment/envelope/box';
import type { Envelope } from '../engine/assessment/envelope/envelope';
import { SEARCHED, type Interval } from '../engine/assessment/envelope/intervals';
import { MAX_ENVELOPE_APOGEE_KM, omittedKeys, SURVIVAL } from '../engine/assessment/envelope/launchOrbit';
import { REQUIREMENTS } from '../engine/assessment/requirements';
import { DAYS_PER_YEAR } from '../engine/astro/constants';
import { atNode, type NodeName } from '../engine/astro/time';
import { isSunSynchronous } from '../engine/models/trajectory';
import { formatDays, formatList, joinSentences } from './format';
import { limitText, listRequirements, requirementLabel, shortRequirementLabel } from './requirements';

type Subject = Pick<Mission, 'design' | 'trajectory'>;

export const nodeAbbreviation = (node: NodeName): string => (node === 'ascending' ? 'LTAN' : 'LTDN');

/** Returns the local time of a node, in hours, some minutes after the design's own. */
export const nodeHoursAfter = (design: Design, offsetMin: number, node: NodeName): number =>
  atNode(clockToHours(design.orbit.ltan) + offsetMin / 60, node);

export const rangeText = ({ fromKm, toKm }: Interval): string =>
  fromKm === toKm ? `${fromKm} km` : `${fromKm} to ${toKm} km`;

/** Describes the failing side of a requirement's boundary. */
export function boundaryLabel(design: Design, key: RequirementKey): string {
  if (key === SURVIVAL) return `Re-enters within ${formatDays(design.lifetimeYears * DAYS_PER_YEAR)}`;
  const limit =
    key === 'disposalYears'
      ? disposalDeadline(design)?.limitYears
      : limitsOf(design).find((one) => one.key === key)?.limit;
  if (limit === undefined) return `${requirementLabel(key)} fails`;
  const side = REQUIREMENTS[key].direction === 'maximum' ? 'over' : 'under';
  return `${shortRequirementLabel(key)} ${side} ${limitText({ key, limit }).slice(2)}`;
}

function boxText(design: Design, { fromKm, toKm, fromMin, toMin }: EnvelopeBox, node: NodeName): string {
  // A node time with seconds is rounded toward the inside of the box.
  const clock = (offsetMin: number, round: (minutes: number) => number): string =>
    formatClock(round(Math.round(3600 * nodeHoursAfter(design, offsetMin, node)) / 60) / 60);
  const altitudes = fromKm === toKm ? `at ${fromKm} km` : `between ${fromKm} and ${toKm} km`;
  return fromMin === toMin
    ? `${altitudes}, at ${formatExactClock(nodeHoursAfter(design, fromMin, node))},`
    : `${altitudes}, ${clock(fromMin, Math.ceil)} to ${clock(toMin, Math.floor)},`;
}

/** Altitude maintenance holds any orbit, at a cost that only a propellant requirement limits. */
const hasUnlimitedMaintenance = ({ model, stationKeeping, requirements }: Design): boolean =>
  model === 'full' && stationKeeping.altitude && requirements.propellantKg === null;

/** States the envelope in one sentence. */
export function envelopeConclusion(subject: Subject, envelope: Envelope | null, node: NodeName): string {
  if (!envelope)
    return `This orbit has no envelope, because its apogee is above ${MAX_ENVELOPE_APOGEE_KM} km.`;
  const { design } = subject;
  const box = largestBox(envelope.columns);
  const omitted = omittedKeys(subject);
  const goal = hasRequirements(design)
    ? `meets every requirement${omitted.length > 0 ? ` (${listRequirements(omitted)} not included)` : ''}`
    : design.power
      ? 'stays in orbit and has enough power for the design life'
      : 'stays in orbit for the design life';
  const condition = hasUnlimitedMaintenance(design) ? ', given enough propellant' : '';
  return box
    ? `Any launch ${boxText(design, box, node)} ${goal}${condition}.`
    : `No launch between ${SEARCHED.fromKm} and ${SEARCHED.toKm} km ${goal.replace(/ \(.*/, '')}.`;
}

function conflictText(design: Design, { column, keys, gapKm }: EnvelopeConflict, node: NodeName): string {
  const when = `At ${formatClock(nodeHoursAfter(design, column.offsetMin, node))}`;
  if (keys.length === 1) return `${when}, no altitude meets the requirement on ${listRequirements(keys)}.`;
  if (gapKm === Infinity)
    return `${when}, no altitude meets the requirements on ${listRequirements(keys)} together.`;
  const needs = keys.map((key) => {
    const passing = column.requirements.find((one) => one.key === key)?.passing ?? [];
    const texts = passing.map((range) =>
      range.toKm === SEARCHED.toKm
        ? `${range.fromKm} km or more`
        : range.fromKm === SEARCHED.fromKm
          ? `${range.toKm} km or less`
          : rangeText(range),
    );
    return `${listRequirements([key])} needs about ${texts.join(' or ')}`;
  });
  return `The boundaries cross. ${when}, ${needs.join(', but ')}.`;
}

/** Describes the design's own node time: what passes, what is not at risk, or why nothing passes. */
export function ownNodeTimeSentence(
  { design }: Subject,
  { columns, safe }: Envelope,
  node: NodeName,
): string {
  const own = columns.find(({ offsetMin }) => offsetMin === 0);
  if (!own) return '';
  if (own.ranges.length === 0) {
    const isEmpty = columns.every(({ ranges }) => ranges.length === 0);
    const conflict = findEnvelopeConflict(isEmpty ? columns : [own]);
    const text = conflict ? conflictText(design, conflict, node) : '';
    return isEmpty
      ? text
      : `The design’s own node time is outside the envelope. ${text.replace('The boundaries cross. ', '')}`;
  }
  const passing = `At the design’s own ${formatClock(nodeHoursAfter(design, 0, node))}, the range is ${formatList(own.ranges.map(rangeText))}`;
  if (!safe) return `${passing}.`;
  return safe.ranges.length > 0
    ? `${passing}, of which ${formatList(safe.ranges.map(rangeText))} is not at risk.`
    : `${passing}, and all of it is at risk${safe.safest ? `. Even the safest altitude, ${safe.safest.km} km, is at risk on ${listRequirements([safe.safest.key])}` : ''}.`;
}

/** Names the node times of the parts of the envelope that are not joined to the box. */
function otherPartsSentence({ design }: Subject, { columns }: Envelope, node: NodeName): string {
  const box = largestBox(columns);
  const parts: number[][] = [[]];
  for (const { offsetMin, ranges } of columns) {
    if (ranges.length > 0) parts.at(-1)?.push(offsetMin);
    else parts.push([]);
  }
  const times = parts
    .filter((part) => part.length > 0 && !(box && part.includes(box.fromMin)))
    .map((part) => formatClock(nodeHoursAfter(design, at(part, part.length >> 1), node)));
  return times.length > 0 ? `Some orbits near ${formatList(times)} also pass.` : '';
}

/** Returns everything that qualifies the conclusion. */
export const envelopeDetail = (subject: Subject, envelope: Envelope, node: NodeName): string =>
  joinSentences(
    ownNodeTimeSentence(subject, envelope, node),
    otherPartsSentence(subject, envelope, node),
    envelopeScopeSentence(subject),
  );

/** States what the envelope holds fixed, and what it leaves out. */
export function envelopeScopeSentence(subject: Subject): string {
  const { design, trajectory } = subject;
  const omitted = omittedKeys(subject);
  return joinSentences(
    hasRequirements(design) &&
      'The boundaries are for the nominal case, so a launch inside them can be at risk.',
    !isSunSynchronous(trajectory) && 'The orbit is not sun-synchronous, so only its own node time is shown.',
    design.orbit.inclinationDeg !== 'sun-synchronous' &&
      `The inclination stays at ${design.orbit.inclinationDeg}°.`,
    hasUnlimitedMaintenance(design) &&
      'At low altitudes, maintenance can take more propellant than the spacecraft can carry. Set a propellant limit to exclude them.',
    design.orbit.repeat && 'Other altitudes do not keep the repeat ground track.',
    design.model === 'classic' && 'The boundaries use the classic model.',
    omitted.length > 0 &&
      `The boundaries leave out ${listRequirements(omitted)}, which can jump between neighbouring altitudes and must be checked for each launch.`,
  );
}
