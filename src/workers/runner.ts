import { InputError } from '../base/InputError';
import type { Job } from '../base/job';
import { JOBS, type JobName } from './jobs';
import type { JobMessage, JobRequest } from './protocol';

const SLICE_MS = 12;
/** Each report of progress costs the page a repaint. */
const PROGRESS_EVERY_MS = 120;

/** Returns a function that does one slice of a job, and says whether there is more. */
function sliced(
  { id, name, input }: JobRequest & { name: JobName },
  report: (message: JobMessage) => void,
): () => boolean {
  const job = (JOBS[name] as (given: unknown) => Job<unknown, unknown>)(input);
  let reportedMs = performance.now();
  return () => {
    try {
      const untilMs = performance.now() + SLICE_MS;
      let step = job.next();
      while (typeof step.value === 'number' && !step.done && performance.now() < untilMs) step = job.next();
      if (step.done) report({ id, value: step.value });
      else if (typeof step.value !== 'number') report({ id, ...step.value });
      else if (performance.now() > reportedMs + PROGRESS_EVERY_MS) {
        reportedMs = performance.now();
        report({ id, progress: step.value });
      }
      return !step.done;
    } catch (error) {
      const message = error instanceof InputError ? error.message : `A calculation failed: ${String(error)}`;
      report({ id, error: message });
      return false;
    }
  };
}

/** Runs one job at a time in short slices, so that a new order replaces it at once. */
export function createRunner(report: (message: JobMessage) => void): (order: JobRequest) => void {
  // A timer would rest 4 ms between slices, and a second in a hidden tab.
  const { port1: turns, port2: asker } = new MessageChannel();
  return ({ id, name, input }) => {
    const slice = name && sliced({ id, name, input }, report);
    turns.onmessage = ({ data }: MessageEvent<number>) => data === id && slice?.() && asker.postMessage(id);
    asker.postMessage(id);
  };
}
