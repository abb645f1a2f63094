import type { JobInput, JobName, JobPart, JobValue } from './jobs';
import type { JobListener, JobMessage, JobRequest } from './protocol';

/** A worker, or whatever stands in for one. */
interface Channel {
  readonly post: (order: JobRequest) => void;
  readonly close: () => void;
}
export type Connect = (receive: (report: JobMessage) => void, crashed: () => void) => Promise<Channel>;

const toWorker: Connect = async (receive, crashed) => {
  // Inlined, so that it also starts in a page opened from a file.
  const { default: EngineWorker } = await import('./worker?worker&inline');
  const worker = new EngineWorker();
  worker.onmessage = ({ data }: MessageEvent<JobMessage>) => receive(data);
  worker.onerror = (event) => {
    event.preventDefault();
    crashed();
  };
  return { post: (order) => worker.postMessage(order), close: () => worker.terminate() };
};

export const onThisThread: Connect = async (receive) => {
  const post = (await import('./runner')).createRunner(receive);
  return { post, close: () => post({ id: -1 }) };
};

interface Task {
  readonly order: JobRequest;
  readonly listener: JobListener<never, never>;
}
interface Slot {
  readonly channel: Promise<Channel>;
  task?: Task;
}

/** After this many crashes the work moves to the page's own thread. */
const MOST_CRASHES = 3;

/** Gives each job an idle worker or a new one, and replaces a worker that crashes. */
export class Pool {
  private readonly slots = new Set<Slot>();
  private lastId = 0;
  private crashes = 0;

  constructor(private readonly connect = toWorker) {}

  /** Returns a way to cancel. A job that does not pause can only be stopped `forcibly`, which costs its worker. */
  run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    listener: JobListener<JobValue<Name>, JobPart<Name>>,
  ): (forcibly?: boolean) => void {
    const task = { order: { id: ++this.lastId, name, input }, listener };
    this.start(task);
    return (forcibly) => {
      const slot = [...this.slots].find((one) => one.task === task);
      if (!slot) return;
      slot.task = undefined;
      if (forcibly) this.close(slot);
      else void slot.channel.then(({ post }) => slot.task ?? post({ id: -1 }));
    };
  }

  private start(task: Task): void {
    const slot = [...this.slots].find((one) => !one.task) ?? this.open();
    slot.task = task;
    slot.channel.then(
      ({ post }) => slot.task === task && post(task.order),
      () =>
        this.receive(slot, {
          id: task.order.id,
          error: 'Part of the app could not be loaded. Reload the page.',
        }),
    );
  }

  private open(): Slot {
    const receive = (report: JobMessage): void => this.receive(slot, report);
    const crashed = (): void => {
      if (!this.slots.has(slot)) return;
      this.crashes++;
      this.close(slot);
      if (slot.task) this.start(slot.task);
    };
    const connect = this.crashes < MOST_CRASHES ? this.connect : onThisThread;
    const slot: Slot = { channel: connect(receive, crashed).catch(() => onThisThread(receive, crashed)) };
    this.slots.add(slot);
    return slot;
  }

  private close(slot: Slot): void {
    this.slots.delete(slot);
    void slot.channel.then(({ close }) => close());
  }

  private receive(slot: Slot, report: JobMessage): void {
    if (slot.task?.order.id !== report.id) return;
    const { listener } = slot.task;
    if ('progress' in report) return listener.progress?.(report.progress);
    if ('part' in report) return listener.part?.(report.part as never);
    slot.task = undefined;
    if ('value' in report) listener.done(report.value as never);
    else listener.failed?.(report.error);
  }
}
