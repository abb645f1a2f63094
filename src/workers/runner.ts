import { InputError } from '../base/InputError';
import type { Job } from '../base/job';
import { JOBS, type JobName } from './jobs';

/** A job to start, or with no name, an order to drop the one in hand. */
export interface Order {
  readonly id: number;
  readonly name?: JobName;
  readonly input?: unknown;
}

export type Report = { readonly id: number } & (
  | { readonly share: number }
  | { readonly part: unknown }
  | { readonly value: unknown }
  | { readonly fault: string }
);

const SLICE_MS = 12;

/** Runs one job at a time in short slices, so that a new order replaces it at once. */
export function createRunner(report: (message: Report) => void): (order: Order) => void {
  let current = 0;
  return ({ id, name, input }) => {
    current = id;
    if (!name) return;
    const job = (JOBS[name] as (given: unknown) => Job<unknown, unknown>)(input);
    const slice = (): void => {
      if (current !== id) return;
      try {
        const untilMs = performance.now() + SLICE_MS;
        let step = job.next();
        while (typeof step.value === 'number' && !step.done && performance.now() < untilMs) step = job.next();
        report({
          id,
          ...(step.done
            ? { value: step.value }
            : typeof step.value === 'number'
              ? { share: step.value }
              : step.value),
        });
        if (!step.done) setTimeout(slice);
      } catch (error) {
        report({
          id,
          fault: error instanceof InputError ? error.message : `A calculation failed: ${String(error)}`,
        });
      }
    };
    setTimeout(slice);
  };
}
