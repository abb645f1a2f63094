import type { ReactNode } from 'react';
import { DimWhileComputing } from '../Progress';
import type { ChartSpec } from './chartSpec';
import { Legend } from './Legend';
import { TimeChart } from './TimeChart';

export function ChartRow({ charts }: { charts: readonly ChartSpec[] }): ReactNode {
  return (
    <DimWhileComputing className="charts">
      <div className="chart-row">
        {charts.map((spec) => (
          <TimeChart key={spec.title} spec={spec} />
        ))}
      </div>
      <Legend charts={charts} />
    </DimWhileComputing>
  );
}
