import { formatExactClock } from '../base/format';
import type { RequirementKey } from '../design/inputs/requirements';
import { Mission } from '../engine/analyses/Mission';
import type { EnvelopeColumn } from '../engine/assessment/envelope/column';
import { COLUMN_STEP_MIN, type Envelope } from '../engine/assessment/envelope/envelope';
import { envelopeConclusion, envelopeDetail, nodeHoursAfter, rangeText } from '../wording/envelope';
import { lowerCaseLabel } from '../wording/format';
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
  // A part of the envelope that lies between two half hours has rows of its own.
  const halfHours = envelope.columns.filter(({ offsetMin }) => offsetMin % COLUMN_STEP_MIN === 0);
  const isBetweenEmptyRows = ({ offsetMin, ranges }: EnvelopeColumn): boolean =>
    ranges.length > 0 &&
    halfHours.every(
      (row) => row.ranges.length === 0 || Math.abs(row.offsetMin - offsetMin) >= COLUMN_STEP_MIN,
    );
  const shown = envelope.columns.filter((column) => halfHours.includes(column) || isBetweenEmptyRows(column));
  const rows = shown.map(({ offsetMin, ranges }) => {
    const ltan = formatExactClock(nodeHoursAfter(design, offsetMin, 'ascending'));
    const texts = ranges.map(
      (range) =>
        `${rangeText(range)} (below: ${limitName(range.lowerLimit)}; above: ${limitName(range.upperLimit)})`,
    );
    return `  ${ltan.padEnd(10)}${texts.join(', and ') || 'none'}`;
  });
  return [
    ...heading,
    envelopeDetail(mission, envelope, 'ascending'),
    'Times are local times of the ascending node (LTAN).',
    '',
    `  ${'LTAN'.padEnd(10)}Altitudes that pass, and what limits them`,
    ...rows,
  ].join('\n');
}
