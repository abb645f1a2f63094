import { DISPOSAL_RULES } from '../../../design/disposalRules';
import { disposalDeadline } from '../../../engine/analyses/lifetime/deadline';
import { runJob } from '../../../store/createJobStore';
import {
  areaRows,
  burnSentence,
  decayConclusion,
  ruleSentences,
  sensitivityConclusion,
  solarCycleSentence,
  solarSourceSentence,
} from '../../../wording/disposalRule';
import { joinSentences } from '../../../wording/format';
import { reentryIntervalSentence } from '../../../wording/monteCarlo';
import { chartContents, PENDING, type Chapter } from '../chapter';
import { sensitivityCharts, slideDecayCharts, solarActivityChart } from './decayCharts';

export const LIFETIME_CHAPTER: Chapter = {
  slides: {
    lifetime: {
      name: 'Orbital lifetime',
      exhibit: 'decay',

      slideText({ forecast, analyses, reentry }) {
        const { design, full } = forecast;
        if (!full || (design.model === 'classic' && !disposalDeadline(design))) return null;
        if (!analyses?.decay) return PENDING;
        return [
          decayConclusion(forecast, analyses.decay),
          joinSentences(
            burnSentence(forecast, analyses.decay),
            reentry && reentryIntervalSentence(reentry, analyses.decay.trajectory),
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
      contents: ({ forecast, analyses, reentry }) =>
        chartContents(analyses?.decay ? slideDecayCharts(forecast, analyses.decay, reentry) : []),
    },
  },
  async section({ forecast, analyses: { decay, solarCycleMedianYears }, reentry }) {
    if (!decay) return null;
    const sensitivity =
      forecast.design.disposalRule && (await runJob('lifetimeSensitivity', forecast.design));
    return {
      title: 'Orbital lifetime and disposal (full model)',
      sentences: [
        decayConclusion(forecast, decay),
        reentry ? reentryIntervalSentence(reentry, decay.trajectory) : '',
        burnSentence(forecast, decay),
        solarCycleSentence(solarCycleMedianYears),
        sensitivity ? sensitivityConclusion(sensitivity) : '',
        ...ruleSentences(forecast),
        solarSourceSentence(forecast.design),
      ],
      contents: [
        ...chartContents([
          ...slideDecayCharts(forecast, decay, reentry),
          ...(sensitivity ? sensitivityCharts(forecast, sensitivity) : []),
          solarActivityChart(forecast, decay),
        ]),
        {
          table: {
            label: 'Drag areas',
            head: ['Phase', 'Drag area', 'Ballistic coefficient'],
            rows: areaRows(forecast.design),
          },
        },
      ],
    };
  },
};
