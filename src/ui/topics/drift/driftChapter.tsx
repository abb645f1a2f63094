import { formatNumber } from '../../../base/format';
import type { Forecast } from '../../../engine/assessment/parts';
import {
  isSunSynchronous,
  isEquatorial,
  meanRaanRateDegPerDay,
  nodeTimeShiftMinAt,
} from '../../../engine/models/trajectory';
import type { CurrentResults } from '../../../store/currentResults';
import { otherModelsAnswer } from '../../../wording/cautions';
import { CAUSE_LINES, lateness, outcomeSentence, tiltDeg } from '../../../wording/drift';
import { formatDays, formatShift, formatSigned } from '../../../wording/format';
import type { ChartSpec } from '../../widgets/charts/chartSpec';
import { chartFigures, Part, Table } from '../../widgets/paper';
import { chartContents, type Chapter, type SceneSetup } from '../chapter';
import { driftCharts, slideDriftCharts } from './driftCharts';

const charts = ({ forecast, analyses, monteCarlo }: CurrentResults): ChartSpec[] =>
  slideDriftCharts(forecast, analyses, [], monteCarlo);

export const DRIFT_SETTING: SceneSetup = {
  time: 'life',
  layers: ['equator', 'plane', 'sun', 'nodes', 'drift', 'trail', 'dial', 'closeUp', 'free'],
};

function takeaway({ trajectory }: Forecast): string {
  const span = formatDays(trajectory.endDay);
  if (trajectory.reentryDay !== null) return `Down after ${span}`;
  if (isEquatorial(trajectory)) return `Within ${formatNumber(tiltDeg(trajectory), 2)}° of the equator`;
  if (!isSunSynchronous(trajectory))
    return `The plane turns ${formatSigned(meanRaanRateDegPerDay(trajectory), 2)}° a day`;
  const shiftMin = nodeTimeShiftMinAt(trajectory, trajectory.endDay);
  return Math.abs(shiftMin) < 0.05 ? `On time after ${span}` : `${lateness(shiftMin)} after ${span}`;
}

export const DRIFT_CHAPTER: Chapter = {
  slides: {
    drift: {
      title: 'Drift over the life',
      exhibit: 'drift',
      setting: () => DRIFT_SETTING,
      words: ({ forecast, node }) => [
        takeaway(forecast),
        [
          outcomeSentence(forecast.trajectory, node),
          forecast.design.model === 'classic' && otherModelsAnswer(forecast),
        ]
          .filter(Boolean)
          .join(' '),
      ],
    },
  },
  exhibits: {
    drift: { name: 'Drift charts', contents: (data) => chartContents(charts(data).slice(0, 2)) },
    inclination: { name: 'Inclination chart', contents: (data) => chartContents(charts(data).slice(-1)) },
  },
  async section({ forecast, analyses, pins, monteCarlo }) {
    const { causes } = analyses;
    return (
      <Part title="Drift">
        <div className="pair">
          {await chartFigures(driftCharts(forecast, analyses, pins, monteCarlo))}
          {causes && isSunSynchronous(forecast.trajectory) && (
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
