import type { Forecast } from '../../../engine/assessment/parts';
import { isSunSynchronous } from '../../../engine/models/trajectory';
import { pinLabel } from '../../../store/pinStore';
import { formatDecay, formatMps } from '../../../wording/budget';
import { finalDriftText } from '../../../wording/drift';
import type { Cell, TableSpec } from '../../widgets/DataTable';
import { chartContents, PENDING, type Chapter, type ReviewData } from '../chapter';
import { slideDriftCharts } from '../drift/driftCharts';
import { CompareTable } from './CompareTable';

/** Lists the few figures that decide between designs, to fit on a slide. */
function summaryTable({ forecast, pins, compared }: ReviewData): TableSpec {
  const rows = [null, ...pins].map((pin): Cell[] => {
    const { budget, naturalDecayDays = null, verdicts = [] } = compared.get(pin?.forecast ?? forecast) ?? {};
    return [
      pin ? { text: pinLabel(pin), colour: pin.colour } : 'Current design',
      budget ? formatMps(budget.totalMps) : '–',
      budget ? formatDecay(naturalDecayDays) : '–',
      verdicts.length > 0 ? `${verdicts.filter(({ passes }) => passes).length} of ${verdicts.length}` : '–',
    ];
  });
  return { label: 'Pinned designs', head: ['Design', 'Δv', 'Natural decay', 'Requirements met'], rows };
}

export const COMPARE_CHAPTER: Chapter = {
  slides: {
    comparison: {
      name: 'Design comparison',
      exhibit: 'comparison',

      slideText({ forecast, pins, compared }) {
        if (pins.length === 0) return null;
        const results = [forecast, ...pins.map((pin) => pin.forecast)].map((one) => compared.get(one));
        if (results.includes(undefined)) return PENDING;
        const passing = results.filter(
          (result) => result?.verdicts.length && result.verdicts.every(({ passes }) => passes),
        ).length;
        const outcome = ({ trajectory }: Forecast): string =>
          isSunSynchronous(trajectory) ? finalDriftText(trajectory) : 'unbounded (not sun-synchronous)';
        return [
          results.some((result) => result?.verdicts.length)
            ? `Of the ${results.length} designs compared, ${passing || 'none'} ${passing > 1 ? 'meet' : 'meets'} every requirement.`
            : `The current design is compared with ${pins.length === 1 ? 'one other' : `${pins.length} others`}.`,
          `The node time drift at end of life is ${outcome(forecast)}, against ${pins.map((pin) => `${outcome(pin.forecast)} for ${pin.letter}`).join(', ')}.`,
        ];
      },
    },
  },
  exhibits: {
    comparison: {
      name: 'Pinned designs',
      contents: (data) => [
        { table: summaryTable(data) },
        ...chartContents(slideDriftCharts({ ...data, analyses: null, monteCarlo: null }).slice(0, 1)),
      ],
    },
  },
  section: ({ pins }) =>
    pins.length > 0
      ? { title: 'Design comparison', sentences: [], contents: [{ element: <CompareTable /> }] }
      : null,
};
