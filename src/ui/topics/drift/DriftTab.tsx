import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { useFindings } from '../../../store/findingsStore';
import { useOdds } from '../../../store/oddsStore';
import { usePins } from '../../../store/pinStore';
import { useResult } from '../../../store/resultStore';
import { ChartRow } from '../../widgets/charts/ChartRow';
import { Causes } from './Causes';
import { driftCharts } from './driftCharts';

export function DriftTab(): ReactNode {
  const result = useDeferredValue(useResult((state) => state.result));
  const findings = useFindings((state) => state.findings);
  const odds = useOdds((state) => state.odds);
  const pins = usePins((state) => state.pins);
  const charts = useMemo(() => driftCharts(result, findings, pins, odds), [result, findings, pins, odds]);
  return (
    <div className="with-aside">
      <ChartRow charts={charts} />
      <Causes />
    </div>
  );
}
