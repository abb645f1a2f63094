import { useMemo, type ReactNode } from 'react';
import { useDesign } from '../../../store/designStore';
import { useMonteCarlo, useMonteCarloOf } from '../../../store/monteCarloStore';
import { switchModel } from '../../../store/switchModel';
import { confidentDisposalSentence, monteCarloBasis } from '../../../wording/monteCarlo';
import { TimeChart } from '../../widgets/charts/TimeChart';
import { DataTable } from '../../widgets/DataTable';
import { DimWhileComputing } from '../../widgets/Progress';
import { monteCarloTable, naturalReentrySentence, reentryChart } from './monteCarloViews';

export function MonteCarloTab(): ReactNode {
  const of = useMonteCarlo((state) => state.partsOf);
  const monteCarlo = useMonteCarloOf(of);
  const isRunning = useMonteCarlo((state) => state.progress !== null);
  const model = useDesign((state) => state.design.model);
  const chart = useMemo(() => monteCarlo && of && reentryChart(of, monteCarlo), [monteCarlo, of]);
  if (model === 'classic' && !monteCarlo)
    return (
      <div className="placeholder">
        <p>The Monte Carlo analysis needs the full model.</p>
        <button className="outlined" onClick={() => switchModel('full')}>
          Use the full model
        </button>
      </div>
    );
  if (!monteCarlo || !of || !chart) return <div aria-busy={isRunning} />;
  return (
    <DimWhileComputing className="halves">
      <div className="prose" tabIndex={0}>
        <DataTable {...monteCarloTable(of, monteCarlo)} />
        <p>
          {naturalReentrySentence(of, monteCarlo)} {confidentDisposalSentence(of.design, monteCarlo)}
        </p>
        <small>{monteCarloBasis(of.design, monteCarlo)}</small>
      </div>
      <TimeChart spec={chart} />
    </DimWhileComputing>
  );
}
