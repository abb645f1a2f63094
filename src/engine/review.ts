import { analyse } from './assessment/parts';
import type { Budget } from './analyses/budget/budget';
import type { Design } from '../design/design';
import { evidenceOf } from './evidence';
import { longestEclipseMin } from './analyses/lighting/lighting';
import type { Job } from '../base/job';
import { verdictsOf, type Verdict } from './assessment/requirements';

/** The costly figures of a comparison. */
export interface Review {
  readonly budget: Budget | null;
  readonly naturalDecayDays: number | null;
  readonly longestEclipseMin: number;
  readonly verdicts: readonly Verdict[];
}

export function* reviews(designs: readonly Design[]): Job<Review[]> {
  const done: Review[] = [];
  for (const design of designs) {
    yield done.length / designs.length;
    const { timeline, full } = analyse(design);
    const evidence = evidenceOf(design, timeline, full);
    done.push({
      budget: full && evidence.budget(),
      naturalDecayDays: full && evidence.naturalDecayDays(),
      longestEclipseMin: longestEclipseMin(timeline),
      verdicts: verdictsOf(evidence),
    });
  }
  return done;
}
