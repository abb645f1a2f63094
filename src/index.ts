/** The library's public interface. These names are released and must not change: see docs/library.md. */

export { InputError } from './base/InputError';
export type { Design } from './design/design';
export { parseDesign } from './design/parseDesign';
export type { EnvelopeJson as Envelope } from './files/envelopeJson';
export type { ResultJson as Result } from './files/resultJson';
import type { Design } from './design/design';
import { parseDesign } from './design/parseDesign';
import { Assessment } from './engine/assessment/Assessment';
import { Mission } from './engine/analyses/Mission';
import { computeEnvelope } from './engine/assessment/envelope/envelope';
import { envelopeJson, type EnvelopeJson } from './files/envelopeJson';
import { resultJson, type ResultJson } from './files/resultJson';

/**
 * Returns what `heliosync run --json` prints. `odds` adds the Monte Carlo results, as `--odds` does. Throws
 * an InputError for a design that is out of range or cannot be propagated.
 */
export const assess = (design: Design, { odds = false }: { odds?: boolean } = {}): ResultJson =>
  resultJson(new Assessment(parseDesign(design)), odds);

/** Returns what `heliosync envelope --json` prints: the altitudes and node times at which a design meets its requirements. */
export function envelope(design: Design): EnvelopeJson {
  const mission = new Mission(parseDesign(design));
  return envelopeJson(mission, computeEnvelope(mission));
}
