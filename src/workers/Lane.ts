import type { JobInput, JobListener, JobName } from './jobs';
import { Pool } from './Pool';

/** One kind of work, where only the latest request counts. */
export class Lane {
  cancel: (forcibly?: boolean) => void = () => undefined;

  constructor(
    private readonly pool: Pool,
    private readonly warn: (message: string) => void,
  ) {}

  run<Name extends JobName>(name: Name, input: JobInput<Name>, listener: JobListener<Name>): void {
    const failed = (message: string): void => {
      this.warn(message);
      listener.failed?.(message);
    };
    this.cancel();
    this.cancel = this.pool.run(name, input, { ...listener, failed });
  }
}
