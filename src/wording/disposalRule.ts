import { formatNumber } from '../base/format';
import type { Design } from '../design/design';
import { DISPOSAL_RULES } from '../design/disposalRules';
import { ballisticKgPerM2, disposalAreaM2, missionAreaM2 } from '../design/dragArea';
import {
  isAboveRules,
  ruleDeadline,
  RULES_APPLY_BELOW_KM,
  type DisposalDeadline,
} from '../engine/analyses/lifetime/deadline';
import { DECAY_HORIZON_YEARS } from '../engine/analyses/lifetime/decay';
import type { Decay } from '../engine/analyses/lifetime/decayTrajectory';
import type { LifetimeSensitivity } from '../engine/analyses/lifetime/sensitivity';
import type { Forecast } from '../engine/assessment/parts';
import { DAYS_PER_YEAR } from '../engine/astro/constants';
import { BUILT_IN_SOLAR_SOURCE } from '../engine/models/propagator/solarTable';
import { utcMsAt } from '../engine/models/trajectory';
import { formatDecay, formatMps } from './budget';
import { formatDays, formatMissionDate, formatMonth } from './format';

const NOT_ASSESSED_SENTENCE =
  'Only the time to re-entry is assessed. The rule also covers collision probability, casualty risk, passivation and the reliability of disposal, which Heliosync does not assess.';

export const clockText = ({ countedFrom }: DisposalDeadline): string =>
  countedFrom === 'injection' ? 'injection' : 'the end of the mission';

export const deadlineName = ({ rule }: DisposalDeadline): string =>
  rule ? `${DISPOSAL_RULES[rule].name} limit` : 'Disposal limit';

/** States the design's rule: its clause, limit and clock, and what is not assessed. */
export function ruleSentences({ design, full, trajectory }: Forecast): string[] {
  if (!design.disposalRule) return [];
  const { name, clause } = DISPOSAL_RULES[design.disposalRule];
  if (isAboveRules(full?.trajectory ?? trajectory))
    return [
      `The ${name} rule (${clause}) does not apply, because the perigee stays above ${RULES_APPLY_BELOW_KM} km.`,
    ];
  const deadline = ruleDeadline(design, design.disposalRule);
  const reason = deadline.countedFrom === 'injection' ? ', because the spacecraft cannot manoeuvre' : '';
  return [
    `The ${name} rule (${clause}) allows ${deadline.limitYears} years from ${clockText(deadline)}${reason}.`,
    NOT_ASSESSED_SENTENCE,
  ];
}

const solarSourceText = ({ solarData }: Design): string => solarData?.source ?? BUILT_IN_SOLAR_SOURCE;

export function solarSourceSentence(design: Design): string {
  const { solarActivity } = design;
  return typeof solarActivity === 'string'
    ? `The solar activity is from ${solarSourceText(design).replace('; ', ' and the ')}.`
    : `The solar activity is constant, with F10.7 ${solarActivity.f107} and Ap ${solarActivity.ap}.`;
}

export const formatArea = (areaM2: number): string => `${Number(areaM2.toPrecision(3))} m²`;

/** Lists the drag area and the ballistic coefficient, during and after the mission. */
export const areaRows = ({ spacecraft }: Design): string[][] =>
  (
    [
      ['Mission', missionAreaM2(spacecraft)],
      ['Disposal', disposalAreaM2(spacecraft)],
    ] as const
  ).map(([phase, areaM2]) => {
    const ballistic = ballisticKgPerM2(spacecraft, areaM2);
    return [
      phase,
      formatArea(areaM2),
      Number.isFinite(ballistic) ? `${formatNumber(ballistic, ballistic < 10 ? 1 : 0)} kg/m²` : '–',
    ];
  });

/** States when the satellite re-enters under its disposal plan, on the clock of its deadline. */
export function decayConclusion({ design }: Forecast, decay: Decay): string {
  const { withBurn, deadline } = decay;
  const { trajectory } = withBurn ?? decay;
  const { hasPropulsion, dragSailAreaM2 } = design.spacecraft;
  const subject = withBurn
    ? `After a disposal burn of ${formatMps(withBurn.deltaVMps)}, the satellite`
    : dragSailAreaM2 > 0
      ? 'With its drag sail, the satellite'
      : hasPropulsion
        ? 'With no disposal burn, the satellite'
        : 'The satellite';
  const [{ reentryDay }, lifeDays] = [trajectory, design.lifetimeYears * DAYS_PER_YEAR];
  if (reentryDay === null)
    return `${subject} stays in orbit for over ${DECAY_HORIZON_YEARS} years after its mission.`;
  if (reentryDay < lifeDays)
    return `The satellite re-enters on ${formatMissionDate(trajectory, reentryDay)}, after ${formatDays(reentryDay)} and before the end of its design life.`;
  const isFromInjection = deadline?.countedFrom === 'injection';
  const time = `${formatDays(isFromInjection ? reentryDay : reentryDay - lifeDays)} after ${isFromInjection ? 'injection' : 'its mission'}`;
  const name = deadline?.rule ? `${DISPOSAL_RULES[deadline.rule].name} ` : '';
  const verdict =
    deadline &&
    `, ${reentryDay <= deadline.yearsFromLaunch * DAYS_PER_YEAR ? 'within' : 'past'} the ${name}limit of ${formatDays(deadline.limitYears * DAYS_PER_YEAR)}`;
  return `${subject} re-enters in ${formatMonth(utcMsAt(trajectory, reentryDay))}, ${time}${verdict ?? ''}.`;
}

/** States what would happen without the planned burn. */
export const burnSentence = ({ design }: Forecast, { withBurn, trajectory }: Decay): string =>
  withBurn
    ? `With no burn it would stay in orbit for ${formatDecay(trajectory.reentryDay && trajectory.reentryDay - design.lifetimeYears * DAYS_PER_YEAR)} after its mission.`
    : '';

export const solarCycleSentence = (medianYears: number | null | undefined): string =>
  typeof medianYears === 'number'
    ? `Over a solar cycle of launch dates, the median orbital lifetime is ${formatDecay(medianYears < Infinity ? medianYears * DAYS_PER_YEAR : null)}.`
    : '';

export function sensitivityConclusion({ deadline, highestKm }: LifetimeSensitivity): string {
  if (!deadline)
    return 'The orbital lifetime depends steeply on the launch altitude, and on the solar cycle.';
  const limit = deadline.rule ? deadlineName(deadline) : 'disposal limit';
  return highestKm === null
    ? `With no disposal burn, the ${limit} does not set a highest altitude between 200 and 2000 km.`
    : `With no disposal burn, the highest launch altitude that meets the ${limit} is ${highestKm} km.`;
}
