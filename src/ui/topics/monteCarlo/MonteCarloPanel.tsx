import { useMemo, useState, type ReactNode } from 'react';
import { shallow } from 'zustand/shallow';
import type { MonteCarloResult } from '../../../engine/assessment/monteCarlo/monteCarlo';
import type { ReentryStatistics } from '../../../engine/assessment/monteCarlo/reentry';
import type { Forecast } from '../../../engine/assessment/parts';
import { useDesign } from '../../../store/designStore';
import { useForecast } from '../../../store/forecastStore';
import { needsMonteCarlo, useMonteCarloOf } from '../../../store/monteCarloStore';
import { useReentryOf } from '../../../store/reentryStore';
import { switchModel } from '../../../store/switchModel';
import { confidentDisposalSentence, monteCarloBasis } from '../../../wording/monteCarlo';
import { ChartStack } from '../../widgets/charts/ChartStack';
import { DataTable } from '../../widgets/DataTable';
import { Evidence } from '../../widgets/Evidence';
import { monteCarloTable, naturalReentrySentence, reentryCharts } from './monteCarloViews';

interface Results {
  readonly forecast: Forecast;
  readonly monteCarlo: MonteCarloResult;
  readonly reentry: ReentryStatistics;
}

/** Returns the results of the latest design that has both, so that the panel is never empty during an edit. */
function useLatestResults(forecast: Forecast): Results | null {
  const [monteCarlo, reentry] = [useMonteCarloOf(forecast), useReentryOf(forecast)];
  const [latest, setLatest] = useState<Results | null>(null);
  if (monteCarlo && reentry && !shallow(latest, { forecast, monteCarlo, reentry }))
    setLatest({ forecast, monteCarlo, reentry });
  return latest;
}

export function MonteCarloPanel(): ReactNode {
  const current = useForecast((state) => state.forecast);
  const design = useDesign((state) => state.design);
  const results = useLatestResults(current);
  const charts = useMemo(() => (results ? reentryCharts(results.forecast, results.reentry) : []), [results]);
  if (!current.full)
    return (
      <Evidence conclusion="The Monte Carlo analysis needs the full model, which cannot propagate this orbit." />
    );
  if (!needsMonteCarlo(current))
    return (
      <Evidence conclusion="The Monte Carlo analysis needs the full model.">
        <button className="outlined" onClick={() => switchModel('full')}>
          Use the full model
        </button>
      </Evidence>
    );
  if (!results) return <Evidence conclusion={null} isBusy />;
  const { forecast, monteCarlo, reentry } = results;
  return (
    <Evidence
      conclusion={naturalReentrySentence(forecast, reentry)}
      detail={monteCarloBasis(forecast.design, monteCarlo)}
      isBusy={forecast.design !== design}
    >
      <DataTable {...monteCarloTable(forecast, monteCarlo, reentry)} />
      <p className="detail">{confidentDisposalSentence(forecast.design, reentry)}</p>
      <ChartStack charts={charts} />
    </Evidence>
  );
}
