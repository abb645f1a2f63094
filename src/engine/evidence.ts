import { budgetOf } from './analyses/budget/budget';
import { naturalDecayDays } from './analyses/budget/disposal';
import type { Design } from '../design/design';
import type { FullForecast } from './models/full/fullForecast';
import type { Evidence } from './assessment/requirements';
import type { Timeline } from './models/timeline';

function once<Value>(full: FullForecast | null, work: (forecast: FullForecast) => Value): () => Value {
  let done: { value: Value } | undefined;
  return () => {
    if (!full) throw new Error('There is no full forecast to work from');
    return (done ??= { value: work(full) }).value;
  };
}

/** A flight, with its budget and decay worked out at most once. Both always come from the full model. */
export const evidenceOf = (design: Design, timeline: Timeline, full: FullForecast | null): Evidence => ({
  design,
  timeline,
  full,
  budget: once(full, (forecast) => budgetOf(design, forecast)),
  naturalDecayDays: once(full, (forecast) => naturalDecayDays(design, forecast.timeline)),
});
