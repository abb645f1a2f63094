import type { JobInput, JobName, JobOutput } from './jobs';
import { warn } from '../store/pageStore';
import { createRunner, type Order, type Report } from './runner';

export interface Listener<Value> {
  readonly done: (value: Value) => void;
  readonly progress?: (share: number) => void;
  readonly failed?: () => void;
}

interface Channel {
  readonly post: (order: Order) => void;
  readonly close: () => void;
}

function onThisThread(receive: (report: Report) => void): Channel {
  const post = createRunner(receive);
  return { post, close: () => post({ id: -1 }) };
}

/** After this many crashes the work moves to the page's own thread. */
const MOST_CRASHES = 3;

/** A worker for one kind of work, where only the latest request counts. */
export class Lane {
  private order: Order = { id: 0 };
  private listener: Listener<never> | undefined;
  private channel: Promise<Channel> | undefined;
  private crashes = 0;

  run<Name extends JobName>(name: Name, input: JobInput<Name>, listener: Listener<JobOutput<Name>>): void {
    this.order = { id: this.order.id + 1, name, input };
    this.listener = listener;
    this.send();
  }

  cancel(): void {
    if (!this.listener) return;
    this.order = { id: this.order.id + 1 };
    this.listener = undefined;
    this.send();
  }

  /** Gives the worker up. A later request starts another. */
  close(): void {
    this.listener = undefined;
    this.order = { id: this.order.id + 1 };
    void this.channel?.then((channel) => channel.close());
    this.channel = undefined;
  }

  private send(): void {
    const { order } = this;
    this.channel ??= this.connect().catch(() => onThisThread(this.receive));
    void this.channel.then((channel) => order === this.order && channel.post(order));
  }

  private async connect(): Promise<Channel> {
    if (this.crashes >= MOST_CRASHES) return onThisThread(this.receive);
    // Inlined, so that it also starts in a page opened from a file.
    const { default: EngineWorker } = await import('./worker?worker&inline');
    const worker = new EngineWorker();
    worker.onmessage = ({ data }: MessageEvent<Report>) => this.receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      this.crashes++;
      this.channel = undefined;
      if (this.listener) this.send();
    };
    return { post: (order) => worker.postMessage(order), close: () => worker.terminate() };
  }

  private readonly receive = (report: Report): void => {
    const { listener } = this;
    if (report.id !== this.order.id || !listener) return;
    if ('share' in report) return listener.progress?.(report.share);
    this.listener = undefined;
    if ('value' in report) return listener.done(report.value as never);
    warn(report.fault);
    listener.failed?.();
  };
}
