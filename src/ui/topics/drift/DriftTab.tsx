import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { usePins } from '../../../store/pinStore';
import { useResult } from '../../../store/resultStore';
import { useStudy } from '../../../store/findingsStore';
import { ChartRow } from '../../widgets/charts/ChartRow';
import { driftCharts } from './driftCharts';
import { Causes } from './Causes';

export function DriftTab(): ReactNode {
  const result = useDeferredValue(useResult((state) => state.result));
  const study = useStudy((state) => state.study);
  const pins = usePins((state) => state.pins);
  const charts = useMemo(() => driftCharts(result, study, pins), [result, study, pins]);
  return (
    <div className="with-aside">
      <ChartRow charts={charts} />
      <Causes />
    </div>
  );
}
