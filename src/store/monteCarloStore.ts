import { create } from 'zustand';
import { clamp } from '../base/math';
import { limitsOf } from '../design/design';
import { RUN_COUNT } from '../engine/assessment/monteCarlo/dispersions';
import { summariseRuns, type MonteCarloResult } from '../engine/assessment/monteCarlo/statistics';
import type { Forecast } from '../engine/assessment/parts';
import { useAnalyses } from './analysesStore';
import { createJobStore } from './createJobStore';

interface MonteCarloState {
  /** The statistics of the runs so far. While the design changes, these are the previous ones. */
  readonly monteCarlo: MonteCarloResult | null;
  readonly of: Forecast | null;
  readonly isComplete: boolean;
}

export const useMonteCarlo = create<MonteCarloState>(() => ({
  monteCarlo: null,
  of: null,
  isComplete: true,
}));

/** Returns the Monte Carlo result of one forecast, or `null` until there is one. */
export const useMonteCarloOf = (forecast: Forecast | null): MonteCarloResult | null =>
  useMonteCarlo(({ monteCarlo, of }) => (of === forecast ? monteCarlo : null));

/** The runs use the full model. With the classic model selected, they are only needed for its verdicts. */
const needsMonteCarlo = ({ design, full }: Forecast): boolean =>
  full !== null && (design.model === 'full' || limitsOf(design).length > 0);

/** The run counts at which the statistics are shown. The runs up to each are evenly distributed. */
const STAGES = [32, 96, RUN_COUNT];

const runsJob = createJobStore<'monteCarloRuns', Forecast>('monteCarloRuns');
const safeBurnJob = createJobStore<'safeBurnMps', Forecast>('safeBurnMps');

/** Starts the Monte Carlo runs whenever the nominal analyses finish, on all cores but one. */
export function followAnalyses(): void {
  const stride = clamp(navigator.hardwareConcurrency - 1, 1, 4);
  useAnalyses.subscribe(({ of, value, progress }, before) => {
    if (progress !== null) return [runsJob, safeBurnJob].forEach(({ cancel }) => cancel());
    if (!of || (of === before.of && value === before.value)) return;
    if (!value || !needsMonteCarlo(of))
      return useMonteCarlo.setState({ monteCarlo: null, of, isComplete: true });
    useMonteCarlo.setState({ isComplete: false });
    runsJob.request(
      of,
      ...Array.from({ length: stride }, (_, first) => ({ design: of.design, first, stride })),
    );
  });
  runsJob.subscribe(({ parts, partsOf: of }, before) => {
    if (!of || parts === before.parts) return;
    const runs = parts.flat();
    if (runs.length === 0) return useMonteCarlo.setState({ monteCarlo: null, of, isComplete: true });
    if (!STAGES.includes(runs.length)) return;
    const hasBurn = useAnalyses.getState().value?.disposal?.kind === 'reentry';
    const hasAllRuns = runs.length === RUN_COUNT;
    useMonteCarlo.setState({
      monteCarlo: summariseRuns(of.design, runs),
      of,
      isComplete: hasAllRuns && !hasBurn,
    });
    if (hasAllRuns && hasBurn) safeBurnJob.request(of, { design: of.design, runs });
  });
  safeBurnJob.subscribe(({ value: safeDisposalMps, of }, before) => {
    if (of === before.of) return;
    useMonteCarlo.setState(({ monteCarlo }) => ({
      monteCarlo: monteCarlo && { ...monteCarlo, safeDisposalMps },
      isComplete: true,
    }));
  });
}
