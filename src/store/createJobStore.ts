import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { sum } from '../base/math';
import type { JobInput, JobName, JobPart, JobValue } from '../workers/jobs';
import { Pool } from '../workers/Pool';
import { warn } from './pageStore';

export const pool = new Pool();

/** Runs one job in a worker, for a caller that only waits for its answer. */
export const runJob = <Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobValue<Name>> =>
  new Promise((done, reject) =>
    pool.run(name, input, { done, failed: (message) => reject(new Error(message)) }),
  );

export interface JobState<Name extends JobName, Subject> {
  /** The last complete answer, which stays while the next one is computed. It is `null` after an error. */
  readonly value: JobValue<Name> | null;
  /** The subject that `value` belongs to. */
  readonly of: Subject | null;
  /** The partial answers so far. They also stay until the next request gives its first. */
  readonly parts: readonly JobPart<Name>[];
  readonly partsOf: Subject | null;
  /** The subject of the latest request. */
  readonly requested: Subject | null;
  /** The fraction of that request which is done, averaged over its inputs, or `null` when none is running. */
  readonly progress: number | null;
}

export type JobStore<Name extends JobName, Subject> = UseBoundStore<StoreApi<JobState<Name, Subject>>> & {
  /** Replaces any running request. Several inputs run in parallel, and their parts go into one list. */
  readonly request: (subject: Subject, ...inputs: JobInput<Name>[]) => void;
  /** Stops the running request, and keeps the last answer. */
  readonly cancel: () => void;
  readonly clear: () => void;
};

export interface JobOptions<Subject> {
  /** Replaces the usual error notice. */
  readonly onError?: (message: string, subject: Subject) => void;
  /** Cancels by terminating the worker. This is the only way to stop a job that does not yield. */
  readonly terminateOnCancel?: boolean;
}

const EMPTY = { value: null, of: null, parts: [], partsOf: null, requested: null, progress: null };

/** Creates a store that asks workers for one kind of result. It drops stale answers, and reports progress and errors. */
export function createJobStore<Name extends JobName, Subject>(
  name: Name,
  onDone?: (value: JobValue<Name>, subject: Subject) => void,
  { onError = warn, terminateOnCancel }: JobOptions<Subject> = {},
): JobStore<Name, Subject> {
  const store = create<JobState<Name, Subject>>(() => EMPTY);
  let cancellers: ReturnType<Pool['run']>[] = [];
  const cancelJobs = (): void => cancellers.splice(0).forEach((cancel) => cancel(terminateOnCancel));
  const stop = (state: Partial<JobState<Name, Subject>>): void => {
    cancelJobs();
    store.setState({ progress: null, ...state });
  };
  const request = (subject: Subject, ...inputs: JobInput<Name>[]): void => {
    let [parts, unfinished] = [[] as JobPart<Name>[], inputs.length];
    const fractions = inputs.map(() => 0);
    cancelJobs();
    cancellers = inputs.map((input, index) =>
      pool.run(name, input, {
        progress(fraction) {
          fractions[index] = fraction;
          store.setState({ progress: sum(fractions) / inputs.length });
        },
        part: (part) => store.setState({ parts: (parts = [...parts, part]), partsOf: subject }),
        done(value) {
          fractions[index] = 1;
          if (--unfinished > 0) return;
          stop({ value, of: subject });
          onDone?.(value, subject);
        },
        failed(message) {
          stop({ value: null, of: subject, parts: [], partsOf: subject });
          onError(message, subject);
        },
      }),
    );
    store.setState({ requested: subject, progress: 0 });
  };
  return Object.assign(store, {
    request,
    cancel: () => stop({ requested: store.getState().of }),
    clear: () => stop(EMPTY),
  });
}
