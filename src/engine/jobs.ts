import { analyse, type Result } from './analyse';
import type { Design } from './design';
import { bestBiasDeg } from './full/bestBias';
import { fittedDragAreaM2 } from './full/fitDrag';
import { accessOf } from './imaging/access';
import type { Job } from './job';
import { reviews } from './review';
import { study } from './study';
import { tradePass } from './trade';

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
