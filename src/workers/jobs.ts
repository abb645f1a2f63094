import type { Job } from '../base/job';
import type { Design } from '../design/design';
import { computeContact } from '../engine/analyses/contact/contact';
import { computeAccess } from '../engine/analyses/coverage/access';
import type { DayRange } from '../engine/analyses/coverage/windows';
import { bestBiasDeg } from '../engine/analyses/drift/bestBias';
import { fittedDragAreaM2 } from '../engine/analyses/drift/fitDrag';
import { computeDecay } from '../engine/analyses/lifetime/decayTrajectory';
import { computeSensitivity } from '../engine/analyses/lifetime/sensitivity';
import { minSunElevation } from '../engine/analyses/lighting/lightingRequirements';
import { OUT_OF_REACH_DEG } from '../engine/analyses/lighting/targetLight';
import { Mission } from '../engine/analyses/Mission';
import { worstOf, type WorstCase } from '../engine/analyses/requirement';
import { computeRevisit, computeTargetRevisits } from '../engine/analyses/revisit/revisit';
import { Assessment } from '../engine/assessment/Assessment';
import { runEnvelopeTask } from '../engine/assessment/envelope/envelope';
import { computeSafeRanges } from '../engine/assessment/envelope/safeRanges';
import { runMonteCarlo } from '../engine/assessment/monteCarlo/monteCarlo';
import { runToReentry } from '../engine/assessment/monteCarlo/reentry';
import {
  ANALYSIS_PARTS,
  COMPARED_PARTS,
  FORECAST_PARTS,
  OFFER_PARTS,
  partsOf,
  pickParts,
  type Analyses,
  type ComparisonData,
  type OfferResult,
} from '../engine/assessment/parts';
import { solve } from '../engine/assessment/search/solve';
import { tradeMap } from '../engine/assessment/trade';
import type { Verdict } from '../engine/assessment/verdict';
import type { Catalogue, CatalogueEntry } from '../files/elements/catalogue';
import { designFromElements } from '../files/elements/designFrom';
import { readElements } from '../files/elements/readElements';
import { writePassesCsv } from '../files/exports/passes';

const CATALOGUE_BATCH = 2000;

/** Returns the objects in batches, so that deserialising a large catalogue never blocks the page. */
function* catalogue(bytes: Uint8Array): Job<Omit<Catalogue, 'entries'>, readonly CatalogueEntry[]> {
  const { entries, ...rest } = readElements(bytes);
  for (let first = 0; first < entries.length; first += CATALOGUE_BATCH)
    yield { part: entries.slice(first, first + CATALOGUE_BATCH) };
  return rest;
}

function* compared(designs: readonly Design[]): Job<ComparisonData[]> {
  const results = [];
  for (const design of designs) results.push(yield* partsOf(design, COMPARED_PARTS));
  return results;
}

const satellitesOf = (design: Design): Assessment['satellites'] => new Assessment(design).satellites;

/** The computations that are too slow for the main thread, by name. */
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
  *designFromElements(entry: CatalogueEntry): Job<Design> {
    yield 0;
    return designFromElements(entry);
  },
  *lowestSunElevation(design: Design): Job<WorstCase> {
    yield 0;
    const cases = new Mission(design).planes.map((plane) => minSunElevation(plane, OUT_OF_REACH_DEG));
    return worstOf(cases, 'minimum');
  },
  decay: (design: Design) => computeDecay(new Mission(design)),
  lifetimeSensitivity: computeSensitivity,
  monteCarlo: (design: Design) => runMonteCarlo(new Mission(design)),
  reentry: (design: Design) => runToReentry(new Mission(design)),
  bestBiasDeg,
  fittedDragAreaM2,
  computeAccess,
  tradeMap,
  envelope: runEnvelopeTask,
  safeRanges: computeSafeRanges,
  *offers(designs: readonly Design[]): Job<OfferResult[]> {
    const results = [];
    for (const design of designs) results.push(yield* partsOf(design, OFFER_PARTS));
    return results;
  },
  solve,
  contact: (design: Design) => computeContact(design, satellitesOf(design)),
  targetRevisits: (design: Design) => computeTargetRevisits(design, satellitesOf(design)),
  revisit: (input: { design: Design; spanDays: DayRange; latitudesDeg?: number[] }) =>
    computeRevisit(satellitesOf(input.design), input.design.camera, input.spanDays, input.latitudesDeg),
  passesCsv: (design: Design) => writePassesCsv(design, satellitesOf(design)),
};
export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
type JobOf<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;
export type JobValue<Name extends JobName> = JobOf<Name> extends Job<infer Value, unknown> ? Value : never;
export type JobPart<Name extends JobName> = JobOf<Name> extends Job<unknown, infer Part> ? Part : never;
