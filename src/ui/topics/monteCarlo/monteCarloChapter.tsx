import { at } from '../../../base/math';
import { isSunSynchronous } from '../../../engine/models/trajectory';
import { monteCarloCaveats, monteCarloRows, UNCERTAINTY_NAMES } from '../../../wording/monteCarlo';
import { plainSection } from '../../widgets/paper';
import { chartContents, PENDING, type Chapter } from '../chapter';
import { monteCarloTable, reentryCharts, rulesSentence } from './monteCarloViews';

export const MONTE_CARLO_CHAPTER: Chapter = {
  slides: {
    odds: {
      title: 'How sure is this?',
      exhibit: 'odds',
      // From the Sun, the planes that could be flown fan out. Any other orbit varies in height, which shows face-on.
      setting: ({ forecast }) => ({
        time: Infinity,
        ...(isSunSynchronous(forecast.trajectory)
          ? { view: { preset: 'sun' } }
          : { view: { preset: 'face' }, layers: ['plane', 'apsides', 'satellite'] }),
      }),
      words({ forecast, monteCarlo }) {
        if (forecast.design.model !== 'full') return null;
        if (!monteCarlo) return ['', PENDING];
        const [label, , range, leader] = at(monteCarloRows(monteCarlo, forecast.trajectory), 0);
        const { injection, stationKeeping } = forecast.design;
        const isUntrimmed =
          leader === UNCERTAINTY_NAMES.launcher && injection.corrected && !stationKeeping.inclination;
        return [
          `${label}: ${range}`,
          `That holds on nine flights in ten${leader === '–' ? '' : `, and ${leader} matters most`}. ${isUntrimmed ? 'A launch error is trimmed only in what is kept.' : ''}`.trim(),
        ];
      },
    },
  },
  exhibits: {
    odds: {
      name: 'Odds',
      contents({ forecast, monteCarlo }) {
        if (!monteCarlo) return [];
        const { head = [], rows, label } = monteCarloTable(forecast, monteCarlo);
        const brief = <Entry,>(cells: readonly Entry[]): Entry[] => cells.toSpliced(1, 1);
        return [
          // The first row is the step's takeaway.
          { table: { label, head: brief(head), rows: rows.slice(1).map(brief) } },
          ...chartContents(reentryCharts(forecast, monteCarlo)),
        ];
      },
    },
  },
  section: ({ forecast, monteCarlo }) =>
    monteCarlo &&
    plainSection(
      'Odds',
      [
        `From ${monteCarlo.runCount} flights of the full model, with other Suns, drag areas and launch errors.`,
        monteCarloCaveats(forecast.design),
        rulesSentence(forecast, monteCarlo),
      ],
      reentryCharts(forecast, monteCarlo),
      [monteCarloTable(forecast, monteCarlo)],
    ),
};
