import { at } from '../../../base/math';
import { followsSun } from '../../../engine/models/timeline';
import { oddsCaveats, oddsRows, UNKNOWN_NAMES } from '../../../wording/odds';
import { plainSection } from '../../widgets/paper';
import { chartPieces, PENDING, type Chapter } from '../chapter';
import { oddsTable, reentryCharts, rulesSentence } from './oddsViews';

export const ODDS_CHAPTER: Chapter = {
  slides: {
    odds: {
      title: 'How sure is this?',
      exhibit: 'odds',
      // From the Sun, the planes that could be flown fan out. Any other orbit varies in height, which shows face-on.
      setting: ({ result }) => ({
        time: Infinity,
        ...(followsSun(result.timeline)
          ? { view: { preset: 'sun' } }
          : { view: { preset: 'face' }, layers: ['plane', 'apsides', 'satellite'] }),
      }),
      words({ result, odds }) {
        if (result.design.model !== 'full') return null;
        if (!odds) return ['', PENDING];
        const [label, , range, leader] = at(oddsRows(odds, result.timeline), 0);
        const { injection, stationKeeping } = result.design;
        const isUntrimmed =
          leader === UNKNOWN_NAMES.launcher && injection.corrected && !stationKeeping.inclination;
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
      pieces({ result, odds }) {
        if (!odds) return [];
        const { head = [], rows, label } = oddsTable(result, odds);
        const brief = <Entry,>(cells: readonly Entry[]): Entry[] => cells.toSpliced(1, 1);
        return [
          // The first row is the step's takeaway.
          { table: { label, head: brief(head), rows: rows.slice(1).map(brief) } },
          ...chartPieces(reentryCharts(result, odds)),
        ];
      },
    },
  },
  section: ({ result, odds }) =>
    odds &&
    plainSection(
      'Odds',
      [
        `From ${odds.members} flights of the full model, with other Suns, drag areas and launch errors.`,
        oddsCaveats(result.design),
        rulesSentence(result, odds),
      ],
      reentryCharts(result, odds),
      [oddsTable(result, odds)],
    ),
};
