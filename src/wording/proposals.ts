import { clockToHours, formatClock, formatNumber } from '../base/format';
import type { Design } from '../design/design';
import { MAX_NODE_TIME_WINDOW_MIN } from '../design/inputs/requirements';
import { passPercentOf } from '../engine/assessment/monteCarlo/statistics';
import { tightestOf } from '../engine/assessment/search/Search';
import type { Proposal, Solution } from '../engine/assessment/search/solve';
import type { Verdict } from '../engine/assessment/verdict';
import { DAYS_PER_YEAR } from '../engine/astro/constants';
import { atNode, daylightNode, type NodeName } from '../engine/astro/time';
import { formatKg } from './budget';
import { formatDays, formatList, formatSigned, midSentence } from './format';
import { labelOf, limitText, probabilityText, REQUIREMENT_TEXT } from './requirements';

function changesOf(from: Design, { design: to, disposal }: Proposal, node: NodeName): string[] {
  const biasDeg = to.orbit.inclinationBiasDeg;
  const keeping = (['altitude', 'inclination'] as const).map(
    (kind) =>
      to.stationKeeping[kind] !== from.stationKeeping[kind] &&
      `${to.stationKeeping[kind] ? 'keep' : 'stop keeping'} the ${kind}`,
  );
  return [
    to.orbit.altitudeKm !== from.orbit.altitudeKm &&
      `fly at ${to.orbit.altitudeKm} km${from.orbit.repeat ? ', off the repeat track' : ''}`,
    to.orbit.ltan !== from.orbit.ltan &&
      `move the ${node} node to ${formatClock(atNode(clockToHours(to.orbit.ltan), node))}`,
    biasDeg !== from.orbit.inclinationBiasDeg &&
      (biasDeg === 0
        ? 'drop the launch bias'
        : from.orbit.inclinationBiasDeg !== 0
          ? `change the launch bias to ${formatSigned(biasDeg, 3)}°`
          : `launch with ${formatNumber(Math.abs(biasDeg), 3)}° ${biasDeg > 0 ? 'more' : 'less'} inclination`),
    ...(keeping.every(Boolean) && to.stationKeeping.altitude === to.stationKeeping.inclination
      ? [`${keeping[0]} and inclination`]
      : keeping),
    to.disposalYears !== from.disposalYears &&
      (disposal?.kind === 'graveyard'
        ? 'plan to end in a graveyard orbit'
        : `plan to be down within ${formatDays((to.disposalYears ?? 0) * DAYS_PER_YEAR)}`),
  ].filter((change) => change !== false);
}

/** What to change and what that costs, as one sentence.  */
export function proposalSentence(
  design: Design,
  proposal: Proposal,
  node: NodeName = daylightNode(clockToHours(design.orbit.ltan)),
): string {
  const { moreKg, propellantKg } = proposal;
  const { before: beforeM, after: afterM } = proposal.resolutionM;
  const costs = [
    Math.abs(afterM - beforeM) > 0.01 * beforeM &&
      `the image ${afterM > beforeM ? 'coarsens' : 'sharpens'} to ${formatNumber(afterM, 2)} m`,
    moreKg <= 0.02 * propellantKg && moreKg >= -0.1 * propellantKg
      ? 'no more fuel'
      : `${formatKg(Math.abs(moreKg))} ${moreKg > 0 ? 'more' : 'less'} fuel`,
  ].filter(Boolean);
  return `${formatList(changesOf(design, proposal, node)).replace(/^./, (letter) => letter.toUpperCase())}: ${costs.join(', with ')}.`;
}

/** The odds that a planned burn is in time. Empty with none. */
export function disposalProbability({ verdicts, passProbabilities }: Proposal): string {
  if (!verdicts.some(({ note }) => note === 'burn')) return '';
  return passProbabilities.requirements.some(({ key }) => key === 'disposalYears')
    ? probabilityText(passProbabilities, 'disposalYears')
    : 'about half';
}

/** The chance of its tightest requirement. */
export function proposalProbability({ verdicts, passProbabilities }: Proposal): string {
  const tightest = tightestOf(verdicts, passProbabilities);
  return tightest ? probabilityText(passProbabilities, tightest.key) : '–';
}

export function proposalProbabilitySentence(proposal: Proposal): string {
  const { design, passProbabilities, risks } = proposal;
  if (passProbabilities.requirements.length === 0) return 'The full model cannot fly it, so it has no odds.';
  const [risk] = risks.toSorted(
    (a, b) => passPercentOf(passProbabilities, a) - passPercentOf(passProbabilities, b),
  );
  const model = design.model === 'classic' ? ' in the full model' : '';
  const burn = disposalProbability(proposal);
  return risk
    ? `At risk on ${formatList(risks.map((key) => midSentence(labelOf(key))))}: odds ${probabilityText(passProbabilities, risk)}${model}${burn && risk !== 'disposalYears' ? `, and ${burn} for the disposal date` : ''}.`
    : `Odds ${burn && `${burn} for the disposal date, and otherwise `}${proposalProbability(proposal)}${model}.`;
}

function whyNone({ unmet, conflict }: Solution, verdicts: readonly Verdict[]): string {
  if (unmet.length === 0)
    return verdicts.length > 0
      ? 'Every requirement is met, and none is at risk.'
      : 'No requirements are set.';
  if (!conflict) return '';
  if (conflict.needsFullModel)
    return 'What passes in the classic model would make the real flight worse. Search in the full model.';
  const names = formatList(conflict.keys.map((key) => midSentence(labelOf(key))));
  if (verdicts.some(({ obstacle }) => obstacle))
    return `No change of orbit helps while ${names} cannot be judged.`;
  if (verdicts.every(({ passes }) => passes))
    return `No change was found that lowers the risk on ${names}. Ease the limit, or narrow what is unknown.`;
  if (
    verdicts.some(({ key, worst }) => key === 'nodeTimeWindowMin' && (worst ?? 0) > MAX_NODE_TIME_WINDOW_MIN)
  )
    return 'At this inclination the node drifts round the clock, so no window holds. Make the orbit sun-synchronous, or drop the window.';
  const given = verdicts.find(({ key }) => key === conflict.give?.key);
  const opening =
    conflict.keys.length > 1
      ? `The limits on ${names} conflict: no change was found that meets them together.`
      : `No change was found that meets the limit on ${names}.`;
  if (!given || !conflict.give)
    return `No change was found that mends ${names}, and easing one limit alone is not enough.`;
  return `${opening} ${labelOf(given.key)} would have to give, from ${limitText(given)} to ${limitText({ ...given, limit: conflict.give.limit })}.`;
}

/** Why there is no remedy, and what would help instead, or that none is needed. Empty when there are some. */
export const conflictSentence = (solution: Solution, verdicts: readonly Verdict[], design: Design): string =>
  [
    whyNone(solution, verdicts),
    ...(solution.conflict && !solution.conflict.needsFullModel
      ? verdicts.map(
          (verdict) =>
            !verdict.passes && !verdict.obstacle && REQUIREMENT_TEXT[verdict.key].advice?.(verdict, design),
        )
      : []),
  ]
    .filter(Boolean)
    .join(' ');
