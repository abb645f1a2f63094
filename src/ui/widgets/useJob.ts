import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { createJobStore, type JobOptions, type JobState, type JobStore } from '../../store/createJobStore';
import type { JobInput, JobName, JobValue } from '../../workers/jobs';

/** Returns a job store that lives as long as the component does. */
export function useJobStore<Name extends JobName, Subject>(
  name: Name,
  onDone?: (value: JobValue<Name>, subject: Subject) => void,
  options?: JobOptions<Subject>,
): JobStore<Name, Subject> {
  const [store] = useState(() => createJobStore(name, onDone, options));
  useEffect(() => store.cancel, [store]);
  return store;
}

/** Runs a job in a worker whenever its input is a different object. A `null` input runs nothing. */
export function useJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name> | null,
): JobState<Name, JobInput<Name>> {
  const store = useJobStore<Name, JobInput<Name>>(name);
  useEffect(() => (input === null ? store.cancel() : store.request(input, input)), [store, input]);
  const state = useStore(store);
  return { ...state, progress: input === null || state.of === input ? null : (state.progress ?? 0) };
}
