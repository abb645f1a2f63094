import { formatExactClock } from '../base/format';
import type { RequirementKey } from '../design/inputs/requirements';
import { Mission } from '../engine/analyses/Mission';
import { largestBox } from '../engine/assessment/envelope/box';
import type { AltitudeRange } from '../engine/assessment/envelope/column';
import { COLUMN_STEP_MIN, type Envelope } from '../engine/assessment/envelope/envelope';
import type { Interval } from '../engine/assessment/envelope/intervals';
import { omittedKeys } from '../engine/assessment/envelope/launchOrbit';
import { envelopeConclusion, nodeHoursAfter } from '../wording/envelope';

/** What `heliosync envelope --json` prints. These keys are released: see docs/files.md. */
export interface EnvelopeJson {
  /** Every 30 minutes within six hours of the design's node time. It is empty for an orbit that has no envelope. */
  readonly nodeTimes: readonly { readonly ltan: string; readonly ranges: readonly AltitudeRange[] }[];
  /** The requirements that the boundaries leave out. */
  readonly omitted: readonly RequirementKey[];
  /** A rectangle that lies wholly inside the envelope, or `null` if the envelope is empty. */
  readonly box: (Interval & { readonly fromLtan: string; readonly toLtan: string }) | null;
  /** The altitudes at the design's own node time that are not at risk. */
  readonly notAtRisk: readonly Interval[];
  readonly summary: string;
}

export function envelopeJson(mission: Mission, envelope: Envelope | null): EnvelopeJson {
  const { design } = mission;
  const ltanAt = (offsetMin: number): string =>
    formatExactClock(nodeHoursAfter(design, offsetMin, 'ascending'));
  const columns = envelope?.columns ?? [];
  const box = largestBox(columns);
  return {
    nodeTimes: columns
      .filter(({ offsetMin }) => offsetMin % COLUMN_STEP_MIN === 0)
      .map(({ offsetMin, ranges }) => ({ ltan: ltanAt(offsetMin), ranges })),
    omitted: omittedKeys(mission),
    box: box && {
      fromKm: box.fromKm,
      toKm: box.toKm,
      fromLtan: ltanAt(box.fromMin),
      toLtan: ltanAt(box.toMin),
    },
    notAtRisk: envelope?.safe?.ranges ?? [],
    summary: envelopeConclusion(mission, envelope, 'ascending'),
  };
}
