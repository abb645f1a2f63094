import { formatNumber } from '../base/format';
import { plannedDisposalYears } from '../engine/analyses/lifetime/deadline';
import { DECAY_HORIZON_YEARS } from '../engine/analyses/lifetime/decay';
import { minAltitudeKmAt } from '../engine/analyses/lifetime/lifetimeRequirements';
import { SAFE_PERCENT } from '../engine/assessment/monteCarlo/probability';
import { canRaiseConfidence } from '../engine/assessment/search/parameters';
import { altitudeKmAt, extremeOf, type Trajectory } from '../engine/models/trajectory';
import { ruleSentences } from './disposalRule';
import { formatMissionDate } from './format';
import type { RequirementText } from './requirementText';
import type { TopicSummary } from './topicSummary';

const formatYears = (years: number): string =>
  `${years >= DECAY_HORIZON_YEARS ? 'over ' : ''}${formatNumber(years, years < 10 ? 1 : 0)} years`;

export function minAltitudeConclusion(trajectory: Trajectory): string {
  if (trajectory.reentryDay !== null)
    return `The satellite re-enters on ${formatMissionDate(trajectory, trajectory.endDay)}.`;
  const { value, day } = extremeOf(trajectory, minAltitudeKmAt, false);
  return `The lowest altitude of the mission is ${formatNumber(value, 1)} km, on ${formatMissionDate(trajectory, day)}.`;
}

export const LIFETIME_TEXT = {
  lifetimeYears: {
    label: 'Orbital lifetime',
    fieldLabel: 'Design life',
    explanation: 'The satellite must not re-enter before the end of its design life.',
    trade: { label: 'Orbital lifetime', format: formatYears },
    describe: ({ note }, { date }) =>
      note === 'fullModel' ? `The full model predicts re-entry on ${date}` : undefined,
  },
  lowestAltitudeKm: {
    label: 'Minimum altitude',
    fieldLabel: 'Minimum altitude',
    explanation:
      'The perigee must stay above this altitude throughout the design life. Even in a nominally circular orbit, the perigee varies by up to 17 km.',
    trade: { label: 'Minimum altitude', format: (km) => `${formatNumber(km)} km` },
  },
  disposalYears: {
    label: 'Disposal time',
    fieldLabel: 'Maximum disposal time',
    explanation:
      'This is the time from the end of the design life to re-entry, after any planned disposal burn. For a spacecraft with no propulsion, the ESA rule counts it from injection.',
    trade: { label: 'Orbital lifetime', format: formatYears },
    describe({ note, passes, hasOwnRisk, isBound }, { worst }) {
      if (note === 'fromInjection')
        return `Re-entry ${isBound ? 'over ' : ''}${worst} after injection${hasOwnRisk ? ', but the median over a solar cycle of launch dates is past the limit' : ''}`;
      if (!passes || !note) return undefined;
      return note === 'graveyard' ? 'Met by a graveyard orbit' : `Re-entry ${worst} after the disposal burn`;
    },
    riskAdvice: (design) =>
      canRaiseConfidence(design) &&
      `A disposal confidence of ${SAFE_PERCENT}% would size the disposal burn for that probability.`,
    advice: ({ limit }, design) =>
      (plannedDisposalYears(design, design.disposalRule) ?? Infinity) > limit &&
      (design.requirements.propellantKg === 0 || !design.spacecraft.hasPropulsion
        ? 'With no burn, only a lower orbit or a larger drag area would shorten the disposal time.'
        : 'A disposal burn, planned under Lifetime, would shorten the disposal time.'),
  },
} satisfies Record<string, RequirementText>;

export const LIFETIME_SUMMARY: TopicSummary = {
  paragraph: (assessment) => ruleSentences(assessment).join(' '),
  comparisonRows: ({ trajectory }) => [['Final altitude', finalAltitudeText(trajectory)]],
};

function finalAltitudeText(trajectory: Trajectory): string {
  return trajectory.reentryDay === null
    ? `${formatNumber(altitudeKmAt(trajectory, trajectory.endDay), 1)} km`
    : `re-entry on ${formatMissionDate(trajectory, trajectory.endDay)}`;
}
