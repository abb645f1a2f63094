import * as z from 'zod/mini';
import type { Design } from '../design/design';
import { InputError } from '../base/InputError';
import type { NodeName } from '../engine/astro/time';
import type { Stance } from '../design/view';
import { MOST_PINS } from '../design/inputs/declare';
import { parseDesign } from '../design/parseDesign';
import { parseJson } from './parseJson';
import { check, group, listOf, oneOf, text } from '../base/schemaParts';
import { stanceSchema } from '../design/story';

const WORK_VERSION = 1;

/** A design with how it is being looked at. Browser storage, share links and exported pages all hold one. */
export interface Work {
  readonly design: Design;
  readonly pins: readonly Design[];
  readonly stance: Stance;
  readonly node: NodeName;
  readonly tab: string;
}

const schema = group({
  version: oneOf(WORK_VERSION),
  design: z.unknown(),
  pins: listOf(z.unknown(), MOST_PINS),
  stance: stanceSchema,
  node: oneOf('ascending', 'descending'),
  tab: text(40),
});

export const writeWork = (work: Work): string => JSON.stringify({ version: WORK_VERSION, ...work });

export function readWork(json: string): Work {
  const input = parseJson(json);
  if (Number((input as { version?: unknown } | null)?.version) > WORK_VERSION)
    throw new InputError('', 'It comes from a newer Heliosync.');
  const { design, pins, stance, node, tab } = check(schema, input);
  return { design: parseDesign(design), pins: pins.map(parseDesign), stance, node, tab };
}
