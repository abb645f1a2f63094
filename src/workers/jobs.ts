import { analyse, type Result } from '../engine/assessment/parts';
import type { Design } from '../design/design';
import { bestBiasDeg } from '../engine/analyses/drift/bestBias';
import { fittedDragAreaM2 } from '../engine/analyses/drift/fitDrag';
import { accessOf } from '../engine/analyses/coverage/access';
import type { Job } from '../base/job';
import { reviews } from '../engine/review';
import { study } from '../engine/assessment/Assessment';
import { tradePass } from '../engine/assessment/trade';

function* forecast(design: Design): Job<Result> {
  yield 0;
  return analyse(design);
}

/** The work that is too long for the page's own thread, by name. */
export const JOBS = { forecast, study, bestBiasDeg, fittedDragAreaM2, accessOf, tradePass, reviews };

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobOutput<Name extends JobName> =
  ReturnType<(typeof JOBS)[Name]> extends Job<infer Value> ? Value : never;
