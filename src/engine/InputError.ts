/** A fault in what the user gave, as opposed to a bug. `place` is a key such as "orbit.ltan", or a line. */
export class InputError extends Error {
  constructor(
    readonly place: string,
    readonly reason: string,
  ) {
    super(place ? `${place}: ${reason}` : reason);
  }
}
