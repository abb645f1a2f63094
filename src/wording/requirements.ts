import { formatDate, formatNumber, shorten, withUnit } from '../base/format';
import type { Design } from '../design/design';
import type { Obstacle, RequirementKey } from '../engine/analyses/requirement';
import { RUN_COUNT } from '../engine/assessment/monteCarlo/dispersions';
import {
  passPercentOf,
  type MonteCarloResult,
  type PassProbabilities,
} from '../engine/assessment/monteCarlo/statistics';
import type { PropulsionNeed } from '../engine/assessment/propulsionNeeds';
import { REQUIREMENTS, type Limit } from '../engine/assessment/requirements';
import type { Verdict } from '../engine/assessment/verdict';
import { utcMsAt, type Trajectory } from '../engine/models/trajectory';
import { BUDGET_TEXT } from './budget';
import { CONTACT_TEXT } from './contact';
import { COVERAGE_TEXT } from './coverage';
import { DRIFT_TEXT } from './drift';
import { formatList, midSentence, planeNote } from './format';
import { LIFETIME_TEXT } from './lifetime';
import { LIGHTING_TEXT } from './lighting';
import { POWER_TEXT } from './power';
import type { RequirementText } from './requirementText';
import { REVISIT_TEXT } from './revisit';

export const REQUIREMENT_TEXT: Record<RequirementKey, RequirementText> = {
  ...DRIFT_TEXT,
  ...LIFETIME_TEXT,
  ...BUDGET_TEXT,
  ...COVERAGE_TEXT,
  ...LIGHTING_TEXT,
  ...POWER_TEXT,
  ...CONTACT_TEXT,
  ...REVISIT_TEXT,
};

export const labelOf = (key: RequirementKey): string => REQUIREMENT_TEXT[key].label;

const unitOf = (key: RequirementKey): string => REQUIREMENTS[key].unit;
const isMaximum = (key: RequirementKey): boolean => REQUIREMENTS[key].direction === 'maximum';

export const riskSentence = (
  risks: readonly RequirementKey[],
  { model }: Design,
  monteCarlo: PassProbabilities | null,
): string =>
  risks.length === 0
    ? ''
    : `${model === 'classic' ? 'In the full model, or with' : 'With'} another Sun, drag or launch, it can fail on ${formatList(risks.map((key) => midSentence(labelOf(key))))}.${monteCarlo && risks.includes('lifetimeYears') ? ` It stays up for its whole life on ${probabilityText(monteCarlo, 'lifetimeYears')} of flights.` : ''}`;

/** Never rounded up to a certainty, or across the line of risk. A few flights are counted, since they cannot give a percentage. */
export function probabilityText({ requirements }: PassProbabilities, key: RequirementKey): string {
  const { passPercent = 0, runCount = RUN_COUNT } = requirements.find((one) => one.key === key) ?? {};
  if (runCount < 90) return `${Math.round((passPercent * runCount) / 100)}/${runCount}`;
  return shareText(passPercent);
}

export const shareText = (percent: number): string =>
  percent === 100 ? '>99%' : percent === 0 ? '<1%' : `${Math.max(1, Math.floor(percent))}%`;

const OBSTACLES: Record<Obstacle, string> = {
  noFullModel: 'the full model cannot fly this orbit',
  longSpiral: 'a slow spiral down from so long an ellipse is beyond the model',
  noPower: 'the design has no panels',
  noStation: 'the design has no ground station',
  noDownlink: 'the design has no downlink rate',
};

const amount = (value: number, key: RequirementKey): string =>
  withUnit(formatNumber(value, Math.abs(value) < 1 ? 2 : 1), unitOf(key));

export const limitText = ({ key, limit }: Limit): string =>
  `${isMaximum(key) ? '≤' : '≥'} ${withUnit(String(limit).replace('-', '−'), unitOf(key))}`;

export const worstText = (verdict: Verdict): string =>
  verdict.obstacle
    ? 'unknown'
    : verdict.note === 'outOfReach'
      ? 'out of reach'
      : verdict.note === 'neverSeen'
        ? 'never seen'
        : verdict.note === 'graveyard'
          ? 'graveyard'
          : `${verdict.isBound ? 'over ' : ''}${amount(verdict.worst, verdict.key)}`;

/** "4.2 min to spare", or "12.0 km under, from 3 May 2030". */
export const marginText = (verdict: Verdict, trajectory: Trajectory): string =>
  ownMarginText(verdict, trajectory) + (verdict.plane === undefined ? '' : planeNote(verdict.plane));

function ownMarginText(verdict: Verdict, trajectory: Trajectory): string {
  if (verdict.obstacle) return `This cannot be evaluated: ${OBSTACLES[verdict.obstacle]}`;
  const { key, worst, margin, isBound, brokenDay } = verdict;
  const [site, date] = [shorten(verdict.site ?? '', 40), formatDate(utcMsAt(trajectory, brokenDay ?? 0))];
  const special = REQUIREMENT_TEXT[key].describe?.(verdict, { worst: amount(worst, key), site, date });
  if (special) return special;
  if (brokenDay === null) return `Margin of ${amount(margin, key)}`;
  return `${isBound ? 'At least ' : ''}${amount(-margin, key)} ${isMaximum(key) ? 'above' : 'below'} the limit${site && ` at ${site}`}; first violated on ${date}`;
}

/** Why a disposal that passes has such low odds. A burn for an earlier date, or one that the Sun and Moon finish, has better ones. */
export const medianBurnSentence = (
  verdicts: readonly Verdict[],
  { disposalYears }: Design,
  monteCarlo: MonteCarloResult | null,
): string =>
  (!monteCarlo || passPercentOf(monteCarlo, 'disposalYears') < 70) &&
  verdicts.some(({ note, passes, limit }) => passes && note === 'burn' && disposalYears === limit)
    ? 'The disposal burn is sized for the median Sun, so its odds are about half.'
    : '';

export function needSentence(needs: readonly PropulsionNeed[] | null): string {
  if (!needs) return 'Set some Requirements to see whether it can fly without propulsion.';
  return needs.length > 0
    ? `With no burns at all it would fail on ${formatList(needs.map((need) => (need === 'transfer' ? 'the transfer from parking' : midSentence(labelOf(need)))))}.`
    : 'Without propulsion it meets every requirement on the nominal flight.';
}
