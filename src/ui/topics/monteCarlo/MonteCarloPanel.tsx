import { useMemo, type ReactNode } from 'react';
import { useAnalyses } from '../../../store/analysesStore';
import { useDesign } from '../../../store/designStore';
import { useMonteCarlo, useMonteCarloOf } from '../../../store/monteCarloStore';
import { switchModel } from '../../../store/switchModel';
import { confidentDisposalSentence, monteCarloBasis } from '../../../wording/monteCarlo';
import { ChartStack } from '../../widgets/charts/ChartStack';
import { DataTable } from '../../widgets/DataTable';
import { Evidence } from '../../widgets/Evidence';
import { monteCarloTable, naturalReentrySentence, reentryCharts } from './monteCarloViews';

export function MonteCarloPanel(): ReactNode {
  const of = useMonteCarlo((state) => state.partsOf);
  const monteCarlo = useMonteCarloOf(of);
  const isStale = useAnalyses((state) => state.progress !== null);
  const model = useDesign((state) => state.design.model);
  const charts = useMemo(() => (monteCarlo && of ? reentryCharts(of, monteCarlo) : []), [monteCarlo, of]);
  if (model === 'classic' && !monteCarlo)
    return (
      <Evidence conclusion="The Monte Carlo analysis needs the full model.">
        <button className="outlined" onClick={() => switchModel('full')}>
          Use the full model
        </button>
      </Evidence>
    );
  if (!monteCarlo || !of) return <Evidence conclusion={null} isBusy />;
  return (
    <Evidence
      conclusion={naturalReentrySentence(of, monteCarlo)}
      detail={monteCarloBasis(of.design, monteCarlo)}
      isBusy={isStale}
    >
      <DataTable {...monteCarloTable(of, monteCarlo)} />
      <p className="detail">{confidentDisposalSentence(of.design, monteCarlo)}</p>
      <ChartStack charts={charts} />
    </Evidence>
  );
}
