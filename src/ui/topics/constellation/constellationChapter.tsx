import { usesConstellation } from '../../../design/uses';
import { plainSection } from '../../widgets/paper';
import type { Chapter } from '../chapter';
import { constellationSentences, planesChart, planesTable } from './constellationViews';

export const CONSTELLATION_CHAPTER: Chapter = {
  slides: {
    fleet: {
      title: 'Constellation',
      exhibit: 'fleet',
      setting: () => ({ time: 'life', view: { preset: 'fleet' } }),
      words({ forecast }) {
        const { satellites, planes } = forecast.design.constellation;
        if (satellites === 1) return null;
        const planesText = planes === 1 ? 'one plane' : `${planes} planes`;
        return [`${satellites} satellites in ${planesText}`, constellationSentences(forecast).join(' ')];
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
    usesConstellation(forecast.design) &&
    plainSection(
      'Constellation (Walker)',
      [
        ...constellationSentences(forecast),
        'The verdicts, revisit and contact cover all satellites. The other sections describe the first satellite.',
      ],
      [planesChart(forecast, node)],
      [planesTable(forecast, analyses, node)],
    ),
};
