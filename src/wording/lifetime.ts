import { formatNumber } from '../base/format';
import { DECAY_HORIZON_YEARS } from '../engine/analyses/lifetime/decay';
import { SAFE_PERCENT } from '../engine/assessment/monteCarlo/probability';
import { canRaiseConfidence } from '../engine/assessment/search/parameters';
import { altitudeKmAt, type Trajectory } from '../engine/models/trajectory';
import { formatMissionDate } from './format';
import type { RequirementText } from './requirementText';
import type { TopicSummary } from './topicSummary';

const formatYears = (years: number): string =>
  `${years >= DECAY_HORIZON_YEARS ? 'over ' : ''}${formatNumber(years, years < 10 ? 1 : 0)} years`;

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
    panelField: { step: 10 },
    explanation:
      'The perigee must stay above this altitude throughout the design life. Even in a nominally circular orbit, the perigee varies by up to 17 km.',
    trade: { label: 'Minimum altitude', format: (km) => `${formatNumber(km)} km` },
  },
  disposalYears: {
    label: 'Disposal time',
    fieldLabel: 'Maximum disposal time',
    panelField: {},
    explanation:
      'This is the time from the end of the design life to re-entry, after any planned disposal burn.',
    trade: { label: 'Orbital lifetime', format: formatYears },
    describe({ note, passes }, { worst }) {
      if (!passes || !note) return undefined;
      return note === 'graveyard' ? 'Met by a graveyard orbit' : `Re-entry ${worst} after the disposal burn`;
    },
    riskAdvice: (design) =>
      canRaiseConfidence(design) &&
      `A disposal confidence of ${SAFE_PERCENT}% would size the disposal burn to remove that risk.`,
    advice: ({ limit }, { disposalYears, requirements }) =>
      (disposalYears ?? Infinity) > limit &&
      (requirements.propellantKg === 0
        ? 'With no propellant, only a lower orbit or a larger drag area would shorten the disposal time.'
        : 'A disposal burn, planned under Propulsion, would shorten the disposal time.'),
  },
} satisfies Record<string, RequirementText>;

export const LIFETIME_SUMMARY: TopicSummary = {
  comparisonRows: ({ trajectory }) => [['Final altitude', finalAltitudeText(trajectory)]],
};

function finalAltitudeText(trajectory: Trajectory): string {
  return trajectory.reentryDay === null
    ? `${formatNumber(altitudeKmAt(trajectory, trajectory.endDay), 1)} km`
    : `re-entry on ${formatMissionDate(trajectory, trajectory.endDay)}`;
}
