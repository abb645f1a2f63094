import { at } from '../../../base/math';
import { isSunSynchronous } from '../../../engine/models/trajectory';
import { joinSentences } from '../../../wording/format';
import {
  INJECTION_CAVEAT,
  monteCarloBasis,
  monteCarloRows,
  UNCERTAINTY_NAMES,
} from '../../../wording/monteCarlo';
import { renderSection } from '../../widgets/reportParts';
import { chartContents, PENDING, type Chapter } from '../chapter';
import { monteCarloTable, naturalReentrySentence, reentryCharts } from './monteCarloViews';

export const MONTE_CARLO_CHAPTER: Chapter = {
  slides: {
    odds: {
      title: 'Monte Carlo analysis',
      exhibit: 'odds',
      // The spread of sun-synchronous planes shows best from the Sun. Other orbits spread in altitude, which shows face-on.
      sceneSetup: ({ forecast }) => ({
        time: Infinity,
        ...(isSunSynchronous(forecast.trajectory)
          ? { view: { preset: 'sun' } }
          : { view: { preset: 'face' }, layers: ['plane', 'apsides', 'satellite'] }),
      }),
      slideText({ forecast, monteCarlo }) {
        if (forecast.design.model !== 'full') return null;
        if (!monteCarlo) return ['', PENDING];
        const [label, , interval, dominant] = at(monteCarloRows(monteCarlo, forecast.trajectory), 0);
        const { injection, stationKeeping } = forecast.design;
        const isUncorrected =
          dominant === UNCERTAINTY_NAMES.launcher && injection.corrected && !stationKeeping.inclination;
        return [
          `${label}: ${interval}`,
          joinSentences(
            `This is the 90% interval of ${monteCarlo.runCount} runs.`,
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
      contents({ forecast, monteCarlo }) {
        if (!monteCarlo) return [];
        const { head = [], rows, label } = monteCarloTable(forecast, monteCarlo);
        const withoutMedian = <Entry,>(cells: readonly Entry[]): Entry[] => cells.toSpliced(1, 1);
        return [
          // The first row is already the slide's headline.
          { table: { label, head: withoutMedian(head), rows: rows.slice(1).map(withoutMedian) } },
          ...chartContents(reentryCharts(forecast, monteCarlo)),
        ];
      },
    },
  },
  section: ({ forecast, monteCarlo }) =>
    monteCarlo &&
    renderSection(
      'Monte Carlo analysis',
      [monteCarloBasis(forecast.design, monteCarlo), naturalReentrySentence(forecast, monteCarlo)],
      reentryCharts(forecast, monteCarlo),
      [monteCarloTable(forecast, monteCarlo)],
    ),
};
