import type { Job } from '../base/job';
import type { Design } from '../design/design';
import { contactOf } from '../engine/analyses/contact/contact';
import { accessOf } from '../engine/analyses/coverage/access';
import type { Stretch } from '../engine/analyses/coverage/windows';
import { bestBiasDeg } from '../engine/analyses/drift/bestBias';
import { fittedDragAreaM2 } from '../engine/analyses/drift/fitDrag';
import { revisitOf, waitsOf } from '../engine/analyses/revisit/revisit';
import { Assessment } from '../engine/assessment/Assessment';
import { MEMBERS } from '../engine/assessment/odds/draws';
import { Ensemble, type Member } from '../engine/assessment/odds/Ensemble';
import {
  COMPARED_PARTS,
  FINDINGS_PARTS,
  partsOf,
  pickParts,
  RESULT_PARTS,
  type Compared,
  type Findings,
  type Headline,
} from '../engine/assessment/parts';
import { solve } from '../engine/assessment/remedies/solve';
import { tradeMap } from '../engine/assessment/trade';
import type { Catalogue, Entry } from '../files/elements/catalogue';
import { designFrom } from '../files/elements/designFrom';
import { readElements } from '../files/elements/readElements';
import { writePassesCsv } from '../files/exports/passes';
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

const MEMBER_BATCH = 16;

/** Every `stride`th batch of the odds' members. */
function* members({
  design,
  first,
  stride,
}: {
  design: Design;
  first: number;
  stride: number;
}): Job<void, Member[]> {
  const ensemble = new Ensemble(new Assessment(design));
  for (let start = first * MEMBER_BATCH; start < MEMBERS; start += stride * MEMBER_BATCH) {
    const part = [];
    for (let index = start; index < start + MEMBER_BATCH; index++) {
      part.push(ensemble.member(index));
      yield index / MEMBERS;
    }
    yield { part };
  }
}

/** The work that is too long for the page's own thread, by name. */
export const JOBS = {
  result: (design: Design) => partsOf(design, RESULT_PARTS),
  *findings(design: Design): Job<Findings, Headline> {
    const assessment = new Assessment(design);
    yield { part: yield* pickParts(assessment, ['verdicts']) };
    return yield* pickParts(assessment, FINDINGS_PARTS);
  },
  compared,
  catalogue,
  *designFrom(entry: Entry): Job<Design> {
    yield 0;
    return designFrom(entry);
  },
  members,
  *safeBurnMps({ design, flown }: { design: Design; flown: readonly Member[] }): Job<number | null> {
    yield 0;
    return new Ensemble(new Assessment(design)).safeBurnMps(flown);
  },
  bestBiasDeg,
  fittedDragAreaM2,
  accessOf,
  tradeMap,
  solve,
  contact: (design: Design) => contactOf(design, new Assessment(design).fleet),
  waits: (design: Design) => waitsOf(design, new Assessment(design).fleet),
  revisit: ({
    design,
    spanDays,
    latitudesDeg,
  }: {
    design: Design;
    spanDays: Stretch;
    latitudesDeg?: number[];
  }) => revisitOf(new Assessment(design).fleet, design.camera, spanDays, latitudesDeg),
  passesCsv: (design: Design) => writePassesCsv(design, new Assessment(design).fleet),
};
export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobListener<Name extends JobName> =
  ReturnType<(typeof JOBS)[Name]> extends Job<infer Value, infer Part> ? Listener<Value, Part> : never;
