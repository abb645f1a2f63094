import { usesFleet } from '../../../design/uses';
import { plainSection } from '../../widgets/paper';
import type { Chapter } from '../chapter';
import { fleetSentences, planesChart, planesTable } from './fleetViews';

export const FLEET_CHAPTER: Chapter = {
  slides: {
    fleet: {
      title: 'The pattern',
      exhibit: 'fleet',
      setting: () => ({ time: 'life', view: { preset: 'fleet' } }),
      words({ result }) {
        const { satellites, planes } = result.design.constellation;
        return satellites > 1
          ? [
              `${satellites} satellites in ${planes === 1 ? 'one plane' : `${planes} planes`}`,
              fleetSentences(result).join(' '),
            ]
          : null;
      },
    },
  },
  exhibits: {
    fleet: {
      name: 'Drift of the planes',
      pieces: ({ result, findings, node }) => [
        result.planeTimelines.length > 1
          ? { chart: planesChart(result, node) }
          : { table: planesTable(result, [findings?.budget ?? null], node) },
      ],
    },
  },
  section: ({ result, findings, node }) =>
    usesFleet(result.design) &&
    plainSection(
      'Several satellites',
      [
        ...fleetSentences(result),
        'Other sections are of the first satellite, but for the verdicts, revisit and contact.',
      ],
      [planesChart(result, node)],
      [planesTable(result, findings.planeBudgets ?? [findings.budget], node)],
    ),
};
