import type { ReactNode } from 'react';
import { instantAt } from '../../../engine/models/instant';
import { useForecast } from '../../../store/forecastStore';
import { usePage } from '../../../store/pageStore';
import { cssColour } from '../../theme';
import { ClockText } from '../../widgets/ClockText';
import { Table } from '../../widgets/Table';
import { TableHead } from '../../widgets/TableHead';
import { elementRowsOf } from './elementRows';

/** Shows the orbital elements at launch and at the clock's time. */
export function ElementsTable(): ReactNode {
  const trajectory = useForecast((state) => state.forecast.trajectory);
  const launch = instantAt(trajectory, 0);
  const node = usePage((page) => page.node);
  return (
    <Table className="numbers elements">
      <TableHead headings={['Orbital elements', 'Launch', 'Now']} />
      <tbody>
        {elementRowsOf(trajectory).map(
          ({ label, shortLabel = label, symbol, colour, help, highlights, isFast, format }) => (
            <tr key={label} tabIndex={0} data-help={help} data-highlights={highlights}>
              <th scope="row">
                {shortLabel} <b style={{ color: colour && cssColour(colour) }}>{symbol}</b>
              </th>
              <td>{format(launch, node)}</td>
              <td>
                <ClockText text={(now, sweeping) => (isFast && sweeping ? '–' : format(now, node))} />
              </td>
            </tr>
          ),
        )}
      </tbody>
    </Table>
  );
}
