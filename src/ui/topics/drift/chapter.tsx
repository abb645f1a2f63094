import { formatNumber } from '../../../base/format';
import type { Result } from '../../../engine/assessment/parts';
import {
  followsSun,
  isEquatorial,
  meanRaanRateDegPerDay,
  nodeTimeShiftMinAt,
} from '../../../engine/models/timeline';
import type { Facts } from '../../../store/facts';
import { otherModelsAnswer } from '../../../wording/cautions';
import { CAUSE_LINES, lateness, outcomeSentence, tiltDeg } from '../../../wording/drift';
import { formatDays, formatShift, formatSigned } from '../../../wording/format';
import type { ChartSpec } from '../../widgets/charts/chartSpec';
import { chartFigures, Part, Table } from '../../widgets/paper';
import { chartPieces, type Chapter, type Setting } from '../chapter';
import { driftCharts, slideDriftCharts } from './driftCharts';

const charts = ({ result, findings, odds }: Facts): ChartSpec[] =>
  slideDriftCharts(result, findings, [], odds);

export const DRIFT_SETTING: Setting = {
  time: 'life',
  layers: ['equator', 'plane', 'sun', 'nodes', 'drift', 'trail', 'dial', 'closeUp', 'free'],
};

function takeaway({ timeline }: Result): string {
  const span = formatDays(timeline.endDay);
  if (timeline.reentryDay !== null) return `Down after ${span}`;
  if (isEquatorial(timeline)) return `Within ${formatNumber(tiltDeg(timeline), 2)}° of the equator`;
  if (!followsSun(timeline))
    return `The plane turns ${formatSigned(meanRaanRateDegPerDay(timeline), 2)}° a day`;
  const shiftMin = nodeTimeShiftMinAt(timeline, timeline.endDay);
  return Math.abs(shiftMin) < 0.05 ? `On time after ${span}` : `${lateness(shiftMin)} after ${span}`;
}

export const DRIFT_CHAPTER: Chapter = {
  slides: {
    drift: {
      title: 'Drift over the life',
      exhibit: 'drift',
      setting: () => DRIFT_SETTING,
      words: ({ result, node }) => [
        takeaway(result),
        [
          outcomeSentence(result.timeline, node),
          result.design.model === 'classic' && otherModelsAnswer(result),
        ]
          .filter(Boolean)
          .join(' '),
      ],
    },
  },
  exhibits: {
    drift: { name: 'Drift charts', pieces: (facts) => chartPieces(charts(facts).slice(0, 2)) },
    inclination: { name: 'Inclination chart', pieces: (facts) => chartPieces(charts(facts).slice(-1)) },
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
