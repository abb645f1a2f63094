import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { useFindings } from '../../../store/findingsStore';
import { usePins } from '../../../store/pinStore';
import { useResult } from '../../../store/resultStore';
import { ChartRow } from '../../widgets/charts/ChartRow';
import { Causes } from './Causes';
import { driftCharts } from './driftCharts';

export function DriftTab(): ReactNode {
  const result = useDeferredValue(useResult((state) => state.result));
  const findings = useFindings((state) => state.findings);
  const pins = usePins((state) => state.pins);
  const charts = useMemo(() => driftCharts(result, findings, pins), [result, findings, pins]);
  return (
    <div className="with-aside">
      <ChartRow charts={charts} />
      <Causes />
    </div>
  );
}
