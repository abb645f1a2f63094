import { InputError } from '../base/InputError';
import type { Job } from '../base/job';
import { JOBS, type JobName } from './jobs';
import type { JobMessage, JobRequest } from './protocol';

const SLICE_MS = 12;
/** Each report of progress costs the page a repaint. */
const PROGRESS_INTERVAL_MS = 120;

/** Returns a function that does one slice of a job, and says whether there is more. */
function sliceJob(
  { id, name, input }: JobRequest & { name: JobName },
  report: (message: JobMessage) => void,
): () => boolean {
  const job = (JOBS[name] as (input: unknown) => Job<unknown, unknown>)(input);
  let reportedMs = performance.now();
  return () => {
    try {
      const untilMs = performance.now() + SLICE_MS;
      let step = job.next();
      while (typeof step.value === 'number' && !step.done && performance.now() < untilMs) step = job.next();
      if (step.done) report({ id, value: step.value });
      else if (typeof step.value !== 'number') report({ id, ...step.value });
      else if (performance.now() > reportedMs + PROGRESS_INTERVAL_MS) {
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

/** Runs one job at a time in short slices, so that a new request replaces it at once. */
export function createRunner(report: (message: JobMessage) => void): (request: JobRequest) => void {
  // A message channel schedules the slices. A timer would wait 4 ms between them, and a second in a hidden
  // tab.
  const { port1: receiver, port2: sender } = new MessageChannel();
  return ({ id, name, input }) => {
    const slice = name && sliceJob({ id, name, input }, report);
    receiver.onmessage = ({ data }: MessageEvent<number>) =>
      data === id && slice?.() && sender.postMessage(id);
    sender.postMessage(id);
  };
}
