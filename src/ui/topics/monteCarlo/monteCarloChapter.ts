import { at } from '../../../base/math';
import { joinSentences } from '../../../wording/format';
import {
  INJECTION_CAVEAT,
  monteCarloBasis,
  monteCarloRows,
  UNCERTAINTY_NAMES,
} from '../../../wording/monteCarlo';
import { chartContents, PENDING, type Chapter, type Content, type ReviewData } from '../chapter';
import { monteCarloTable, naturalReentrySentence, reentryCharts } from './monteCarloViews';

const monteCarloContents = ({ forecast, monteCarlo, reentry }: ReviewData): Content[] =>
  monteCarlo && reentry
    ? [
        { table: monteCarloTable(forecast, monteCarlo, reentry) },
        ...chartContents(reentryCharts(forecast, reentry)),
      ]
    : [];

export const MONTE_CARLO_CHAPTER: Chapter = {
  slides: {
    odds: {
      name: 'Monte Carlo analysis',
      exhibit: 'odds',

      slideText({ forecast, monteCarlo, reentry }) {
        if (forecast.design.model !== 'full') return null;
        if (!monteCarlo || !reentry) return PENDING;
        const [label, , interval, dominant] = at(monteCarloRows(monteCarlo, reentry, forecast.trajectory), 0);
        const { injection, stationKeeping } = forecast.design;
        const isUncorrected =
          dominant === UNCERTAINTY_NAMES.launcher && injection.corrected && !stationKeeping.inclination;
        return [
          `The 90% interval of the ${label.toLowerCase()} is ${interval}.`,
          joinSentences(
            `The ${monteCarlo.runCount} runs vary the solar activity, the drag area and the injection errors.`,
            dominant !== '–' && `The dominant uncertainty comes from the ${dominant}.`,
            isUncorrected && INJECTION_CAVEAT,
          ),
        ];
      },
    },
  },
  exhibits: {
    odds: {
      name: 'Monte Carlo results',
      contents: monteCarloContents,
    },
  },
  section(data) {
    const { forecast, monteCarlo, reentry } = data;
    return (
      monteCarlo &&
      reentry && {
        title: 'Monte Carlo analysis',
        sentences: [naturalReentrySentence(forecast, reentry), monteCarloBasis(forecast.design, monteCarlo)],
        contents: monteCarloContents(data),
      }
    );
  },
};
