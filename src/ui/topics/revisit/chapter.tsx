import { wrap } from '../../../base/math';
import { targetsOf, usesRevisit } from '../../../design/uses';
import { MS_PER_DAY } from '../../../engine/astro/constants';
import type { Facts } from '../../../store/facts';
import { formatWait, revisitSentence } from '../../../wording/topics';
import { plainSection } from '../../widgets/paper';
import { chartPieces, PENDING, type Chapter, type Setting } from '../chapter';
import { latitudeChart, lifeChart, unseenSentence, waitTable } from './revisitViews';

/** At noon over the place that the camera looks at. */
function setting({ result: { design, timeline } }: Facts): Setting {
  const { longitudeDeg = 20 } = targetsOf(design)[0] ?? {};
  return {
    time: wrap(0.5 - timeline.epochMs / MS_PER_DAY - longitudeDeg / 360, 1),
    view: { preset: 'revisit' },
  };
}

export const REVISIT_CHAPTER: Chapter = {
  slides: {
    revisit: {
      title: 'Revisit',
      exhibit: 'revisit',
      setting,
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
