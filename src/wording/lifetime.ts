import { formatNumber } from '../base/format';
import { DECAY_HORIZON_YEARS } from '../engine/analyses/lifetime/decay';
import { SAFE_PERCENT } from '../engine/assessment/monteCarlo/probability';
import type { Forecast } from '../engine/assessment/parts';
import { canRaiseConfidence } from '../engine/assessment/search/parameters';
import { altitudeKmAt, utcMsAt, type Trajectory } from '../engine/models/trajectory';
import { formatDays, formatMissionDate, formatMonth } from './format';
import type { RequirementText } from './requirementText';
import type { TopicSummary } from './topicSummary';

const formatYears = (years: number): string =>
  `${years >= DECAY_HORIZON_YEARS ? 'over ' : ''}${formatNumber(years, years < 10 ? 1 : 0)} years`;

/** States when drag alone brings the satellite down, in the full model if there is one. */
export function lifetimeConclusion(forecast: Forecast, naturalDecayDays: number | null): string {
  const { trajectory } = forecast.full ?? forecast;
  if (trajectory.reentryDay !== null)
    return `The satellite re-enters on ${formatMissionDate(trajectory, trajectory.endDay)}, after ${formatDays(trajectory.endDay)} and before the end of its design life.`;
  if (!forecast.full) return 'The satellite stays in orbit throughout its design life.';
  if (naturalDecayDays === null)
    return `With no disposal burn, the satellite stays in orbit for over ${DECAY_HORIZON_YEARS} years after the end of life.`;
  const month = formatMonth(utcMsAt(trajectory, trajectory.endDay + naturalDecayDays));
  return `With no disposal burn, the nominal re-entry is in ${month}, ${formatDays(naturalDecayDays)} after the end of life.`;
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
      'This is the time from the end of the design life to re-entry, after any planned disposal burn.',
    trade: { label: 'Orbital lifetime', format: formatYears },
    describe({ note, passes }, { worst }) {
      if (!passes || !note) return undefined;
      return note === 'graveyard' ? 'Met by a graveyard orbit' : `Re-entry ${worst} after the disposal burn`;
    },
    riskAdvice: (design) =>
      canRaiseConfidence(design) &&
      `A disposal confidence of ${SAFE_PERCENT}% would size the disposal burn for that probability.`,
    advice: ({ limit }, { disposalYears, requirements }) =>
      (disposalYears ?? Infinity) > limit &&
      (requirements.propellantKg === 0
        ? 'With no propellant, only a lower orbit or a larger drag area would shorten the disposal time.'
        : 'A disposal burn, planned under Lifetime, would shorten the disposal time.'),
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
