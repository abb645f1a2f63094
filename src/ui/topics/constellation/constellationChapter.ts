import { usesConstellation } from '../../../design/uses';
import type { Chapter } from '../chapter';
import { constellationSentences, planesChart, planesTable } from './constellationViews';

export const CONSTELLATION_CHAPTER: Chapter = {
  slides: {
    fleet: {
      name: 'Constellation',
      exhibit: 'fleet',
      sceneSetup: () => ({ time: 'life', view: { preset: 'fleet' } }),
      slideText({ forecast }) {
        const { satellites, planes } = forecast.design.constellation;
        if (satellites === 1) return null;
        const planesText = planes === 1 ? 'one plane' : `${planes} planes`;
        return [
          `The constellation has ${satellites} satellites in ${planesText}.`,
          constellationSentences(forecast).join(' '),
        ];
      },
    },
  },
  exhibits: {
    fleet: {
      name: 'Constellation planes',
      contents: ({ forecast, analyses, node }) => [
        forecast.planeTrajectories.length > 1
          ? { chart: planesChart(forecast, node) }
          : { table: planesTable(forecast, analyses, node) },
      ],
    },
  },
  section: ({ forecast, analyses, node }) =>
    usesConstellation(forecast.design)
      ? {
          title: 'Constellation (Walker)',
          sentences: [
            ...constellationSentences(forecast),
            'The verdicts, revisit and contact cover all satellites. The other sections describe the first satellite.',
          ],
          contents: [
            { chart: planesChart(forecast, node) },
            { table: planesTable(forecast, analyses, node) },
          ],
        }
      : null,
};
