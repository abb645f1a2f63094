import type { JobInput, JobName, JobPart, JobValue } from './jobs';
import type { JobListener, JobMessage, JobRequest } from './protocol';

/** A connection to a worker, or to the fallback runner on the main thread. */
interface Channel {
  readonly post: (request: JobRequest) => void;
  readonly close: () => void;
}
export type Connect = (receive: (message: JobMessage) => void, onCrash: () => void) => Promise<Channel>;

const connectToWorker: Connect = async (receive, onCrash) => {
  // The worker is inlined, so that it also starts in a page opened from a file.
  const { default: EngineWorker } = await import('./worker?worker&inline');
  const worker = new EngineWorker();
  worker.onmessage = ({ data }: MessageEvent<JobMessage>) => receive(data);
  worker.onerror = (event) => {
    event.preventDefault();
    onCrash();
  };
  return { post: (request) => worker.postMessage(request), close: () => worker.terminate() };
};

export const connectToMainThread: Connect = async (receive) => {
  const post = (await import('./runner')).createRunner(receive);
  return { post, close: () => post({ id: -1 }) };
};

interface Task {
  readonly request: JobRequest;
  readonly listener: JobListener<never, never>;
}
interface Slot {
  readonly channel: Promise<Channel>;
  task?: Task;
}

/** After this many worker crashes, jobs run on the main thread. */
const MAX_CRASHES = 3;

/** Gives each job an idle worker or a new one, and replaces a worker that crashes. */
export class Pool {
  private readonly slots = new Set<Slot>();
  private lastId = 0;
  private crashes = 0;

  constructor(private readonly connect = connectToWorker) {}

  /**
   * Starts a job and returns a function that cancels it. A job that does not yield can only be stopped with
   * `terminate`, which ends its worker.
   */
  run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    listener: JobListener<JobValue<Name>, JobPart<Name>>,
  ): (terminate?: boolean) => void {
    const task = { request: { id: ++this.lastId, name, input }, listener };
    this.start(task);
    return (terminate) => {
      const slot = [...this.slots].find((candidate) => candidate.task === task);
      if (!slot) return;
      slot.task = undefined;
      if (terminate) this.close(slot);
      else void slot.channel.then(({ post }) => slot.task ?? post({ id: -1 }));
    };
  }

  private start(task: Task): void {
    const slot = [...this.slots].find((candidate) => !candidate.task) ?? this.open();
    slot.task = task;
    slot.channel.then(
      ({ post }) => slot.task === task && post(task.request),
      () =>
        this.receive(slot, {
          id: task.request.id,
          error: 'Part of the app could not be loaded. Reload the page.',
        }),
    );
  }

  private open(): Slot {
    const receive = (message: JobMessage): void => this.receive(slot, message);
    const onCrash = (): void => {
      if (!this.slots.has(slot)) return;
      this.crashes++;
      this.close(slot);
      if (slot.task) this.start(slot.task);
    };
    const connect = this.crashes < MAX_CRASHES ? this.connect : connectToMainThread;
    const slot: Slot = {
      channel: connect(receive, onCrash).catch(() => connectToMainThread(receive, onCrash)),
    };
    this.slots.add(slot);
    return slot;
  }

  private close(slot: Slot): void {
    this.slots.delete(slot);
    void slot.channel.then(({ close }) => close());
  }

  private receive(slot: Slot, message: JobMessage): void {
    if (slot.task?.request.id !== message.id) return;
    const { listener } = slot.task;
    if ('progress' in message) return listener.progress?.(message.progress);
    if ('part' in message) return listener.part?.(message.part as never);
    slot.task = undefined;
    if ('value' in message) listener.done(message.value as never);
    else listener.failed?.(message.error);
  }
}
