import { useMemo, type ReactNode } from 'react';
import { useResult } from '../../store/resultStore';
import { driftCharts } from '../charts/driftCharts';
import { TimeChart } from '../charts/TimeChart';

export function DriftTab(): ReactNode {
  const result = useResult((state) => state.result);
  const charts = useMemo(() => driftCharts(result), [result]);
  return (
    <div className="chart-row">
      {charts.map((spec) => (
        <TimeChart key={spec.title} spec={spec} />
      ))}
    </div>
  );
}
