import type { ReactNode } from 'react';
import { pinLabel, usePins } from '../../../store/pinStore';
import { formatDecay, formatMps } from '../../../wording/budget';
import { cssColour } from '../../theme';
import { TableHead } from '../../widgets/TableHead';
import { useCompared } from './useCompared';

/** What decides between designs, small enough for a slide. */
export function CompareSummary(): ReactNode {
  const pins = usePins((state) => state.pins);
  const { results, reviewed, isBusy } = useCompared();
  return (
    <table className="numbers compare-summary" aria-busy={isBusy}>
      <TableHead headings={['Design', 'Δv', 'Natural decay', 'Meets']} />
      <tbody>
        {results.map((result, index) => {
          const [pin, review] = [pins[index - 1], reviewed.get(result)];
          const verdicts = review?.verdicts ?? [];
          return (
            <tr key={index}>
              <th scope="row" style={{ color: pin && cssColour(pin.colour) }}>
                {pin ? pinLabel(pin) : 'This one'}
              </th>
              <td>{review?.budget ? formatMps(review.budget.totalMps) : '–'}</td>
              <td>{review?.budget ? formatDecay(review.naturalDecayDays) : '–'}</td>
              <td>
                {verdicts.length > 0
                  ? `${verdicts.filter(({ passes }) => passes).length} of ${verdicts.length}`
                  : '–'}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
