import type { ReactNode } from 'react';
import { useAnalyses } from '../../store/analysesStore';
import { useBiasSearch, useDragFit } from '../../store/fitStore';
import { useMonteCarlo } from '../../store/monteCarloStore';
import { useReentry } from '../../store/reentryStore';

/** Dims its children while the analyses are out of date. */
export function DimWhileComputing({
  children,
  className,
}: {
  children: ReactNode;
  className?: string;
}): ReactNode {
  const isBusy = useAnalyses((state) => state.progress !== null);
  return (
    <div className={className} aria-busy={isBusy}>
      {children}
    </div>
  );
}

/** A thin bar that appears when work takes long enough to notice. */
export function Progress({ label, fraction }: { label: string; fraction: number | null }): ReactNode {
  return fraction !== null && <progress aria-label={label} aria-busy value={fraction} />;
}

export function AnalysisProgress(): ReactNode {
  const fraction =
    [
      useAnalyses((state) => state.progress),
      useBiasSearch((state) => state.progress),
      useDragFit((state) => state.progress),
    ].find((progress) => progress !== null) ?? null;
  const running = [useMonteCarlo((state) => state.progress), useReentry((state) => state.progress)].filter(
    (progress) => progress !== null,
  );
  const monteCarloFraction = running.length > 0 ? Math.min(...running) : null;
  return (
    <Progress
      label={fraction === null ? 'Computing Monte Carlo runs' : 'Computing'}
      fraction={fraction ?? monteCarloFraction}
    />
  );
}
