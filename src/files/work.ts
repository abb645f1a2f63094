import * as z from 'zod/mini';
import { refuse } from '../base/InputError';
import { check, group, listOf, oneOf, quantity, text } from '../base/schemaParts';
import type { Design } from '../design/design';
import { parseDesign } from '../design/parseDesign';
import { viewStateSchema, type ViewState } from '../design/view';
import type { NodeName } from '../engine/astro/time';
import { parseJson } from './parseJson';

const WORK_VERSION = 1;
export const MAX_PINS = 4;

/**
 * A design with its pinned designs and its view, as held by browser storage, share links and exported pages.
 * These keys are stored, so they must not change.
 */
export interface Work {
  readonly design: Design;
  readonly pins: readonly Design[];
  /** The slot of each pin, when they are not simply the first ones. */
  readonly pinSlots?: readonly number[];
  readonly stance: ViewState;
  readonly node: NodeName;
  readonly tab: string;
}

const schema = group({
  version: oneOf(WORK_VERSION),
  design: z.unknown(),
  pins: listOf(z.unknown(), MAX_PINS),
  pinSlots: z.optional(listOf(quantity({ min: 0, max: MAX_PINS - 1, whole: true }), MAX_PINS)),
  stance: viewStateSchema,
  node: oneOf('ascending', 'descending'),
  tab: text(40),
});

export const writeWork = (work: Work): string => JSON.stringify({ version: WORK_VERSION, ...work });

export function readWork(json: string): Work {
  const input = parseJson(json);
  if (Number((input as { version?: unknown } | null)?.version) > WORK_VERSION)
    refuse('The work was saved by a newer version of Heliosync.');
  const { design, pins, pinSlots, stance, node, tab } = check(schema, input);
  const hasSlots = pinSlots?.length === pins.length && new Set(pinSlots).size === pins.length;
  return {
    design: parseDesign(design),
    pins: pins.map(parseDesign),
    ...(hasSlots && { pinSlots }),
    stance,
    node,
    tab,
  };
}
