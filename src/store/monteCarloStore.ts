import { hasRequirements } from '../design/design';
import type { MonteCarloResult } from '../engine/assessment/monteCarlo/monteCarlo';
import type { Forecast } from '../engine/assessment/parts';
import { useAnalyses } from './analysesStore';
import { createJobStore, latestAnswerFor } from './createJobStore';

/** Each part is the result of the runs so far. While the design changes, the previous result stays. */
export const useMonteCarlo = createJobStore<'monteCarlo', Forecast>('monteCarlo');

export const useMonteCarloOf = (forecast: Forecast | null): MonteCarloResult | null =>
  useMonteCarlo((state) => latestAnswerFor(state, forecast));

/** The runs use the full model. With the classic model selected, they are only needed for its verdicts. */
export const needsMonteCarlo = ({ design, full }: Forecast): boolean =>
  full !== null && (design.model === 'full' || hasRequirements(design));

/** Starts the Monte Carlo runs whenever the nominal analyses finish. */
export function followAnalyses(): void {
  useAnalyses.subscribe(({ of, value, progress }, before) => {
    if (progress !== null) return useMonteCarlo.cancel();
    if (!of || (of === before.of && value === before.value)) return;
    if (value && needsMonteCarlo(of)) useMonteCarlo.request(of, of.design);
    else useMonteCarlo.skip(of);
  });
}
