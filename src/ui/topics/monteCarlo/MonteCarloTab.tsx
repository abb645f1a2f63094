import { useMemo, type ReactNode } from 'react';
import { useDesign } from '../../../store/designStore';
import { useMonteCarlo } from '../../../store/monteCarloStore';
import { switchModel } from '../../../store/switchModel';
import { monteCarloCaveats, safeBurnSentence } from '../../../wording/monteCarlo';
import { TimeChart } from '../../widgets/charts/TimeChart';
import { DataTable } from '../../widgets/DataTable';
import { Pending } from '../../widgets/Pending';
import { monteCarloTable, reentryChart, rulesSentence } from './monteCarloViews';

export function MonteCarloTab(): ReactNode {
  const { monteCarlo, of, isComplete } = useMonteCarlo();
  const model = useDesign((state) => state.design.model);
  const chart = useMemo(() => monteCarlo && of && reentryChart(of, monteCarlo), [monteCarlo, of]);
  if (model === 'classic' && !monteCarlo)
    return (
      <div className="stand-in">
        <p>The odds come from the full model.</p>
        <button className="outlined" onClick={() => switchModel('full')}>
          Use the full model
        </button>
      </div>
    );
  if (!monteCarlo || !of || !chart) return <div aria-busy={!isComplete} />;
  return (
    <Pending className="halves">
      <div className="prose" tabIndex={0}>
        <DataTable {...monteCarloTable(of, monteCarlo)} />
        <p>
          {rulesSentence(of, monteCarlo)} {safeBurnSentence(monteCarlo)}
        </p>
        <small>
          From {monteCarlo.runCount} flights, each with another Sun, launch and drag area (±
          {of.design.spacecraft.dragUncertaintyPercent}%, 1σ). {monteCarloCaveats(of.design)}
        </small>
      </div>
      <TimeChart spec={chart} />
    </Pending>
  );
}
