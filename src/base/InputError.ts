/** A fault in what the user gave, as opposed to a bug. `place` is a key such as "orbit.ltan", or a line. */
export class InputError extends Error {
  constructor(
    readonly place: string,
    readonly reason: string,
    /** What to change, for someone who can. */ readonly advice = '',
  ) {
    super(`${place && `${place}: `}${reason} ${advice}`.trim());
  }

  /** The message for where the place is plain to see. */
  get text(): string {
    return `${this.reason} ${this.advice}`.trim();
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

export function refuse(reason: string): never {
  throw new InputError('', reason);
}

export function orNull<T>(work: () => T): T | null {
  const value = attempt(work);
  return value instanceof InputError ? null : value;
}

/** Call before any pattern sees a user's text. */
export function checkLength(text: string, longest: number, place = ''): void {
  if (text.length > longest)
    throw new InputError(place, `It has ${text.length} characters; the most is ${longest}.`);
}
