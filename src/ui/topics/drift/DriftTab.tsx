import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { useAnalyses } from '../../../store/analysesStore';
import { useForecast } from '../../../store/forecastStore';
import { useMonteCarlo, useMonteCarloOf } from '../../../store/monteCarloStore';
import { usePins } from '../../../store/pinStore';
import { ChartRow } from '../../widgets/charts/ChartRow';
import { DriftCausesPanel } from './DriftCausesPanel';
import { driftCharts } from './driftCharts';

export function DriftTab(): ReactNode {
  const forecast = useDeferredValue(useForecast((state) => state.forecast));
  const analyses = useAnalyses((state) => state.value);
  const monteCarlo = useMonteCarloOf(useMonteCarlo((state) => state.partsOf));
  const pins = usePins((state) => state.pins);
  const charts = useMemo(
    () => driftCharts(forecast, analyses, pins, monteCarlo),
    [forecast, analyses, pins, monteCarlo],
  );
  return (
    <div className="with-aside">
      <ChartRow charts={charts} />
      <DriftCausesPanel />
    </div>
  );
}
