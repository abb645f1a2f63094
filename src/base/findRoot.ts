const MAX_STEPS = 60;

/**
 * Finds where a smooth function is within `tolerance` of zero, between two arguments at which it has opposite signs.
 * This is the Illinois variant of the method of false position.
 */
export function findRoot(
  valueAt: (argument: number) => number,
  kept: number,
  keptValue: number,
  latest: number,
  tolerance: number,
): number {
  let latestValue = valueAt(latest);
  for (let step = 0; step < MAX_STEPS && Math.abs(latestValue) > tolerance; step++) {
    const trial = latest - (latestValue * (latest - kept)) / (latestValue - keptValue);
    const trialValue = valueAt(trial);
    if (trialValue * latestValue < 0) {
      kept = latest;
      keptValue = latestValue;
    } else if (step > 0) keptValue /= 2;
    latest = trial;
    latestValue = trialValue;
  }
  return latest;
}
