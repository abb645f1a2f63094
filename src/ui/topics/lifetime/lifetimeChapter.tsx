import { disposalDeadline } from '../../../engine/analyses/lifetime/deadline';
import { utcMsAt } from '../../../engine/models/trajectory';
import {
  areaRows,
  burnSentence,
  decayConclusion,
  ruleSentences,
  solarCycleSentence,
  solarSourceSentence,
} from '../../../wording/disposalRule';
import { formatMonth, joinSentences } from '../../../wording/format';
import { reentryIntervalSentence } from '../../../wording/monteCarlo';
import { renderSection } from '../../widgets/reportParts';
import { chartContents, PENDING, type Chapter } from '../chapter';
import { decayCharts, solarActivityChart } from './decayCharts';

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
            design.disposalRule && 'The rule’s other clauses are not assessed.',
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
  section: ({ forecast, analyses: { decay, solarCycleMedianYears }, monteCarlo }) =>
    decay &&
    renderSection(
      'Orbital lifetime and disposal (full model)',
      [
        decayConclusion(forecast, decay),
        monteCarlo ? reentryIntervalSentence(monteCarlo, decay.trajectory) : '',
        burnSentence(forecast, decay),
        solarCycleSentence(solarCycleMedianYears),
        ...ruleSentences(forecast),
        solarSourceSentence(forecast.design),
      ].filter(Boolean),
      [...decayCharts(forecast, decay, monteCarlo), solarActivityChart(forecast, decay)],
      [
        {
          label: 'Drag areas',
          head: ['Phase', 'Drag area', 'Ballistic coefficient'],
          rows: areaRows(forecast.design),
        },
      ],
    ),
};
