import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { sum } from '../base/math';
import type { JobInput, JobName, JobPart, JobValue } from '../workers/jobs';
import { Pool } from '../workers/Pool';
import { warn } from './pageStore';
import { RecentAnswers, requestKeyOf } from './RecentAnswers';

export const pool = new Pool();
const recentAnswers = new RecentAnswers();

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

/** For a job whose parts are its answer so far, returns the latest answer about a subject, or `null` until there is one. */
export function latestAnswerFor<Name extends JobName, Subject>(
  { value, of, parts, partsOf }: JobState<Name, Subject>,
  subject: Subject | null,
): JobValue<Name> | JobPart<Name> | null {
  if (of === subject) return value;
  return partsOf === subject ? (parts.at(-1) ?? null) : null;
}

export type JobStore<Name extends JobName, Subject> = UseBoundStore<StoreApi<JobState<Name, Subject>>> & {
  /**
   * Replaces any running request. Several inputs run in parallel, and their parts go into one list. A request that
   * equals a recent one is answered at once, and one that equals the running one takes it over.
   */
  readonly request: (subject: Subject, ...inputs: JobInput<Name>[]) => void;
  /** Stops the running request, and keeps the last answer. */
  readonly cancel: () => void;
  /** Records that a subject has no answer. */
  readonly skip: (subject: Subject) => void;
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
  let runningKey: string | null = null;
  const cancelJobs = (): void => {
    runningKey = null;
    cancellers.splice(0).forEach((cancel) => cancel(terminateOnCancel));
  };
  const stop = (state: Partial<JobState<Name, Subject>>): void => {
    cancelJobs();
    store.setState({ progress: null, ...state });
  };
  const skip = (subject: Subject): void =>
    stop({ value: null, of: subject, parts: [], partsOf: subject, requested: subject });
  const start = (key: string | null, inputs: JobInput<Name>[]): void => {
    let [parts, unfinished] = [[] as JobPart<Name>[], inputs.length];
    const fractions = inputs.map(() => 0);
    const subject = (): Subject => store.getState().requested as Subject;
    cancelJobs();
    runningKey = key;
    cancellers = inputs.map((input, index) =>
      pool.run(name, input, {
        progress(fraction) {
          fractions[index] = fraction;
          store.setState({ progress: sum(fractions) / inputs.length });
        },
        part: (part) => store.setState({ parts: (parts = [...parts, part]), partsOf: subject() }),
        done(value) {
          fractions[index] = 1;
          if (--unfinished > 0) return;
          if (key !== null) recentAnswers.set(name, key, { value, lastPart: parts.slice(-1) });
          const of = subject();
          stop({ value, of });
          onDone?.(value, of);
        },
        failed(message) {
          const of = subject();
          skip(of);
          onError(message, of);
        },
      }),
    );
  };
  const request = (subject: Subject, ...inputs: JobInput<Name>[]): void => {
    const key = requestKeyOf(name, inputs);
    const answer = key === null ? undefined : recentAnswers.get(name, key);
    if (answer) {
      const [value, parts] = [answer.value as JobValue<Name>, answer.lastPart as JobPart<Name>[]];
      stop({ value, of: subject, parts, partsOf: subject, requested: subject });
      onDone?.(value, subject);
    } else if (key !== null && key === runningKey) {
      store.setState(({ partsOf, requested }) => ({
        requested: subject,
        partsOf: partsOf === requested ? subject : partsOf,
      }));
    } else {
      start(key, inputs);
      store.setState({ requested: subject, progress: 0 });
    }
  };
  return Object.assign(store, {
    request,
    cancel: () => stop({ requested: store.getState().of }),
    skip,
    clear: () => stop(EMPTY),
  });
}
