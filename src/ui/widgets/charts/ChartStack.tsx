import { useMemo, type ReactNode } from 'react';
import { useTimelineDays } from '../../../store/timeline';
import type { ChartSpec } from './chartSpec';
import { TimeChart } from './TimeChart';

/** Stacks charts on the time slider's axis. A chart against another quantity keeps its own axis. */
export function ChartStack({ charts }: { charts: readonly ChartSpec[] }): ReactNode {
  const endDay = useTimelineDays();
  const aligned = useMemo(
    () => charts.map((spec) => (spec.axis ? spec : { ...spec, endDay })),
    [charts, endDay],
  );
  return aligned.map((spec) => <TimeChart key={spec.title} spec={spec} sharesTimeAxis={!spec.axis} />);
}
