/**
 * An error in the user's input, as opposed to a bug. `place` is a key such as "orbit.ltan", or a line of a file.
 */
export class InputError extends Error {
  constructor(
    readonly place: string,
    readonly reason: string,
    /** How to fix the input. */
    readonly advice = '',
  ) {
    super(`${place && `${place}: `}${reason} ${advice}`.trim());
  }

  /** The message without `place`, for showing beside the field that it concerns. */
  get text(): string {
    return `${this.reason} ${this.advice}`.trim();
  }
}

/** Runs `work` and returns its value, or the InputError that it throws. Other errors are rethrown. */
export function attempt<T>(work: () => T): T | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Throws an InputError with no place. It can be used as an expression. */
export function refuse(reason: string): never {
  throw new InputError('', reason);
}

/** Runs `work` and returns its value, or `null` if it throws an InputError. */
export function orNull<T>(work: () => T): T | null {
  const value = attempt(work);
  return value instanceof InputError ? null : value;
}

/** Rejects overlong text. Call it before matching user input against a regular expression. */
export function checkLength(text: string, maxLength: number, place = ''): void {
  if (text.length > maxLength)
    throw new InputError(place, `The text has ${text.length} characters; the maximum is ${maxLength}.`);
}
