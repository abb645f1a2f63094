import { findSunlitDay } from '../../../engine/analyses/lighting/lighting';
import { minPowerDay } from '../../../engine/analyses/power/power';
import { formatWatts, powerSentences } from '../../../wording/power';
import { chartContents, ECLIPSE_SCENE, type Chapter } from '../chapter';
import { powerCharts } from './powerCharts';

export const POWER_CHAPTER: Chapter = {
  requirementScenes: { powerMarginPercent: ECLIPSE_SCENE, batteryDepthPercent: ECLIPSE_SCENE },
  slides: {
    power: {
      name: 'Power budget',
      exhibit: 'power',
      sceneSetup: ({ forecast: { design, trajectory } }) => ({
        time: design.power ? findSunlitDay(trajectory, minPowerDay(design.power, [trajectory]).day) : 0,
        view: { preset: 'spacecraft' },
      }),
      slideText: ({ forecast: { design, planeTrajectories } }) =>
        design.power && [
          `On the worst day, the array generates ${formatWatts(minPowerDay(design.power, planeTrajectories).value)} for a load of ${formatWatts(design.power.loadW)}.`,
          powerSentences(design.power, planeTrajectories).join(' '),
        ],
    },
  },
  exhibits: {
    power: {
      name: 'Power charts',
      needs: 'a solar array',
      contents: ({ forecast }) =>
        forecast.design.power
          ? chartContents(powerCharts(forecast, forecast.design.power, []).slice(0, 2))
          : [],
    },
  },
  section: ({ forecast, forecast: { design, planeTrajectories }, pins }) =>
    design.power && {
      title: 'Power budget',
      sentences: [
        ...powerSentences(design.power, planeTrajectories),
        'Albedo, self-shading and charging losses are left out.',
      ],
      contents: chartContents(powerCharts(forecast, design.power, pins)),
    },
};
