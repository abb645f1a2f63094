import type { Job } from './job';
import { lerp } from './math';

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Golden-section search: returns the argument that minimises a cost with a single minimum between two bounds. */
export function* minimise(
  cost: (value: number) => number,
  from: number,
  to: number,
  steps: number,
): Job<number> {
  let best = lerp(from, to, GOLDEN);
  let bestCost = cost(best);
  for (let step = 0; step < steps; step++) {
    const trial = lerp(to, from, GOLDEN);
    const trialCost = cost(trial);
    // The bounds swap as needed, so that the best point always lies nearer `to`.
    if (trialCost < bestCost) [to, best, bestCost] = [best, trial, trialCost];
    else [from, to] = [to, trial];
    yield step / steps;
  }
  return best;
}
