/** Long work that pauses now and then with the share done, from 0 to 1, so that it can be shown or dropped. */
export type Job<Value> = Generator<number, Value, void>;

export function finish<Value>(job: Job<Value>): Value {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
  }
}
