import { at } from '../../../base/math';
import { oddsCaveats, oddsRows, UNKNOWN_NAMES } from '../../../wording/odds';
import { plainSection } from '../../widgets/paper';
import { PENDING, type Chapter } from '../chapter';
import { oddsTable, reentryChart, rulesSentence } from './oddsViews';

export const ODDS_CHAPTER: Chapter = {
  slides: {
    odds: {
      title: 'How sure is this?',
      exhibit: 'odds',
      setting: () => ({ time: Infinity, view: { preset: 'sun' } }),
      words({ result, odds }) {
        if (result.design.model !== 'full') return null;
        if (!odds) return ['', PENDING];
        const [label, , range, leader] = at(oddsRows(odds, result.timeline), 0);
        return [
          `${label}: ${range}`,
          `That holds on nine flights in ten${leader === '–' ? '' : `, and ${leader} matters most${leader === UNKNOWN_NAMES.launcher && !result.design.stationKeeping.inclination ? ', with its errors left uncorrected' : ''}`}. ${rulesSentence(result, odds)}`,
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
          { table: { label, head: brief(head), rows: rows.map(brief) } },
          { chart: reentryChart(result, odds) },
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
      [reentryChart(result, odds)],
      [oddsTable(result, odds)],
    ),
};
