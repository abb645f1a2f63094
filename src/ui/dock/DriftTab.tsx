import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { useResult } from '../../store/resultStore';
import { useStudy } from '../../store/studyStore';
import { ChartRow } from '../charts/ChartRow';
import { driftCharts } from '../charts/driftCharts';
import { Causes } from './Causes';

export function DriftTab(): ReactNode {
  const result = useDeferredValue(useResult((state) => state.result));
  const study = useStudy((state) => state.study);
  const charts = useMemo(() => driftCharts(result, study), [result, study]);
  return (
    <div className="with-aside">
      <ChartRow charts={charts} />
      <Causes />
    </div>
  );
}
