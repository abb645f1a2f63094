import { usesConstellation } from '../../../design/uses';
import { plainSection } from '../../widgets/paper';
import type { Chapter } from '../chapter';
import { constellationSentences, planesChart, planesTable } from './constellationViews';

export const CONSTELLATION_CHAPTER: Chapter = {
  slides: {
    fleet: {
      title: 'The pattern',
      exhibit: 'fleet',
      setting: () => ({ time: 'life', view: { preset: 'fleet' } }),
      words({ forecast }) {
        const { satellites, planes } = forecast.design.constellation;
        return satellites > 1
          ? [
              `${satellites} satellites in ${planes === 1 ? 'one plane' : `${planes} planes`}`,
              constellationSentences(forecast).join(' '),
            ]
          : null;
      },
    },
  },
  exhibits: {
    fleet: {
      name: 'Drift of the planes',
      contents: ({ forecast, analyses, node }) => [
        forecast.planeTrajectories.length > 1
          ? { chart: planesChart(forecast, node) }
          : { table: planesTable(forecast, [analyses?.budget ?? null], node) },
      ],
    },
  },
  section: ({ forecast, analyses, node }) =>
    usesConstellation(forecast.design) &&
    plainSection(
      'Several satellites',
      [
        ...constellationSentences(forecast),
        'Other sections are of the first satellite, but for the verdicts, revisit and contact.',
      ],
      [planesChart(forecast, node)],
      [planesTable(forecast, analyses.planeBudgets ?? [analyses.budget], node)],
    ),
};
