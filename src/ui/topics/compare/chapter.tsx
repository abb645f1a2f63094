import { useMemo, type ReactNode } from 'react';
import type { Result } from '../../../engine/assessment/parts';
import { nodeTimeShiftMinAt } from '../../../engine/models/timeline';
import { pinLabel, usePins } from '../../../store/pinStore';
import { useResult } from '../../../store/resultStore';
import { formatShift } from '../../../wording/format';
import { ChartRow } from '../../widgets/charts/ChartRow';
import { Part } from '../../widgets/paper';
import type { Chapter } from '../chapter';
import { slideDriftCharts } from '../drift/driftCharts';
import { CompareSummary } from './CompareSummary';
import { CompareTable } from './CompareTable';

function Alternatives(): ReactNode {
  const result = useResult((state) => state.result);
  const pins = usePins((state) => state.pins);
  return (
    <div className="over-chart">
      <CompareSummary />
      <ChartRow
        charts={useMemo(() => slideDriftCharts(result, null, pins, null).slice(0, 1), [result, pins])}
      />
    </div>
  );
}

export const COMPARE_CHAPTER: Chapter = {
  slides: {
    comparison: {
      title: 'The alternatives',
      exhibit: 'comparison',
      time: 'life',
      layers: ['equator', 'sun', 'dial', 'nodes', 'pins'],
      caption({ result, pins }) {
        const shift = ({ timeline }: Result): string =>
          formatShift(nodeTimeShiftMinAt(timeline, timeline.endDay));
        return pins.length === 0
          ? null
          : `By the end of life the node moves ${shift(result)}, against ${pins.map((pin) => `${shift(pin.result)} for ${pinLabel(pin).replace(' ', '\u00a0')}`).join('; ')}.`;
      },
    },
  },
  exhibits: { comparison: { name: 'Pinned designs', View: Alternatives } },
  section: ({ pins }) =>
    pins.length > 0 && (
      <Part title="Comparison">
        <CompareTable />
      </Part>
    ),
};
