import { wrap } from '../../../base/math';
import { targetsOf, usesRevisit } from '../../../design/uses';
import { MS_PER_DAY } from '../../../engine/astro/constants';
import type { CurrentResults } from '../../../store/currentResults';
import { formatHours } from '../../../wording/format';
import { revisitSentence } from '../../../wording/revisit';
import { plainSection } from '../../widgets/paper';
import { chartContents, PENDING, type Chapter, type SceneSetup } from '../chapter';
import { latitudeChart, lifeChart, unseenSentence, waitTable } from './revisitViews';

/** At noon over the place that the camera looks at. */
function setting({ forecast: { design, trajectory } }: CurrentResults): SceneSetup {
  const { longitudeDeg = 20 } = targetsOf(design)[0] ?? {};
  return {
    time: wrap(0.5 - trajectory.epochMs / MS_PER_DAY - longitudeDeg / 360, 1),
    view: { preset: 'revisit' },
  };
}

export const REVISIT_CHAPTER: Chapter = {
  slides: {
    revisit: {
      title: 'Revisit',
      exhibit: 'revisit',
      setting,
      words({ forecast: { design, trajectory }, analyses }) {
        if (!usesRevisit(design)) return null;
        const targetRevisits = analyses?.topics.targetRevisits;
        if (!targetRevisits) return ['', PENDING];
        const hours = Math.max(...targetRevisits.map(({ worst }) => worst.hours));
        return [
          hours === 0
            ? 'No wait'
            : hours > 24 * trajectory.endDay - 1e-3
              ? 'A target is never seen'
              : `A wait of ${formatHours(hours)} at most`,
          revisitSentence(targetRevisits, trajectory),
        ];
      },
    },
  },
  exhibits: {
    revisit: {
      name: 'Revisit charts',
      contents({ forecast, analyses }) {
        const { targetRevisits, revisit } = analyses?.topics ?? {};
        return targetRevisits && revisit
          ? chartContents([lifeChart(forecast, targetRevisits), latitudeChart(forecast, revisit)])
          : [];
      },
    },
  },
  section: ({
    forecast,
    analyses: {
      topics: { targetRevisits, revisit },
    },
  }) =>
    targetRevisits &&
    revisit &&
    plainSection(
      'Revisit',
      [
        revisitSentence(targetRevisits, forecast.trajectory),
        'The waits by latitude are for the first 60 days.',
        unseenSentence(revisit),
      ],
      [lifeChart(forecast, targetRevisits), latitudeChart(forecast, revisit)],
      [waitTable(targetRevisits, 0, 'At first')],
    ),
};
