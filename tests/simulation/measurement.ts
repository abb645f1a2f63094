/**
 * A measurement is a `value` with the range, `low` to `high`, that the simulation cannot narrow. The range has
 * a width only where a worst case can jump: a grazing pass may count or not, and the life may end in mid-orbit.
 */
export const measured = (value, ...alternatives) => ({
  value,
  low: Math.min(value, ...alternatives),
  high: Math.max(value, ...alternatives),
});

export const largest = (values) => values.reduce((a, b) => Math.max(a, b), -Infinity);
export const smallest = (values) => values.reduce((a, b) => Math.min(a, b), Infinity);

/** The worst of several measurements, where `worstOf` is `largest` or `smallest`. Missing ones are ignored. */
export function worstMeasurement(measurements, worstOf) {
  const present = measurements.filter(Boolean);
  if (present.length === 0) return undefined;
  const worst = (part) => worstOf(present.map((measurement) => measurement[part]));
  return { value: worst('value'), low: worst('low'), high: worst('high') };
}

/**
 * The worst of a quantity that has one value per orbit. The first and last orbits may be partial, so the range
 * extends the trend of their neighbours to the ends of the life.
 */
export function worstOrbit(values, worstOf) {
  const worst = worstOf(values);
  if (values.length < 4) return measured(worst);
  const extended = (near, far) => near + 2.5 * (near - far);
  return measured(
    worst,
    worstOf([worst, extended(values[1], values[2]), extended(values.at(-2), values.at(-3))]),
  );
}

/** The longest time outside every `[start, end]` interval, counting the gaps at both ends of the life. */
export function longestGapHours(intervals, lifeS) {
  let coveredUntilS = 0;
  let longestS = 0;
  for (const [startS, endS] of intervals.toSorted((a, b) => a[0] - b[0])) {
    longestS = Math.max(longestS, startS - coveredUntilS);
    coveredUntilS = Math.max(coveredUntilS, endS);
  }
  return Math.max(longestS, lifeS - coveredUntilS) / 3600;
}
