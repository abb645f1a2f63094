/** A fault in what the user gave, as opposed to a bug. `place` is a key such as "orbit.ltan", or a line. */
export class InputError extends Error {
  constructor(
    readonly place: string,
    readonly reason: string,
  ) {
    super(place ? `${place}: ${reason}` : reason);
  }
}

/** The value, or the fault in the input. Bugs are still thrown. */
export function attempt<T>(work: () => T): T | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
