import { clockToHours, formatClock, formatNumber } from '../base/format';
import type { Design } from '../design/design';
import { lowestProbability } from '../engine/assessment/monteCarlo/probability';
import type { Proposal, Solution } from '../engine/assessment/search/solve';
import type { Verdict } from '../engine/assessment/verdict';
import { DAYS_PER_YEAR } from '../engine/astro/constants';
import { atNode, daylightNode, type NodeName } from '../engine/astro/time';
import { formatKg } from './budget';
import { capitalise, formatDays, formatList, formatSigned, joinSentences } from './format';
import { limitText, listRequirements, probabilityText, REQUIREMENT_TEXT } from './requirements';

function describeChanges(from: Design, { design: to, disposal }: Proposal, node: NodeName): string[] {
  const biasDeg = to.orbit.inclinationBiasDeg;
  const maintenanceChange = (verb: string, isOn: boolean): string | false => {
    const kinds = (['altitude', 'inclination'] as const).filter(
      (kind) => to.stationKeeping[kind] === isOn && from.stationKeeping[kind] !== isOn,
    );
    return kinds.length > 0 && `${verb} ${formatList(kinds)} maintenance`;
  };
  return [
    to.orbit.altitudeKm !== from.orbit.altitudeKm &&
      `change the altitude to ${to.orbit.altitudeKm} km${from.orbit.repeat ? ' (off the repeat ground track)' : ''}`,
    to.orbit.ltan !== from.orbit.ltan &&
      `move the ${node} node to ${formatClock(atNode(clockToHours(to.orbit.ltan), node))}`,
    biasDeg !== from.orbit.inclinationBiasDeg &&
      (biasDeg === 0
        ? 'remove the inclination bias'
        : `set an inclination bias of ${formatSigned(biasDeg, 3)}°`),
    maintenanceChange('add', true),
    maintenanceChange('remove', false),
    to.disposalYears !== from.disposalYears &&
      (disposal?.kind === 'graveyard'
        ? 'plan disposal to a graveyard orbit'
        : `plan to deorbit within ${formatDays((to.disposalYears ?? 0) * DAYS_PER_YEAR)}`),
    to.spacecraft.dragSailAreaM2 !== from.spacecraft.dragSailAreaM2 &&
      `deploy a drag sail of ${to.spacecraft.dragSailAreaM2} m² at the end of the mission`,
    to.disposalConfidencePercent !== from.disposalConfidencePercent &&
      `size the disposal burn for ${to.disposalConfidencePercent}% confidence`,
  ].filter((change) => change !== false);
}

/** States a proposal's changes and then, after a colon, what they cost. */
export function proposalSentence(
  design: Design,
  proposal: Proposal,
  node: NodeName = daylightNode(clockToHours(design.orbit.ltan)),
): string {
  const { moreKg, propellantKg } = proposal;
  const { before: beforeM, after: afterM } = proposal.resolutionM;
  const costs = [
    Math.abs(afterM - beforeM) > 0.01 * beforeM &&
      `a ${afterM > beforeM ? 'coarser' : 'finer'} GSD of ${formatNumber(afterM, 2)} m`,
    !design.spacecraft.hasPropulsion
      ? 'no propulsion needed'
      : moreKg <= 0.02 * propellantKg && moreKg >= -0.1 * propellantKg
        ? 'no extra propellant'
        : `${formatKg(Math.abs(moreKg))} ${moreKg > 0 ? 'more' : 'less'} propellant`,
  ].filter(Boolean);
  return `${capitalise(formatList(describeChanges(design, proposal, node)))}: ${costs.join(', with ')}.`;
}

/** Formats the lowest probability among a proposal's requirements. */
export function proposalProbability({ passProbabilities }: Proposal): string {
  const lowest = lowestProbability(passProbabilities);
  return lowest ? probabilityText(passProbabilities, lowest.key) : '–';
}

export function proposalProbabilitySentence(proposal: Proposal): string {
  const { design, passProbabilities, risks } = proposal;
  if (passProbabilities.requirements.length === 0)
    return 'No probability is available, because the full model cannot propagate this orbit.';

  return joinSentences(
    risks.length > 0 && `At risk: ${listRequirements(risks)}.`,
    `Probability ${proposalProbability(proposal)}${design.model === 'classic' ? ' in the full model' : ''}.`,
  );
}

function explainNoProposal({ unmet, conflict }: Solution, verdicts: readonly Verdict[]): string {
  if (unmet.length === 0)
    return verdicts.length > 0
      ? 'Every requirement is met, and none is at risk.'
      : 'No requirements are set.';
  if (!conflict) return '';
  if (conflict.needsFullModel)
    return 'The changes that pass in the classic model do worse in the full model. Search in the full model.';
  const names = listRequirements(conflict.keys);
  if (verdicts.some(({ obstacle }) => obstacle))
    return `No change of orbit helps while ${names} cannot be evaluated.`;
  if (verdicts.every(({ passes }) => passes))
    return `No change was found that lowers the risk on ${names}. Relax the limit, or reduce the uncertainties.`;
  for (const verdict of verdicts) {
    const reason = !verdict.obstacle && REQUIREMENT_TEXT[verdict.key].unfixableReason?.(verdict);
    if (reason) return reason;
  }
  const relaxed = verdicts.find(({ key }) => key === conflict.give?.key);
  if (!relaxed || !conflict.give)
    return `No change was found that fixes ${names}, and relaxing a single limit is not enough.`;
  const opening =
    conflict.keys.length > 1
      ? `The limits on ${names} conflict: no change was found that meets them together.`
      : `No change was found that meets the limit on ${names}.`;
  return `${opening} It would be enough to relax the limit on ${listRequirements([relaxed.key])} from ${limitText(relaxed)} to ${limitText({ ...relaxed, limit: conflict.give.limit })}.`;
}

/** Explains why the search proposes no change, and what would help instead. It is empty if there are proposals. */
export function conflictSentence(solution: Solution, verdicts: readonly Verdict[], design: Design): string {
  const advice = (solution.conflict && !solution.conflict.needsFullModel ? verdicts : []).map(
    (verdict) =>
      !verdict.passes && !verdict.obstacle && REQUIREMENT_TEXT[verdict.key].advice?.(verdict, design),
  );
  return joinSentences(explainNoProposal(solution, verdicts), ...advice);
}
