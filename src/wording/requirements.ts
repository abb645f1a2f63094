import { formatNumber, shorten, withUnit } from '../base/format';
import { limitsOf, type Design } from '../design/design';
import type { RequirementKey } from '../design/inputs/requirements';
import type { Obstacle } from '../engine/analyses/requirement';
import { probabilityOf, type PassProbabilities } from '../engine/assessment/monteCarlo/probability';
import type { PropulsionNeed } from '../engine/assessment/propulsionNeeds';
import { REQUIREMENTS, type Limit } from '../engine/assessment/requirements';
import type { Verdict } from '../engine/assessment/verdict';
import type { Trajectory } from '../engine/models/trajectory';
import { BUDGET_TEXT } from './budget';
import { CONTACT_TEXT } from './contact';
import { COVERAGE_TEXT } from './coverage';
import { DRIFT_TEXT } from './drift';
import { formatList, formatMissionDate, joinSentences, lowerCaseLabel, planeNote } from './format';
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

export const requirementLabel = (key: RequirementKey): string => REQUIREMENT_TEXT[key].label;

export const shortRequirementLabel = (key: RequirementKey): string =>
  REQUIREMENT_TEXT[key].shortLabel ?? requirementLabel(key);

const unitOf = (key: RequirementKey): string => REQUIREMENTS[key].unit;
const isMaximum = (key: RequirementKey): boolean => REQUIREMENTS[key].direction === 'maximum';

/** Lists the names of requirements, for use inside a sentence. */
export const listRequirements = (keys: readonly RequirementKey[]): string =>
  formatList(keys.map((key) => lowerCaseLabel(requirementLabel(key))));

export function riskSentence(
  risks: readonly RequirementKey[],
  design: Design,
  monteCarlo: PassProbabilities | null,
): string {
  if (risks.length === 0) return '';
  return joinSentences(
    `${design.model === 'classic' ? 'In the full model, or with' : 'With'} different solar activity, drag or injection errors, the design may not meet its requirement${risks.length > 1 ? 's' : ''} on ${listRequirements(risks)}.`,
    // A limit that the user has not set is not in the list of verdicts, so its probability is given here.
    ...risks.map(
      (key) =>
        monteCarlo &&
        !limitsOf(design).some((one) => one.key === key) &&
        !(key === 'disposalYears' && design.disposalRule) &&
        `The probability for ${listRequirements([key])} is ${probabilityText(monteCarlo, key)}.`,
    ),
    ...risks.map((key) => REQUIREMENT_TEXT[key].riskAdvice?.(design)),
  );
}

/** Formats one requirement's probability. It is empty until that requirement's runs are done. */
export function probabilityText(probabilities: PassProbabilities, key: RequirementKey): string {
  const probability = probabilityOf(probabilities, key);
  return probability ? formatProbability(probability.passPercent, probability.runCount) : '';
}

/** Rounds down, so as never to cross the risk threshold. If all runs agree, it gives a bound that is one run wide. */
export function formatProbability(percent: number, runCount: number): string {
  const oneRunPercent = Math.ceil(100 / runCount);
  if (percent === 100) return `>${100 - oneRunPercent}%`;
  return percent === 0 ? `<${oneRunPercent}%` : `${Math.max(1, Math.floor(percent))}%`;
}

/** Gives the number of runs behind one requirement's probability, or the range over all requirements. */
export function runCountText({ requirements }: PassProbabilities, key?: RequirementKey): string {
  const counts = requirements.filter((one) => !key || one.key === key).map(({ runCount }) => runCount);
  const range = counts.length > 0 ? new Set([Math.min(...counts), Math.max(...counts)]) : [0];
  return `${[...range].join(' to ')} Monte Carlo runs`;
}

const OBSTACLES: Record<Obstacle, string> = {
  noFullModel: 'the full model cannot propagate this orbit',
  longSpiral: 'the model does not cover a low-thrust descent from so eccentric an orbit',
  mostlyPropellant: 'the manoeuvres would burn over 90% of the launch mass',
  noPower: 'the design has no solar array',
  noStation: 'the design has no ground station',
  noDownlink: 'the design has no downlink rate',
};

const amount = (value: number, key: RequirementKey, decimals = Math.abs(value) < 1 ? 2 : 1): string =>
  withUnit(formatNumber(value, decimals), unitOf(key));

export const limitText = ({ key, limit }: Limit): string =>
  `${isMaximum(key) ? '≤' : '≥'} ${withUnit(String(limit).replace('-', '−'), unitOf(key))}`;

const WORST_VALUE_NOTES: Partial<Record<string, string>> = {
  outOfReach: 'no access',
  neverSeen: 'no access',
  graveyard: 'graveyard orbit',
};

export function worstText(verdict: Verdict, decimals?: number): string {
  if (verdict.obstacle) return 'unknown';
  const { note = '', isBound, worst, limit, margin, passes, key } = verdict;
  const text = amount(worst, key, decimals);
  // A failing value that rounds to its limit would read as a Pass.
  const hidesFailure = !passes && margin <= 0 && text === amount(limit, key, decimals);
  const side = isBound || (hidesFailure && isMaximum(key)) ? 'over ' : hidesFailure ? 'under ' : '';
  return WORST_VALUE_NOTES[note] ?? side + text;
}

/** Formats a signed margin, with enough decimals to show its sign. It is "–" where the worst case is not a number. */
export function marginAmount(verdict: Verdict): string {
  if (verdict.obstacle || WORST_VALUE_NOTES[verdict.note ?? '']) return '–';
  const { margin, key, isBound, passes } = verdict;
  if (!passes && margin > 0) return '–';
  const decimals = Math.abs(margin) >= 1 ? 1 : margin === 0 || Math.abs(margin) >= 0.005 ? 2 : 4;
  const text = withUnit(formatNumber(margin, decimals), unitOf(key) === '%' ? 'points' : unitOf(key));
  return isBound ? `${isMaximum(key) ? 'under' : 'over'} ${text}` : text;
}

/** For example "79.3 min, limit 30". */
export const worstAndLimitText = (verdict: Verdict): string =>
  verdict.obstacle
    ? 'cannot be evaluated'
    : `${worstText(verdict)}, limit ${String(verdict.limit).replace('-', '−')}`;

/** For example "Margin of 4.2 min", or "12.0 km below the limit; first violated on 3 May 2030". */
export const marginText = (verdict: Verdict, trajectory: Trajectory): string =>
  describeMargin(verdict, trajectory) + (verdict.plane === undefined ? '' : planeNote(verdict.plane));

function describeMargin(verdict: Verdict, trajectory: Trajectory): string {
  if (verdict.obstacle) return `This cannot be evaluated: ${OBSTACLES[verdict.obstacle]}`;
  const { key, worst, margin, isBound, brokenDay } = verdict;
  const [site, date] = [shorten(verdict.site ?? '', 40), formatMissionDate(trajectory, brokenDay ?? 0)];
  const special = REQUIREMENT_TEXT[key].describe?.(verdict, { worst: amount(worst, key), site, date });
  if (special) return special;
  const difference = (value: number): string => amount(value, key).replace('%', ' percentage points');
  if (brokenDay === null) return `Margin of ${difference(margin)}`;
  return `${isBound ? 'At least ' : ''}${difference(-margin)} ${isMaximum(key) ? 'above' : 'below'} the limit${site && ` at ${site}`}; first violated on ${date}`;
}

export function propulsionNeedSentence(needs: readonly PropulsionNeed[] | null): string {
  if (!needs) return 'Set requirements to see whether the design needs propulsion.';
  return needs.length > 0
    ? `With no manoeuvres, these requirements are not met: ${formatList(needs.map((need) => (need === 'transfer' ? 'the transfer from the parking orbit' : listRequirements([need]))))}.`
    : 'In the nominal case the design meets every requirement without propulsion.';
}
