import type { Job } from '../base/job';
import type { Design } from '../design/design';
import { accessOf } from '../engine/analyses/coverage/access';
import { bestBiasDeg } from '../engine/analyses/drift/bestBias';
import { fittedDragAreaM2 } from '../engine/analyses/drift/fitDrag';
import {
  COMPARED_PARTS,
  FINDINGS_PARTS,
  partsOf,
  RESULT_PARTS,
  type Compared,
} from '../engine/assessment/parts';
import { tradeMap } from '../engine/assessment/trade';
import type { Catalogue, Entry } from '../files/elements/catalogue';
import { readElements } from '../files/elements/readElements';
import type { Listener } from './Pool';

const BATCH = 2000;

/** A catalogue goes back in batches, so that unpacking it never holds up the page. */
function* catalogue(bytes: Uint8Array): Job<Omit<Catalogue, 'entries'>, readonly Entry[]> {
  const { entries, ...rest } = readElements(bytes);
  for (let first = 0; first < entries.length; first += BATCH)
    yield { part: entries.slice(first, first + BATCH) };
  return rest;
}

function* compared(designs: readonly Design[]): Job<Compared[]> {
  const done = [];
  for (const design of designs) done.push(yield* partsOf(design, COMPARED_PARTS));
  return done;
}

/** The work that is too long for the page's own thread, by name. */
export const JOBS = {
  result: (design: Design) => partsOf(design, RESULT_PARTS),
  findings: (design: Design) => partsOf(design, FINDINGS_PARTS),
  compared,
  catalogue,
  bestBiasDeg,
  fittedDragAreaM2,
  accessOf,
  tradeMap,
};
export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobListener<Name extends JobName> =
  ReturnType<(typeof JOBS)[Name]> extends Job<infer Value, infer Part> ? Listener<Value, Part> : never;
