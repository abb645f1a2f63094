/** Parts of an assessment as plain data, which is what crosses between threads and what the stores hold. */
import { runToEnd, type Job } from '../../base/job';
import type { Design } from '../../design/design';
import { parseDesign } from '../../design/parseDesign';
import { classicOrbit } from '../models/classic/classicOrbit';
import { fullOrbit } from '../models/full/fullOrbit';
import { Assessment } from './Assessment';

/** What the scene needs. It is quick enough to follow each keystroke. */
export const FORECAST_PARTS = [
  'design',
  'orbit',
  'trajectory',
  'classic',
  'full',
  'uncontrolled',
  'planeTrajectories',
] as const;
export type Forecast = Pick<Assessment, (typeof FORECAST_PARTS)[number]>;

const HEADLINE_PARTS = ['verdicts', 'budget', 'naturalDecayDays', 'longestEclipse', 'topics'] as const;

/** What a comparison needs of each design besides. */
export const COMPARED_PARTS = [...HEADLINE_PARTS, 'passProbabilities'] as const;
export type ComparisonData = Pick<Assessment, (typeof COMPARED_PARTS)[number]>;

/** What judges a launch offer. */
export const OFFER_PARTS = ['verdicts', 'passProbabilities'] as const;
export type OfferResult = Pick<Assessment, (typeof OFFER_PARTS)[number]>;

/** What takes many runs of a model. */
export const ANALYSIS_PARTS = [
  ...HEADLINE_PARTS,
  'eclipseFreeSeasons',
  'longImagingGap',
  'causes',
  'unbiased',
  'decay',
  'solarCycleMedianYears',
  'disposals',
  'needs',
  'disposal',
  'planeBudgets',
] as const;
export type Analyses = Pick<Assessment, (typeof ANALYSIS_PARTS)[number]>;

export const partsOf = <Part extends keyof Assessment>(
  design: Design,
  parts: readonly Part[],
): Job<Pick<Assessment, Part>> => pickParts(new Assessment(design), parts);

export function* pickParts<Part extends keyof Assessment>(
  assessment: Assessment,
  parts: readonly Part[],
): Job<Pick<Assessment, Part>> {
  const picked: Partial<Pick<Assessment, Part>> = {};
  for (const [index, part] of parts.entries()) {
    yield index / parts.length;
    // Spreading the topics computes the one that is otherwise left until it is read.
    Object.assign(picked, { [part]: part === 'topics' ? { ...assessment.topics } : assessment[part] });
  }
  return picked as Pick<Assessment, Part>;
}

export const computeForecast = (design: Design): Forecast => runToEnd(partsOf(design, FORECAST_PARTS));

/** Throws an InputError unless the input is a design whose orbit can exist. */
export function checkedDesign(input: unknown): Design {
  const design = parseDesign(input);
  (design.model === 'full' ? fullOrbit : classicOrbit)(design);
  return design;
}
