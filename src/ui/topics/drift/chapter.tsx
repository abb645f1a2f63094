import { useMemo, type ReactNode } from 'react';
import { followsSun } from '../../../engine/models/timeline';
import { useFindings } from '../../../store/findingsStore';
import { useOddsOf } from '../../../store/oddsStore';
import { useResult } from '../../../store/resultStore';
import { otherModelsAnswer } from '../../../wording/cautions';
import { CAUSE_LINES, outcomeSentence } from '../../../wording/drift';
import { formatShift } from '../../../wording/format';
import { ChartRow } from '../../widgets/charts/ChartRow';
import { chartFigures, Part, Table } from '../../widgets/paper';
import { DRIFT_LAYERS, type Chapter } from '../chapter';
import { driftCharts, slideDriftCharts } from './driftCharts';

function Charts({ from, to }: { from: number; to?: number }): ReactNode {
  const result = useResult((state) => state.result);
  const findings = useFindings((state) => state.findings);
  const odds = useOddsOf(result);
  return (
    <ChartRow
      charts={useMemo(
        () => slideDriftCharts(result, findings, [], odds).slice(from, to),
        [result, findings, odds, from, to],
      )}
    />
  );
}

export const DRIFT_CHAPTER: Chapter = {
  slides: {
    drift: {
      title: 'Drift over the life',
      exhibit: 'drift',
      time: 'life',
      layers: DRIFT_LAYERS,
      caption: ({ result, node }) =>
        [
          outcomeSentence(result.timeline, node),
          result.design.model === 'classic' && otherModelsAnswer(result),
        ]
          .filter(Boolean)
          .join(' '),
    },
  },
  exhibits: {
    drift: { name: 'Drift charts', View: () => <Charts from={0} to={2} /> },
    inclination: { name: 'Inclination chart', View: () => <Charts from={-1} /> },
  },
  async section({ result, findings, pins, odds }) {
    const { causes } = findings;
    return (
      <Part title="Drift">
        <div className="pair">
          {await chartFigures(driftCharts(result, findings, pins, odds))}
          {causes && followsSun(result.timeline) && (
            <Table
              head={['Why it drifts (full model)', 'Shift']}
              rows={CAUSE_LINES.map(([key, label]) => [label, formatShift(causes[key])])}
            />
          )}
        </div>
      </Part>
    );
  },
};
