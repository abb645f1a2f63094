import type { Forecast } from '../../../engine/assessment/parts';
import { isSunSynchronous, nodeTimeShiftMinAt } from '../../../engine/models/trajectory';
import { pinLabel } from '../../../store/pinStore';
import { formatDecay, formatMps } from '../../../wording/budget';
import { formatShift } from '../../../wording/format';
import type { Cell, TableSpec } from '../../widgets/DataTable';
import { Part } from '../../widgets/paper';
import { chartContents, type Chapter, type ReviewData } from '../chapter';
import { slideDriftCharts } from '../drift/driftCharts';
import { CompareTable } from './CompareTable';

/** What decides between designs, small enough for a slide. */
function summaryOf({ forecast, pins, compared }: ReviewData): TableSpec {
  const rows = [null, ...pins].map((pin): Cell[] => {
    const { budget, naturalDecayDays = null, verdicts = [] } = compared.get(pin?.forecast ?? forecast) ?? {};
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
      words({ forecast, pins }) {
        if (pins.length === 0) return null;
        const outcome = ({ trajectory }: Forecast): string =>
          isSunSynchronous(trajectory)
            ? formatShift(nodeTimeShiftMinAt(trajectory, trajectory.endDay))
            : 'round the clock';
        return [
          `Beside ${pins.length === 1 ? 'one other design' : `${pins.length} other designs`}`,
          `By the end of life the node moves ${outcome(forecast)}, against ${pins.map((pin) => `${outcome(pin.forecast)} for ${pin.letter}`).join(', ')}.`,
        ];
      },
    },
  },
  exhibits: {
    comparison: {
      name: 'Pinned designs',
      contents: (data) => [
        { table: summaryOf(data) },
        ...chartContents(slideDriftCharts(data.forecast, null, data.pins, null).slice(0, 1)),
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
