import type { JobName } from './jobs';

/** Starts a job in a worker. A request with no name cancels the running job. */
export interface JobRequest {
  readonly id: number;
  readonly name?: JobName;
  readonly input?: unknown;
}

export type JobMessage = { readonly id: number } & (
  | { readonly progress: number }
  | { readonly part: unknown }
  | { readonly value: unknown }
  | { readonly error: string }
);

export interface JobListener<Value, Part> {
  readonly done: (value: Value) => void;
  readonly part?: (part: Part) => void;
  readonly progress?: (fraction: number) => void;
  readonly failed?: (message: string) => void;
}
