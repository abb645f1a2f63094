import type { Result } from '../../../engine/assessment/parts';
import { followsSun, nodeTimeShiftMinAt } from '../../../engine/models/timeline';
import { pinLabel } from '../../../store/pinStore';
import { formatDecay, formatMps } from '../../../wording/budget';
import { formatShift } from '../../../wording/format';
import type { Cell, TableSpec } from '../../widgets/DataTable';
import { Part } from '../../widgets/paper';
import { chartPieces, type Chapter, type ReviewFacts } from '../chapter';
import { slideDriftCharts } from '../drift/driftCharts';
import { CompareTable } from './CompareTable';

/** What decides between designs, small enough for a slide. */
function summaryOf({ result, pins, compared }: ReviewFacts): TableSpec {
  const rows = [null, ...pins].map((pin): Cell[] => {
    const { budget, naturalDecayDays = null, verdicts = [] } = compared.get(pin?.result ?? result) ?? {};
    return [
      pin ? { text: pinLabel(pin), colour: pin.colour } : 'This one',
      budget ? formatMps(budget.totalMps) : '–',
      budget ? formatDecay(naturalDecayDays) : '–',
      verdicts.length > 0 ? `${verdicts.filter(({ passes }) => passes).length} of ${verdicts.length}` : '–',
    ];
  });
  return { label: 'Pinned designs', head: ['Design', 'Δv', 'Natural decay', 'Meets'], rows };
}

export const COMPARE_CHAPTER: Chapter = {
  slides: {
    comparison: {
      title: 'The alternatives',
      exhibit: 'comparison',
      setting: () => ({ time: 'life', layers: ['equator', 'sun', 'dial', 'nodes', 'pins'] }),
      words({ result, pins }) {
        if (pins.length === 0) return null;
        const outcome = ({ timeline }: Result): string =>
          followsSun(timeline)
            ? formatShift(nodeTimeShiftMinAt(timeline, timeline.endDay))
            : 'round the clock';
        return [
          `Beside ${pins.length === 1 ? 'one other design' : `${pins.length} other designs`}`,
          `By the end of life the node moves ${outcome(result)}, against ${pins.map((pin) => `${outcome(pin.result)} for ${pin.letter}`).join(', ')}.`,
        ];
      },
    },
  },
  exhibits: {
    comparison: {
      name: 'Pinned designs',
      pieces: (facts) => [
        { table: summaryOf(facts) },
        ...chartPieces(slideDriftCharts(facts.result, null, facts.pins, null).slice(0, 1)),
      ],
    },
  },
  section: ({ pins }) =>
    pins.length > 0 && (
      <Part title="Comparison">
        <CompareTable />
      </Part>
    ),
};
