import { formatNumber } from '../../../base/format';
import type { Forecast } from '../../../engine/assessment/parts';
import {
  isEquatorial,
  isSunSynchronous,
  maxInclinationDeg,
  meanRaanRateDegPerDay,
  nodeTimeDriftMinAt,
} from '../../../engine/models/trajectory';
import { otherModelSentence } from '../../../wording/cautions';
import { DRIFT_CAUSES, earlierOrLaterText, outcomeSentence } from '../../../wording/drift';
import { formatDays, formatSigned, formatTimeDrift, joinSentences } from '../../../wording/format';
import { chartFigures, ReportSection, ReportTable } from '../../widgets/reportParts';
import { chartContents, type Chapter, type SceneSetup } from '../chapter';
import { driftCharts, slideDriftCharts } from './driftCharts';

export const DRIFT_SCENE: SceneSetup = {
  time: 'life',
  layers: ['equator', 'plane', 'sun', 'nodes', 'drift', 'trail', 'dial', 'closeUp', 'free'],
};

function takeaway({ trajectory }: Forecast): string {
  const span = formatDays(trajectory.endDay);
  if (trajectory.reentryDay !== null) return `Re-entry after ${span}`;
  if (isEquatorial(trajectory))
    return `Within ${formatNumber(maxInclinationDeg(trajectory), 2)}° of the equator`;
  if (!isSunSynchronous(trajectory))
    return `The RAAN moves ${formatSigned(meanRaanRateDegPerDay(trajectory), 2)}° a day`;
  const shiftMin = nodeTimeDriftMinAt(trajectory, trajectory.endDay);
  return Math.abs(shiftMin) < 0.05
    ? `No drift after ${span}`
    : `Node time ${earlierOrLaterText(shiftMin)} after ${span}`;
}

export const DRIFT_CHAPTER: Chapter = {
  requirementScenes: {
    nodeTimeWindowMin: {
      worstCase: {
        view: { preset: 'pole' },
        layers: ['equator', 'sun', 'nodes', 'drift', 'dial', 'closeUp', 'limits'],
      },
      proposal: { layers: ['plane', 'nodes', 'closeUp', 'limits', 'pins'] },
    },
  },
  slides: {
    drift: {
      title: 'Orbit evolution',
      exhibit: 'drift',
      sceneSetup: () => DRIFT_SCENE,
      slideText: ({ forecast, node }) => [
        takeaway(forecast),
        joinSentences(
          outcomeSentence(forecast.trajectory, node),
          forecast.design.model === 'classic' && otherModelSentence(forecast),
        ),
      ],
    },
  },
  exhibits: {
    drift: {
      name: 'Drift charts',
      contents: (data) => chartContents(slideDriftCharts({ ...data, pins: [] }).slice(0, 2)),
    },
    inclination: {
      name: 'Inclination chart',
      contents: (data) => chartContents(slideDriftCharts({ ...data, pins: [] }).slice(-1)),
    },
  },
  async section({ forecast, analyses, pins, monteCarlo, node }) {
    const { causes } = analyses;
    return (
      <ReportSection title="Orbit evolution">
        <div className="pair">
          {await chartFigures(driftCharts({ forecast, analyses, pins, monteCarlo, node }))}
          {causes && isSunSynchronous(forecast.trajectory) && (
            <ReportTable
              head={['Cause (full model)', 'Node time drift']}
              rows={DRIFT_CAUSES.map(([key, label]) => [label, formatTimeDrift(causes[key])])}
            />
          )}
        </div>
      </ReportSection>
    );
  },
};
