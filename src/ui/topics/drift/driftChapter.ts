import { formatNumber } from '../../../base/format';
import type { Forecast } from '../../../engine/assessment/parts';
import type { NodeName } from '../../../engine/astro/time';
import {
  isEquatorial,
  isSunSynchronous,
  maxInclinationDeg,
  meanRaanRateDegPerDay,
} from '../../../engine/models/trajectory';
import { otherModelSentence } from '../../../wording/cautions';
import { altitudeSentence, DRIFT_CAUSES, driftConclusion, windowSentence } from '../../../wording/drift';
import { formatDays, formatSigned, formatTimeDrift, joinSentences } from '../../../wording/format';
import { chartContents, type Chapter, type SceneSetup } from '../chapter';
import { slideDriftCharts } from './driftCharts';

export const DRIFT_SCENE: SceneSetup = {
  time: 'life',
  layers: ['equator', 'plane', 'sun', 'nodes', 'drift', 'trail', 'dial', 'closeUp', 'free'],
};

function conclusion({ trajectory }: Forecast, node: NodeName): string {
  const span = formatDays(trajectory.endDay);
  if (trajectory.reentryDay !== null) return `The satellite re-enters after ${span}.`;
  if (isEquatorial(trajectory))
    return `The orbit stays within ${formatNumber(maxInclinationDeg(trajectory), 2)}° of the equator.`;
  if (!isSunSynchronous(trajectory))
    return `The RAAN moves ${formatSigned(meanRaanRateDegPerDay(trajectory), 2)}° a day, so the node time is not fixed.`;
  return driftConclusion(trajectory, node);
}

export const DRIFT_CHAPTER: Chapter = {
  requirementScenes: {
    nodeTimeWindowMin: {
      worstCase: {
        view: { preset: 'pole' },
        layers: ['equator', 'sun', 'nodes', 'drift', 'dial', 'closeUp', 'limits'],
      },
    },
  },
  slides: {
    drift: {
      name: 'Orbit evolution',
      exhibit: 'drift',
      sceneSetup: () => DRIFT_SCENE,
      slideText: ({ forecast, analyses, node }) => [
        conclusion(forecast, node),
        joinSentences(
          altitudeSentence(forecast.trajectory),
          windowSentence(analyses?.verdicts, forecast.trajectory),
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
      contents: (data) =>
        chartContents(slideDriftCharts({ ...data, pins: [] }).filter(({ title }) => title === 'Inclination')),
    },
  },
  section(data) {
    const {
      forecast,
      analyses: { causes, verdicts },
      node,
    } = data;
    const causeRows =
      causes && isSunSynchronous(forecast.trajectory)
        ? DRIFT_CAUSES.map(([key, label]) => [label, formatTimeDrift(causes[key])])
        : [];
    return {
      title: 'Orbit evolution',
      sentences: [
        conclusion(forecast, node),
        altitudeSentence(forecast.trajectory),
        windowSentence(verdicts, forecast.trajectory),
      ],
      contents: [
        { scene: DRIFT_SCENE, label: 'The orbit plane at the end of the mission' },
        ...(causeRows.length > 0
          ? [
              {
                table: {
                  label: 'Causes of the drift',
                  head: ['Cause (full model)', 'Node time drift'],
                  rows: causeRows,
                },
              },
            ]
          : []),
        ...chartContents(
          slideDriftCharts(data).map((chart, index) => ({
            ...chart,
            isMain: index === 0 && causeRows.length > 0,
          })),
        ),
      ],
    };
  },
};
