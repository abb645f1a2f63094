import { writeSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import type { Job } from '../base/job';

/** The slots of the memory that the two threads share. */
const [STATE, PERCENT] = [0, 1];
const [BLANK, DRAWING, DRAWN, FINISHED] = [0, 1, 2, 3];
const UNKNOWN = -1;

const QUIET_MS = 1000;
const REFRESH_MS = 250;
const CLEAR_LINE = '\r\x1b[K';
const STANDARD_ERROR = 2;

export interface ProgressOrder {
  readonly role: 'progress';
  readonly label: string;
  readonly shared: Int32Array;
}

/** Reports the fraction of the work that is done, or `null` when that is not known. */
export type Report = (fraction: number | null) => void;

/** Redraws the line until the work ends. It has its own thread, because the work blocks the main one. */
export function drawProgress({ label, shared }: ProgressOrder): void {
  const startMs = performance.now();
  Atomics.wait(shared, STATE, BLANK, QUIET_MS);
  for (let state = BLANK; Atomics.compareExchange(shared, STATE, state, DRAWING) === state; state = DRAWN) {
    const percent = Atomics.load(shared, PERCENT);
    const seconds = Math.round((performance.now() - startMs) / 1000);
    try {
      writeSync(
        STANDARD_ERROR,
        `${CLEAR_LINE}${label}… ${percent === UNKNOWN ? '' : `${percent}%, `}${seconds} s`,
      );
    } finally {
      Atomics.store(shared, STATE, DRAWN);
      Atomics.notify(shared, STATE);
    }
    Atomics.wait(shared, STATE, DRAWN, REFRESH_MS);
  }
}

/** Stops the drawing, and erases the line if there is one. */
function finish(shared: Int32Array): void {
  for (;;) {
    Atomics.wait(shared, STATE, DRAWING);
    if (Atomics.compareExchange(shared, STATE, BLANK, FINISHED) === BLANK) return;
    if (Atomics.compareExchange(shared, STATE, DRAWN, FINISHED) === DRAWN)
      return void process.stderr.write(CLEAR_LINE);
  }
}

/** Does some work. After a second, a line on standard error shows that it is running, if that is a terminal. */
export async function withProgress<Value>(
  label: string,
  work: (report: Report) => Value | Promise<Value>,
): Promise<Value> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return work(() => undefined);
  const shared = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  const report: Report = (fraction) =>
    void Atomics.store(shared, PERCENT, fraction === null ? UNKNOWN : Math.floor(100 * fraction));
  report(null);
  const workerData: ProgressOrder = { role: 'progress', label, shared };
  // A line that cannot be drawn must not stop the work.
  new Worker(new URL(import.meta.url), { workerData }).on('error', () => undefined).unref();
  try {
    return await work(report);
  } finally {
    finish(shared);
  }
}

/** Runs a job to its end. The reported fraction never goes back. */
export function runReporting<Value>(job: Job<Value, unknown>, report: Report): Value {
  for (let done = 0; ;) {
    const step = job.next();
    if (step.done) return step.value;
    if (typeof step.value === 'number' && step.value > done) report((done = step.value));
  }
}
