import type { Design } from '../../../design/design';
import { DISPOSAL_RULES } from '../../../design/disposalRules';
import { disposalDeadline } from '../../../engine/analyses/lifetime/deadline';
import { computeSensitivity, type LifetimeSensitivity } from '../../../engine/analyses/lifetime/sensitivity';
import { utcMsAt } from '../../../engine/models/trajectory';
import {
  areaRows,
  burnSentence,
  decayConclusion,
  ruleSentences,
  sensitivityConclusion,
  solarCycleSentence,
  solarSourceSentence,
} from '../../../wording/disposalRule';
import { formatMonth, joinSentences } from '../../../wording/format';
import { reentryIntervalSentence } from '../../../wording/monteCarlo';
import { yieldToBrowser } from '../../widgets/download';
import { renderSection } from '../../widgets/reportParts';
import { chartContents, PENDING, type Chapter } from '../chapter';
import { decayCharts, sensitivityCharts, solarActivityChart } from './decayCharts';

async function sensitivityOf(design: Design): Promise<LifetimeSensitivity | null> {
  const job = computeSensitivity(design);
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
    await yieldToBrowser();
  }
}

export const LIFETIME_CHAPTER: Chapter = {
  slides: {
    lifetime: {
      title: 'Orbital lifetime',
      exhibit: 'decay',
      sceneSetup: () => ({
        time: Infinity,
        view: { preset: 'face' },
        layers: ['plane', 'apsides', 'sinking'],
      }),
      slideText({ forecast, analyses }) {
        const { design, full } = forecast;
        if (!full || (design.model === 'classic' && !disposalDeadline(design))) return null;
        if (!analyses?.decay) return ['', PENDING];
        const { reentryDay } = analyses.decay.trajectory;
        return [
          reentryDay === null
            ? 'No natural re-entry'
            : `Natural re-entry in ${formatMonth(utcMsAt(full.trajectory, reentryDay))}`,
          joinSentences(
            decayConclusion(forecast, analyses.decay),
            burnSentence(forecast, analyses.decay),
            design.disposalRule &&
              `Only the time to re-entry of ${DISPOSAL_RULES[design.disposalRule].clause} is assessed.`,
          ),
        ];
      },
    },
  },
  exhibits: {
    decay: {
      name: 'Decay chart',
      contents: ({ forecast, analyses, monteCarlo }) =>
        chartContents(analyses?.decay ? decayCharts(forecast, analyses.decay, monteCarlo) : []),
    },
  },
  async section({ forecast, analyses: { decay, solarCycleMedianYears }, monteCarlo }) {
    if (!decay) return null;
    const sensitivity = forecast.design.disposalRule && (await sensitivityOf(forecast.design));
    return renderSection(
      'Orbital lifetime and disposal (full model)',
      [
        decayConclusion(forecast, decay),
        monteCarlo ? reentryIntervalSentence(monteCarlo, decay.trajectory) : '',
        burnSentence(forecast, decay),
        solarCycleSentence(solarCycleMedianYears),
        sensitivity ? sensitivityConclusion(sensitivity) : '',
        ...ruleSentences(forecast),
        solarSourceSentence(forecast.design),
      ].filter(Boolean),
      [
        ...decayCharts(forecast, decay, monteCarlo),
        solarActivityChart(forecast, decay),
        ...(sensitivity ? sensitivityCharts(forecast, sensitivity) : []),
      ],
      [
        {
          label: 'Drag areas',
          head: ['Phase', 'Drag area', 'Ballistic coefficient'],
          rows: areaRows(forecast.design),
        },
      ],
    );
  },
};
