import type { Job } from '../base/job';
import type { Design } from '../design/design';
import { computeContact } from '../engine/analyses/contact/contact';
import { computeAccess } from '../engine/analyses/coverage/access';
import type { DayRange } from '../engine/analyses/coverage/windows';
import { bestBiasDeg } from '../engine/analyses/drift/bestBias';
import { fittedDragAreaM2 } from '../engine/analyses/drift/fitDrag';
import { computeRevisit, computeTargetRevisits } from '../engine/analyses/revisit/revisit';
import { Assessment } from '../engine/assessment/Assessment';
import { RUN_COUNT } from '../engine/assessment/monteCarlo/dispersions';
import { MonteCarlo } from '../engine/assessment/monteCarlo/MonteCarlo';
import type { MonteCarloRun } from '../engine/assessment/monteCarlo/statistics';
import {
  ANALYSIS_PARTS,
  COMPARED_PARTS,
  FORECAST_PARTS,
  partsOf,
  pickParts,
  type Analyses,
  type ComparisonData,
} from '../engine/assessment/parts';
import { solve } from '../engine/assessment/search/solve';
import { tradeMap } from '../engine/assessment/trade';
import type { Verdict } from '../engine/assessment/verdict';
import type { Catalogue, Entry } from '../files/elements/catalogue';
import { designFrom } from '../files/elements/designFrom';
import { readElements } from '../files/elements/readElements';
import { writePassesCsv } from '../files/exports/passes';

const BATCH = 2000;

/** A catalogue goes back in batches, so that unpacking it never holds up the page. */
function* catalogue(bytes: Uint8Array): Job<Omit<Catalogue, 'entries'>, readonly Entry[]> {
  const { entries, ...rest } = readElements(bytes);
  for (let first = 0; first < entries.length; first += BATCH)
    yield { part: entries.slice(first, first + BATCH) };
  return rest;
}

function* compared(designs: readonly Design[]): Job<ComparisonData[]> {
  const done = [];
  for (const design of designs) done.push(yield* partsOf(design, COMPARED_PARTS));
  return done;
}

const MEMBER_BATCH = 16;

/** Every `stride`th batch of the odds' members. */
function* monteCarloRuns({
  design,
  first,
  stride,
}: {
  design: Design;
  first: number;
  stride: number;
}): Job<void, MonteCarloRun[]> {
  const simulation = new MonteCarlo(new Assessment(design));
  for (let start = first * MEMBER_BATCH; start < RUN_COUNT; start += stride * MEMBER_BATCH) {
    const part = [];
    for (let index = start; index < start + MEMBER_BATCH; index++) {
      part.push(simulation.simulate(index));
      yield index / RUN_COUNT;
    }
    yield { part };
  }
}

/** The work that is too long for the page's own thread, by name. */
export const JOBS = {
  forecast: (design: Design) => partsOf(design, FORECAST_PARTS),
  *analyses(design: Design): Job<Analyses, readonly Verdict[]> {
    const assessment = new Assessment(design);
    yield 0;
    yield { part: assessment.verdicts };
    return yield* pickParts(assessment, ANALYSIS_PARTS);
  },
  compared,
  catalogue,
  *designFrom(entry: Entry): Job<Design> {
    yield 0;
    return designFrom(entry);
  },
  monteCarloRuns,
  *safeBurnMps({ design, runs }: { design: Design; runs: readonly MonteCarloRun[] }): Job<number | null> {
    yield 0;
    return new MonteCarlo(new Assessment(design)).safeBurnMps(runs);
  },
  bestBiasDeg,
  fittedDragAreaM2,
  computeAccess,
  tradeMap,
  solve,
  contact: (design: Design) => computeContact(design, new Assessment(design).satellites),
  targetRevisits: (design: Design) => computeTargetRevisits(design, new Assessment(design).satellites),
  revisit: ({
    design,
    spanDays,
    latitudesDeg,
  }: {
    design: Design;
    spanDays: DayRange;
    latitudesDeg?: number[];
  }) => computeRevisit(new Assessment(design).satellites, design.camera, spanDays, latitudesDeg),
  passesCsv: (design: Design) => writePassesCsv(design, new Assessment(design).satellites),
};
export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
type JobOf<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;
export type JobValue<Name extends JobName> = JobOf<Name> extends Job<infer Value, unknown> ? Value : never;
export type JobPart<Name extends JobName> = JobOf<Name> extends Job<unknown, infer Part> ? Part : never;
