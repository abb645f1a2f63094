import type { Result } from '../../engine/analyse';
import { altitudeKmAt, nodeTimeShiftMinAt } from '../../engine/timeline';
import { along, type ChartSpec } from './chartSpec';

export function driftCharts({ timeline }: Result): ChartSpec[] {
  const { epochMs, endDay } = timeline;
  const common = { epochMs, endDay, decimals: 1, leastSpan: 1 };
  return [
    {
      ...common,
      title: 'Node-time shift',
      unit: 'min',
      curves: [{ label: 'Classic', colour: 'drift', valueAt: along(timeline, nodeTimeShiftMinAt) }],
    },
    {
      ...common,
      title: 'Altitude',
      unit: 'km',
      curves: [{ label: 'Classic', colour: 'orbit', valueAt: along(timeline, altitudeKmAt) }],
    },
  ];
}
