import type { RequirementKey } from '../design/inputs/requirements';
import { Mission } from '../engine/analyses/Mission';
import type { Envelope } from '../engine/assessment/envelope/envelope';
import { envelopeJson } from '../files/envelopeJson';
import {
  envelopeConclusion,
  envelopeScopeSentence,
  ownNodeTimeSentence,
  rangeText,
} from '../wording/envelope';
import { joinSentences, lowerCaseLabel } from '../wording/format';
import { requirementLabel } from '../wording/requirements';
import { toSingleLine } from './summary';

const limitName = (key: RequirementKey | null): string =>
  key ? lowerCaseLabel(requirementLabel(key)) : 'the edge of the search';

/** Formats what `heliosync envelope` prints without `--json`. */
export function formatEnvelope(mission: Mission, envelope: Envelope | null): string {
  const { design } = mission;
  const heading = [
    `${toSingleLine(design.name)} (${design.model} model)`,
    '',
    envelopeConclusion(mission, envelope, 'ascending'),
  ];
  if (!envelope) return heading.join('\n');
  const rows = envelopeJson(mission, envelope).nodeTimes.map(({ ltan, ranges }) => {
    const texts = ranges.map(
      (range) =>
        `${rangeText(range)} (below: ${limitName(range.lowerLimit)}; above: ${limitName(range.upperLimit)})`,
    );
    return `  ${ltan.padEnd(10)}${texts.join(', and ') || 'none'}`;
  });
  return [
    ...heading,
    ownNodeTimeSentence(mission, envelope, 'ascending'),
    joinSentences('Times are local times of the ascending node (LTAN).', envelopeScopeSentence(mission)),
    '',
    `  ${'LTAN'.padEnd(10)}Altitudes that pass, and what limits them`,
    ...rows,
  ].join('\n');
}
