/** Long work that pauses now and then with the share done, from 0 to 1, so that it can be shown or dropped. A large answer can come in parts. */
export type Job<Value, Part = never> = Generator<number | { readonly part: Part }, Value, void>;

export function runToEnd<Value>(job: Job<Value, unknown>): Value {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
  }
}
