/**
 * A long computation, written as a generator so that its caller can show progress or cancel it. It yields the
 * fraction done, from 0 to 1, or a part of a large result.
 */
export type Job<Value, Part = never> = Generator<number | { readonly part: Part }, Value, void>;

export function runToEnd<Value>(job: Job<Value, unknown>): Value {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
  }
}
