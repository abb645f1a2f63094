import { wrap } from '../../../base/math';
import { targetsOf, usesRevisit } from '../../../design/uses';
import { MS_PER_DAY } from '../../../engine/astro/constants';
import type { CurrentResults } from '../../../store/currentResults';
import { formatHours } from '../../../wording/format';
import { revisitSentence, worstTarget } from '../../../wording/revisit';
import { chartContents, PENDING, type Chapter, type SceneSetup } from '../chapter';
import { latitudeGapsSentence, revisitCharts, revisitTable } from './revisitViews';

/** Shows the revisit map at local noon over the first target. */
function sceneSetup({ forecast: { design, trajectory } }: CurrentResults): SceneSetup {
  const { longitudeDeg = 20 } = targetsOf(design)[0] ?? {};
  const noonDay = wrap(0.5 - trajectory.epochMs / MS_PER_DAY - longitudeDeg / 360, 1);
  return { time: noonDay, view: { preset: 'revisit' } };
}

export const REVISIT_CHAPTER: Chapter = {
  requirementScenes: { revisitHours: { worstCase: { view: { preset: 'ground' } } } },
  slides: {
    revisit: {
      name: 'Revisit time',
      exhibit: 'revisit',
      sceneSetup,
      slideText({ forecast: { design, trajectory }, analyses }) {
        if (!usesRevisit(design)) return null;
        const targetRevisits = analyses?.topics.targetRevisits;
        if (!targetRevisits) return PENDING;
        const { hours } = worstTarget(targetRevisits).worst;
        const caption = revisitSentence(targetRevisits, trajectory);
        if (hours > 24 * trajectory.endDay - 1e-3) return ['A target is never imaged.', caption];
        return [
          hours === 0 ? 'The coverage is continuous.' : `The revisit time is at most ${formatHours(hours)}.`,
          caption,
        ];
      },
    },
  },
  exhibits: {
    revisit: {
      name: 'Revisit charts',
      needs: 'a revisit requirement or a constellation',
      contents({ forecast, analyses }) {
        const { targetRevisits, revisit } = analyses?.topics ?? {};
        return targetRevisits && revisit
          ? chartContents(revisitCharts(forecast, targetRevisits, revisit))
          : [];
      },
    },
  },
  section({ forecast, analyses }) {
    const { targetRevisits, revisit } = analyses.topics;
    if (!targetRevisits || !revisit) return null;
    const sentences = [
      revisitSentence(targetRevisits, forecast.trajectory),
      'The chart by latitude covers the first 60 days.',
      latitudeGapsSentence(revisit),
    ];
    const table = revisitTable(targetRevisits, 0, 'First 60 days');
    return {
      title: 'Revisit time',
      sentences,
      contents: [...chartContents(revisitCharts(forecast, targetRevisits, revisit)), { table }],
    };
  },
};
