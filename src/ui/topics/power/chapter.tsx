import { daylitDay } from '../../../engine/analyses/lighting/lighting';
import { leastPowerOf } from '../../../engine/analyses/power/power';
import { formatWatts, powerSentences } from '../../../wording/topics';
import { plainSection } from '../../widgets/paper';
import { chartPieces, type Chapter } from '../chapter';
import { powerCharts } from './powerCharts';

export const POWER_CHAPTER: Chapter = {
  slides: {
    power: {
      title: 'Power',
      exhibit: 'power',
      setting: ({ result: { design, timeline } }) => ({
        time: design.power ? daylitDay(timeline, leastPowerOf(design.power, [timeline]).day) : 0,
        view: { preset: 'follow', zoom: 1.6 },
        layers: ['satellite'],
      }),
      words: ({ result: { design, planeTimelines } }) =>
        design.power && [
          `${formatWatts(leastPowerOf(design.power, planeTimelines).value)} for a load of ${formatWatts(design.power.loadW)}`,
          powerSentences(design.power, planeTimelines).join(' '),
        ],
    },
  },
  exhibits: {
    power: {
      name: 'Power charts',
      pieces: ({ result }) =>
        result.design.power ? chartPieces(powerCharts(result, result.design.power, []).slice(0, 2)) : [],
    },
  },
  section: ({ result, result: { design, planeTimelines }, pins }) =>
    design.power &&
    plainSection(
      'Power',
      [
        ...powerSentences(design.power, planeTimelines),
        'Albedo, self-shading and charging losses are left out.',
      ],
      powerCharts(result, design.power, pins),
    ),
};
