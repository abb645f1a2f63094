import { useEffect, useState } from 'react';
import { newLane } from '../../store/lanes';
import type { JobInput, JobListener, JobName } from '../../workers/jobs';
import type { Listener } from '../../workers/Pool';

type JobValue<Name extends JobName> = Parameters<JobListener<Name>['done']>[0];

/** Runs a job in a worker whenever its input is another object. The last answer stays until the next is in. */
export function useJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
): { value?: JobValue<Name>; of?: JobInput<Name>; progress: number | null } {
  const [answer, setAnswer] = useState<{ value?: JobValue<Name>; of?: JobInput<Name> }>({});
  const [progress, setProgress] = useState(0);
  useEffect(() => {
    const lane = newLane();
    const listener: Listener<JobValue<Name>, never> = {
      progress: setProgress,
      done: (value) => setAnswer({ value, of: input }),
      failed: () => setAnswer({ of: input }),
    };
    lane.run(name, input, listener as unknown as JobListener<Name>);
    return () => lane.cancel();
  }, [name, input]);
  return { ...answer, progress: answer.of === input ? null : progress };
}
