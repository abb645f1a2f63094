export const RAD_PER_DEG = Math.PI / 180;
export const TWO_PI = 2 * Math.PI;

export const sinDeg = (angleDeg: number): number => Math.sin(angleDeg * RAD_PER_DEG);
export const cosDeg = (angleDeg: number): number => Math.cos(angleDeg * RAD_PER_DEG);
export const atan2Deg = (y: number, x: number): number => Math.atan2(y, x) / RAD_PER_DEG;

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));
export const asinDeg = (sine: number): number => Math.asin(clamp(sine, -1, 1)) / RAD_PER_DEG;
export const lerp = (from: number, to: number, fraction: number): number => from + (to - from) * fraction;

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Wraps a value into [0, period). */
export function wrap(value: number, period = 360): number {
  const wrapped = value - period * Math.floor(value / period);
  return wrapped >= 0 && wrapped < period ? wrapped : 0;
}

/** Wraps a value into [−period/2, period/2). */
export const wrapSigned = (value: number, period = 360): number =>
  wrap(value + period / 2, period) - period / 2;

/** Finds by bisection where `holds` turns from true to false, and returns the last value for which it was true. */
export function bisect(
  holdsAt: number,
  failsAt: number,
  holds: (value: number) => boolean,
  steps = 30,
): number {
  for (let step = 0; step < steps; step++) {
    const middle = (holdsAt + failsAt) / 2;
    if (holds(middle)) holdsAt = middle;
    else failsAt = middle;
  }
  return holdsAt;
}

/** Returns an array element, and throws if the index is out of range. */
export function at<T>(values: ArrayLike<T>, index: number): T {
  const value = values[index];
  if (value === undefined) throw new RangeError(`No element ${index} among ${values.length}`);
  return value;
}
