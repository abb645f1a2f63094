import { usesRevisit } from '../../../design/uses';
import { formatWait, revisitSentence } from '../../../wording/topics';
import { plainSection } from '../../widgets/paper';
import { chartPieces, PENDING, type Chapter, type Setting } from '../chapter';
import { latitudeChart, lifeChart, unseenSentence, waitTable } from './revisitViews';

const SETTING: Setting = { time: 0, view: { preset: 'revisit' } };

export const REVISIT_CHAPTER: Chapter = {
  slides: {
    revisit: {
      title: 'Revisit',
      exhibit: 'revisit',
      setting: () => SETTING,
      words({ result: { design, timeline }, findings }) {
        if (!usesRevisit(design)) return null;
        const waits = findings?.topics.waits;
        if (!waits) return ['', PENDING];
        const hours = Math.max(...waits.map(({ worst }) => worst.hours));
        return [
          hours === 0
            ? 'No wait'
            : hours > 24 * timeline.endDay - 1e-3
              ? 'A target is never seen'
              : `A wait of ${formatWait(hours)} at most`,
          revisitSentence(waits, timeline),
        ];
      },
    },
  },
  exhibits: {
    revisit: {
      name: 'Revisit charts',
      pieces({ result, findings }) {
        const { waits, revisit } = findings?.topics ?? {};
        return waits && revisit
          ? chartPieces([lifeChart(result, waits), latitudeChart(result, revisit)])
          : [];
      },
    },
  },
  section: ({
    result,
    findings: {
      topics: { waits, revisit },
    },
  }) =>
    waits &&
    revisit &&
    plainSection(
      'Revisit',
      [
        revisitSentence(waits, result.timeline),
        'The waits by latitude are for the first 60 days.',
        unseenSentence(revisit),
      ],
      [lifeChart(result, waits), latitudeChart(result, revisit)],
      [waitTable(waits, 0, 'At first')],
    ),
};
